package paper

import byteback.annotations.Contract._
import byteback.annotations.Special.old

/** A `finally` block runs on every way out, from the inside outwards. */
final class TryFinally {
  private var depth = 0
  private var trace = 0

  @Predicate def failing(fails: Boolean): Boolean = fails
  @Predicate def succeeding(fails: Boolean): Boolean = !fails
  @Predicate def balanced(fails: Boolean): Boolean = depth == old(depth)
  @Predicate def inOrder(fails: Boolean): Boolean = trace == (if (fails) 123 else 13)

  @Raise(exception = classOf[IllegalStateException], when = "failing")
  @Return(when = "succeeding")
  @Ensure("balanced")
  def guarded(fails: Boolean): Int = {
    depth += 1
    try {
      if (fails) throw new IllegalStateException
      depth
    } finally depth -= 1
  }

  @Return @Ensure("inOrder")
  def nested(fails: Boolean): Unit = {
    trace = 0
    try {
      try {
        if (fails) throw new IllegalStateException("failed")
      } finally trace = 10 * trace + 1
    } catch {
      case _: IllegalStateException => trace = 10 * trace + 2
    } finally trace = 10 * trace + 3
  }
}
