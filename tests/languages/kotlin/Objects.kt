package cases

import byteback.annotations.Contract.*
import byteback.annotations.Special.old

object Tickets {
    var issued = 0

    @Predicate fun oneMore(result: Int) = issued == old(issued) + 1 && result == issued

    @Return @Ensure("oneMore")
    fun okIssue() = ++issued

    @Return @Ensure("oneMore")
    fun badIssue() = issued++ // finding: postcondition

    @JvmStatic @Return @Ensure("oneMore")
    fun okStaticIssue() = ++issued

    @JvmStatic @Return @Ensure("oneMore")
    fun badStaticIssue() = issued++ // finding: postcondition
}

@Return
fun okUsesObject() {
    val first = Tickets.okIssue()
    val second = Tickets.okStaticIssue()
    assertion(second == first + 1)
}

fun badUsesObject() {
    val first = Tickets.okIssue()
    Tickets.okIssue()
    assertion(Tickets.issued == first) // finding: assertion
}

class Percent private constructor(val value: Int) {
    @Require("inRange") @Return @Ensure("holds")
    fun okWith(value: Int) = okOf(value)

    companion object {
        const val FULL = 100
        private var made = 0

        @Predicate fun inRange(value: Int) = value in 0..FULL
        @Predicate fun holds(value: Int, result: Percent?) = result != null && result.value == value

        @JvmStatic @Require("inRange") @Return @Ensure("holds")
        fun okOf(value: Int): Percent {
            made++
            return Percent(value)
        }

        @JvmStatic @Require("inRange") @Return @Ensure("holds")
        fun badOf(value: Int) = Percent(FULL - value) // finding: postcondition
    }
}

@Return
fun okUsesCompanion() {
    val half = Percent.okOf(50)
    assertion(half.value == 50)
}

fun badUsesCompanion() = Percent.okOf(101) // finding: precondition
