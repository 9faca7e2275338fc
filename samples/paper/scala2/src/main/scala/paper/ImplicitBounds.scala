package paper

import byteback.annotations.Contract._

/** The exception that the JVM throws for a bad index can be promised, caught and ruled out. */
object ImplicitBounds {
  @Predicate def present(a: Array[Int], i: Int): Boolean = a != null
  @Predicate def inside(a: Array[Int], i: Int): Boolean = a != null && 0 <= i && i < a.length
  @Predicate def outside(a: Array[Int], i: Int): Boolean = a != null && !inside(a, i)
  @Predicate def elementOrZero(a: Array[Int], i: Int, result: Int): Boolean = result == (if (inside(a, i)) a(i) else 0)

  @Return(when = "inside")
  @Raise(exception = classOf[ArrayIndexOutOfBoundsException], when = "outside")
  def read(a: Array[Int], i: Int): Int = a(i)

  @Require("present") @Return @Ensure("elementOrZero")
  def readOrZero(a: Array[Int], i: Int): Int =
    try a(i)
    catch { case _: IndexOutOfBoundsException => 0 }

  @Require("present") @Return
  def clearIfInside(a: Array[Int], i: Int): Unit =
    if (i >= 0 && a.length > i) {
      a(i) = 0
    }
}
