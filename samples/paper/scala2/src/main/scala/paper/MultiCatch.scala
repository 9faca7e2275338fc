package paper

import byteback.annotations.Contract._
import byteback.annotations.Operator.implies
import byteback.annotations.Operator.isVoid

/** A pattern with alternatives catches those classes and throws the others on. */
object MultiCatch {
  @Predicate def zero(code: Int): Boolean = code == 0
  @Predicate def one(code: Int): Boolean = code == 1
  @Predicate def two(code: Int): Boolean = code == 2
  @Predicate def notTwo(code: Int): Boolean = code != 2
  @Predicate def other(code: Int): Boolean = code < 0 || code > 2

  @Raise(exception = classOf[IllegalArgumentException], when = "zero")
  @Raise(exception = classOf[IllegalStateException], when = "one")
  @Raise(exception = classOf[UnsupportedOperationException], when = "two")
  @Return(when = "other")
  def fail(code: Int): Unit = code match {
    case 0 => throw new IllegalArgumentException
    case 1 => throw new IllegalStateException
    case 2 => throw new UnsupportedOperationException
    case _ => ()
  }

  @Predicate def tellsIfCaught(code: Int, result: Boolean, e: Throwable): Boolean =
    implies(isVoid(e), result == (code == 0 || code == 1))

  @Raise(exception = classOf[UnsupportedOperationException], when = "two")
  @Return(when = "notTwo")
  @Ensure("tellsIfCaught")
  def recovers(code: Int): Boolean =
    try {
      fail(code)
      false
    } catch {
      case e @ (_: IllegalArgumentException | _: IllegalStateException) =>
        assertion(e.isInstanceOf[IllegalArgumentException] == (code == 0))
        true
    }
}
