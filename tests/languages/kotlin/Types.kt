package cases

import byteback.annotations.Contract.*

fun interface Measure {
    @Predicate fun natural(x: Int, result: Int) = result >= 0

    @Return @Ensure("natural")
    fun of(x: Int): Int
}

fun okLambda() = Measure { if (it > 0) it else 0 }

fun badLambda() = Measure { it } // finding: postcondition

interface Source {
    @Predicate fun positive(result: Int) = result > 0

    @Return @Ensure("positive")
    fun next(): Int

    @Return @Ensure("positive")
    fun okDefaultMethod() = next()

    @Return @Ensure("positive")
    fun badDefaultMethod() = next() + 1 // finding: postcondition
}

class Ones : Source {
    override fun next() = 1
}

// verdict: Zeros.next failed
class Zeros : Source {
    override fun next() = 0 // finding: postcondition
}

@JvmInline
value class Metres(val value: Int) {
    operator fun plus(other: Metres) = Metres(value + other.value)
}

@Return
fun okValueClass() {
    val sum = Metres(1) + Metres(2)
    assertion(sum.value == 3)
}

fun badValueClass() {
    val sum = Metres(1) + Metres(2)
    assertion(sum.value == 2) // finding: assertion
}

class Internal {
    @Predicate internal fun same(x: Int, result: Int) = result == x

    @Return @Ensure("same")
    internal fun okInternal(x: Int) = x

    @Return @Ensure("same")
    internal fun badInternal(x: Int) = -x // finding: postcondition
}
