package cases

import byteback.annotations.Contract.*

enum class Light { RED, AMBER, GREEN }

sealed class Shape
class Square(val side: Int) : Shape()
class Strip(val length: Int) : Shape()
object Dot : Shape()

object When {
    @Predicate fun isSign(x: Int, result: Int) = result == when { x < 0 -> -1; x == 0 -> 0; else -> 1 }

    @Return @Ensure("isSign")
    fun okValuesAndRanges(x: Int) = when (x) {
        0 -> 0
        1, 2, 3 -> 1
        in 4..Int.MAX_VALUE -> 1
        else -> -1
    }

    @Return @Ensure("isSign")
    fun badValuesAndRanges(x: Int): Int {
        when (x) {
            0 -> return 0
            in 1 until Int.MAX_VALUE -> return 1
            else -> return -1 // finding: postcondition
        }
    }

    @Predicate fun lit(light: Light?) = light != null
    @Predicate fun goesOnGreen(light: Light, result: Boolean) = result == (light == Light.GREEN)

    @Require("lit") @Return @Ensure("goesOnGreen")
    fun okEnum(light: Light) = when (light) {
        Light.GREEN -> true
        Light.RED, Light.AMBER -> false
    }

    @Require("lit") @Return @Ensure("goesOnGreen")
    fun badEnum(light: Light): Boolean {
        when (light) {
            Light.RED -> return false
            Light.GREEN, Light.AMBER -> return true // finding: postcondition
        }
    }

    @Predicate fun given(shape: Shape?) = shape != null

    @Predicate
    fun isWidth(shape: Shape, result: Int) = result == when (shape) {
        is Square -> shape.side
        is Strip -> 1
        is Dot -> 0
    }

    @Require("given") @Return @Ensure("isWidth")
    fun okSealed(shape: Shape) = when (shape) {
        is Dot -> 0
        is Strip -> 1
        is Square -> shape.side
    }

    @Require("given") @Return @Ensure("isWidth")
    fun badSealed(shape: Shape): Int {
        when (shape) {
            is Dot -> return 0
            is Strip -> return shape.length // finding: postcondition
            is Square -> return shape.side
        }
    }

    @Return
    fun okString(word: String?) {
        val code = when (word) { "one" -> 1; "two" -> 2; else -> 0 }
        assertion((code == 2) == (word == "two"))
    }

    fun badString(word: String?) {
        val code = when (word) { "one" -> 1; "two" -> 2; else -> 0 }
        assertion(code != 2) // finding: assertion
    }
}
