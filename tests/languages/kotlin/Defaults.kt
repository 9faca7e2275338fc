package cases

import byteback.annotations.Contract.*

@Predicate fun goodStep(from: Int, step: Int, times: Int) = step > 0
@Predicate fun advanced(from: Int, step: Int, times: Int, result: Int) = result == from + step + times

@JvmOverloads @Require("goodStep") @Return @Ensure("advanced")
fun okAdvance(from: Int, step: Int = 1, times: Int = step + 1) = from + step + times

@Return
fun okDefaults() {
    val both = okAdvance(10)
    val one = okAdvance(10, step = 5)
    val named = okAdvance(times = 0, from = 10)
    assertion(both == 13 && one == 21 && named == 11)
}

fun badDefaults() {
    val one = okAdvance(10, step = 5)
    assertion(one == 17) // finding: assertion
}

fun badArgumentBesideDefault() = okAdvance(10, step = 0) // finding: precondition

@Predicate fun nonZero(divisor: Int) = divisor != 0

@Require("nonZero") @Return
fun share(divisor: Int = 0) = 100 / divisor

fun okOverridesDefault() = share(4)

fun badDefaultBreaksPrecondition() = share() // finding: precondition

class Window(val width: Int = 80, val height: Int = width / 4) {
    fun area(scale: Int = 1) = width * height * scale
}

@Return
fun okConstructorDefaults() {
    val area = Window().area()
    assertion(area == 1600)
}

fun badConstructorDefaults() {
    val window = Window(width = 40)
    assertion(window.height == 20) // finding: assertion
}

fun badWrittenOverload(step: Int, times: Int = 1) = assertion(step == times) // finding: assertion

// It has the shape of an overload from `@JvmOverloads`, but its contract counts.
@Ensure("never")
fun badWrittenOverload() = badWrittenOverload(1) // finding: postcondition

@Predicate fun never() = false
