package cases

import byteback.annotations.Contract.Predicate
import byteback.annotations.Contract.Require
import byteback.annotations.Contract.Return
import byteback.annotations.Contract.assertion

class Pager(private val title: String, private val subtitle: String?, private val size: Int = 10) {
    private val lines = IntArray(size)
    private val notes = mutableListOf<String>()

    init {
        require(size > 0) { "size must be positive, not $size" }
    }

    constructor(title: String) : this(title, null, 20)

    @Return fun okTitle(): Int = title.length
    @Return fun badSubtitle(): Int = subtitle!!.length // finding: return
    @Return fun okLast(): Int = lines[size - 1]
    @Return fun badSecond(): Int = lines[1] // finding: return
    @Return fun okNotes(): Int = notes.size
}

data class Fraction(val above: Int, val below: Int) {
    init {
        check(below in 1..1000)
    }

    @Return fun okWhole(): Int = above / below
    @Return fun badInverse(): Int = below / above // finding: return
}

open class Named(name: String?) {
    val name: String = requireNotNull(name)
    val initial: String = name ?: "none"
}

class Pet(name: String?, private var legs: Int) : Named(name) {
    private var lives = 9

    fun fall() { lives-- }

    @Return fun okName(): Int = name.length + initial.length
    @Return fun badPerLife(): Int = legs / lives // finding: return
}

enum class Planet(val moons: Int, val label: String) {
    EARTH(1, "Earth"),
    MARS(2, "Mars") {
        override fun isRed() = true
    };

    open fun isRed() = false

    @Return fun okPerMoon(mass: Int): Int = mass / moons + label[3].code
    @Return fun badPerMoon(mass: Int): Int = mass / (moons - 1) // finding: return
}

private val PRIMES = intArrayOf(2, 3, 5, 7)

@Return fun okByPrime(x: Int): Int = x % PRIMES[3]

class Calendar {
    @Predicate fun quarter(index: Int) = index in 0..3

    @Require("quarter") @Return fun okPerDay(index: Int): Int = 1000 / DAYS[index]
    @Require("quarter") @Return fun badPerDay(index: Int): Int = 1000 / HOLIDAYS[index] // finding: return

    fun cancel() { HOLIDAYS[0] = 0 }

    companion object {
        private val DAYS = intArrayOf(90, 91, 92, 92)
        private val HOLIDAYS = intArrayOf(1, 2, 3, 4)

        @Return fun okFirst(): Int = 1000 / DAYS[0]
    }
}

object Settings {
    private val doubles = IntArray(8) { it * 2 }
    private var retries = 3

    fun okValues() { assertion(doubles[4] == 8 && retries == 3) }
    fun badValues() { assertion(doubles[4] == 4) } // finding: assertion
}
