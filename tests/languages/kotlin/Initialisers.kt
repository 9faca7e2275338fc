package cases

import byteback.annotations.Contract.*

object Census {
    var counted = 0
}

object Visitor {
    init {
        Census.counted++
    }

    fun greet() {}
}

object Almanac {
    val squares = IntArray(4) { it * it }
    val names = listOf("spring", "autumn")
    val ages = mutableMapOf("old" to 1)

    fun open() {}
}

class Guest {
    companion object {
        init {
            Census.counted++
        }
    }
}

fun badObjectCounts() {
    Census.counted = 0
    Visitor.greet()
    assertion(Census.counted == 0) // finding: assertion
}

fun okObjectHasCounted() {
    Visitor.greet()
    Census.counted = 0
    Visitor.greet()
    assertion(Census.counted == 0)
}

fun badCompanionCounts() {
    Census.counted = 0
    Guest()
    assertion(Census.counted == 0) // finding: assertion
}

@Modifies(value = [])
fun okObjectKeepsToItself() = Almanac.open()

object Shelf {
    val early = badSlots()
    private val slots = IntArray(3)

    @Return
    fun badSlots(): Int = slots.size // finding: return

    @Return
    fun okSlots(): Int = slots.size
}

sealed class Token {
    init {
        badIsBlank(this)
    }
}

object Blank : Token()

fun badIsBlank(token: Token?) {
    assertion(token !is Blank || token === Blank) // finding: assertion
}

fun okIsBlank(token: Token?) {
    assertion(token !is Blank || token === Blank)
}

enum class Tide {
    LOW, HIGH;

    init {
        badIsTide(this)
    }
}

fun badIsTide(tide: Tide?) {
    assertion(tide == null || tide === Tide.LOW || tide === Tide.HIGH) // finding: assertion
}

fun okIsTide(tide: Tide?) {
    assertion(tide == null || tide === Tide.LOW || tide === Tide.HIGH)
}

@JvmField val larder = IntArray(1)

@Predicate fun stocked(jars: Int) = jars > 0

@Require("stocked")
fun fillLarder(jars: Int) {
    larder[0] = 1
}

fun badPartOfMultifileClass() {
    larder[0] = 0
    enterPart()
    assertion(larder[0] == 0) // finding: assertion
}
