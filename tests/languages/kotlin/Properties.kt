package cases

import byteback.annotations.Contract.*
import byteback.annotations.Special.old

class Thermostat(val id: Int, var target: Int) {
    var clamped = 0
        set(value) {
            field = if (value < 0) 0 else value
        }

    val doubled get() = 2 * target
    lateinit var label: String

    @Predicate fun natural(result: Int) = result >= 0

    @get:Return @get:Ensure("natural")
    val okExcess get() = if (target > 20) target - 20 else 0

    @get:Return @get:Ensure("natural")
    val badExcess get() = target - 20 // finding: postcondition

    @Predicate fun keepsId() = id == old(id) && target == 7

    @Return @Ensure("keepsId")
    fun okReset() {
        target = 7
    }

    @Return @Ensure("keepsId")
    fun badReset() {
        target = 8
    } // finding: postcondition
}

fun okAccessors(x: Int) {
    val thermostat = Thermostat(1, 20)
    thermostat.clamped = x
    thermostat.target += 1
    val doubled = thermostat.doubled
    assertion(thermostat.clamped >= 0 && thermostat.id == 1 && doubled == 42)
}

fun badSetterIsNoPlainWrite(x: Int) {
    val thermostat = Thermostat(1, 20)
    thermostat.clamped = x
    assertion(thermostat.clamped == x) // finding: assertion
}

@Return
fun okLateInit(): Int {
    val thermostat = Thermostat(1, 20)
    thermostat.label = "hall"
    return thermostat.label.length
}

@Return
fun badLateInit(): Int = Thermostat(1, 20).label.length // finding: return

data class Point(val x: Int, val y: Int)

@Return
fun okDataClass(x: Int) {
    val (first, second) = Point(x, 2).copy(y = 3)
    assertion(first == x && second == 3)
}

fun badDataClass(x: Int) {
    val (_, second) = Point(x, 2).copy(y = 3)
    assertion(second == 2) // finding: assertion
}
