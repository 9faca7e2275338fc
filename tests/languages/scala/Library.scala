package cases

import byteback.annotations.Contract._

object Library {
  @Return
  def okRequireWithMessage(x: Int): Unit = if (x > 0) require(x != 0, "zero")

  @Return
  def badRequireWithMessage(x: Int): Unit = require(x != 0, "zero") // finding: return

  @Return
  def okInterpolation(x: Int, name: String): Int = s"$name has $x".length

  @Return
  def okArrayLiteral(x: Int): Unit = {
    val a = Array(x, 2)
    assertion(a.length == 2 && a(0) == x)
  }

  @Return
  def badArrayLiteral(x: Int): Int = Array(x, 2).apply(2) // finding: return

  def identity[T](value: T): T = value

  @Return
  def okBoxing(x: Int): Unit = {
    val same = identity(x)
    assertion(same == x)
  }

  def badBoxing(x: Int): Unit = {
    val same = identity(x)
    assertion(same == 0) // finding: assertion
  }

  def badCapturedVariable(run: (() => Unit) => Unit): Unit = {
    var count = 0
    run(() => count += 1)
    assertion(count == 0) // finding: assertion
  }

  def badReturnFromFor(a: Array[Int]): Int = {
    for (i <- 0 until a.length) {
      assertion(a(i) != 0) // finding: assertion
      if (a(i) > 0) return i
    }
    -1
  }

  @Return
  def okElements(a: Array[Int]): Int = {
    var total = 0
    if (a != null) for (x <- a) total += x
    total
  }

  @Return
  def badElements(a: Array[Int]): Int = {
    var total = 0
    if (a != null) for (x <- a) total /= x // finding: return
    total
  }

  @Return
  def badElementsOfNull(a: Array[Int]): Unit = for (x <- a) require(x == x) // finding: return
}
