package paper

import byteback.annotations.Contract._
import byteback.annotations.Operator.isVoid
import byteback.annotations.Special.old

/** A counter that refuses to pass its limit, and so never wraps around. */
@Invariant("withinLimit")
final class Counter(val limit: Int) {
  require(limit >= 0)

  private[this] var count = 0

  @Predicate def withinLimit: Boolean = 0 <= count && count <= limit
  @Predicate def full: Boolean = count == limit
  @Predicate def roomy: Boolean = count < limit
  @Predicate def stepped(e: Throwable): Boolean = count == old(count) + (if (isVoid(e)) 1 else 0)

  @Raise(exception = classOf[IllegalStateException], when = "full")
  @Return(when = "roomy")
  @Ensure("stepped")
  def increment(): Unit = {
    if (count >= limit) throw new IllegalStateException("full")
    count += 1
  }

  @Return @Ensure("full")
  def fill(): Unit =
    while (count < limit) {
      invariant(withinLimit)
      increment()
    }
}
