package cases

import byteback.annotations.Contract._

final class Window(val width: Int = 80, val height: Int = 20) {
  def area(scale: Int = 1): Int = width * height * scale
}

object Defaults {
  @Predicate def goodStep(from: Int, step: Int, extra: Int): Boolean = step > 0
  @Predicate def advanced(from: Int, step: Int, extra: Int, result: Int): Boolean = result == from + step + extra

  @Require("goodStep") @Return @Ensure("advanced")
  def okAdvance(from: Int, step: Int = 1)(extra: Int = step + 1): Int = from + step + extra

  @Return
  def okDefaults(): Unit = {
    val both = okAdvance(10)()
    val named = okAdvance(step = 5, from = 10)()
    assertion(both == 13 && named == 21)
  }

  def badDefaults(): Unit = {
    val named = okAdvance(step = 5, from = 10)()
    assertion(named == 17) // finding: assertion
  }

  @Predicate def nonZero(divisor: Int): Boolean = divisor != 0

  @Require("nonZero") @Return
  def share(divisor: Int = 0): Int = 100 / divisor

  def okOverridesDefault(): Int = share(4)

  def badDefaultBreaksPrecondition(): Int = share() // finding: precondition

  @Return
  def okConstructorDefaults(): Unit = {
    val area = new Window().area()
    assertion(area == 1600)
  }

  def badConstructorDefaults(): Unit = {
    val window = new Window(height = 40)
    assertion(window.width == 40) // finding: assertion
  }
}
