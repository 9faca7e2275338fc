package paper

import byteback.annotations.Contract._
import java.io.IOException

/** Handlers are tried in order, catch subclasses, and may throw in their turn. */
object ThrowCatch {
  @Predicate def namesHandler(code: Int, result: Int): Boolean =
    result == (if (code < 0) 1 else if (code == 0) 2 else 0)

  @Return @Ensure("namesHandler")
  def nearestHandler(code: Int): Int =
    try {
      if (code < 0) throw new NumberFormatException
      if (code == 0) throw new IllegalStateException
      0
    } catch {
      case _: IllegalArgumentException => 1
      case _: RuntimeException => 2
    }

  @Predicate def broken(works: Boolean): Boolean = !works
  @Predicate def working(works: Boolean): Boolean = works

  @Raise(exception = classOf[IOException], when = "broken")
  @Return(when = "working")
  def send(works: Boolean): Unit = if (!works) throw new IOException

  @Raise(exception = classOf[IllegalStateException], when = "broken")
  @Return(when = "working")
  def translate(works: Boolean): Unit =
    try send(works)
    catch { case _: IOException => throw new IllegalStateException("not sent") }
}
