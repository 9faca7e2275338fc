package cases

import byteback.annotations.Contract._

object Repeated {
  @Predicate def above(x: Int): Boolean = x > -100
  @Predicate def below(x: Int): Boolean = x < 100
  @Predicate def one(x: Int): Boolean = x == 1
  @Predicate def two(x: Int): Boolean = x == 2
  @Predicate def small(x: Int): Boolean = x < 1
  @Predicate def large(x: Int): Boolean = x > 2
  @Predicate def natural(x: Int, result: Int): Boolean = result >= 0
  @Predicate def bounded(x: Int, result: Int): Boolean = result < 100

  @Require("above") @Require("below") @Ensure("natural") @Ensure("bounded")
  def okBoth(x: Int): Int = if (x < 0) -x else x

  @Require("above") @Require("below") @Ensure("natural") @Ensure("bounded")
  def badFirstEnsure(x: Int): Int = x // finding: postcondition

  @Require("above") @Require("below") @Ensure("natural") @Ensure("bounded")
  def badSecondEnsure(x: Int): Int = x + 100 // finding: postcondition

  def badFirstRequire(): Int = okBoth(-100) // finding: precondition

  def badSecondRequire(): Int = okBoth(100) // finding: precondition

  @Raise(exception = classOf[AssertionError], when = "one")
  @Raise(exception = classOf[IllegalArgumentException], when = "two")
  @Return(when = "small") @Return(when = "large")
  def okOutcomes(x: Int): Unit = {
    assert(x != 1)
    require(x != 2)
  }

  @Raise(exception = classOf[AssertionError], when = "one")
  @Raise(exception = classOf[IllegalArgumentException], when = "two")
  def badSecondRaise(x: Int): Unit = assert(x != 1) // finding: raise

  @Return(when = "small") @Return(when = "large")
  def badSecondReturn(x: Int): Unit = require(x != 3) // finding: return
}

@Invariant("lowIsNatural") @Invariant("isOrdered")
final class Interval {
  private var low = 0
  private var high = 0

  @Predicate def lowIsNatural: Boolean = low >= 0
  @Predicate def isOrdered: Boolean = low <= high

  def okMove(): Unit = { low = 1; high = 1 }

  def okCollapse(): Unit = high = low

  def badSecondInvariant(): Unit = high = 0 // finding: class-invariant
}
