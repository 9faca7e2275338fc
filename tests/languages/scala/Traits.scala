package cases

import byteback.annotations.Contract._
import byteback.annotations.Special.old

trait Source {
  @Predicate def positive(result: Int): Boolean = result > 0

  @Return @Ensure("positive")
  def next(): Int

  @Return @Ensure("positive")
  def okConcreteMethod(): Int = next()

  @Return @Ensure("positive")
  def badConcreteMethod(): Int = next() + 1 // finding: postcondition
}

// The methods by which these classes take over those of the trait rely on its contracts.
// verdict: Ones.badConcreteMethod verified
// verdict: Zeros.badConcreteMethod verified
final class Ones extends Source {
  def next(): Int = 1
}

// verdict: Zeros.next failed
final class Zeros extends Source {
  def next(): Int = 0 // finding: postcondition
}

object Measure {
  @Predicate def natural(x: Int, result: Int): Boolean = result >= 0
}

trait Measure {
  @Return @Ensure("natural")
  def of(x: Int): Int
}

object Traits {
  def okLambda(): Measure = x => if (x > 0) x else 0

  def badLambda(): Measure = x => x // finding: postcondition

  @Return
  def okLocalMethod(x: Int): Unit = {
    def plus(y: Int) = x + y
    val sum = plus(2)
    assertion(sum - x == 2)
  }

  def badLocalMethod(x: Int): Unit = {
    def plus(y: Int) = x + y
    val sum = plus(2)
    assertion(sum > x) // finding: assertion
  }

  @Predicate def ordered(from: Int, to: Int): Boolean = from <= to
  @Predicate def arrives(from: Int, to: Int, result: Int): Boolean = result == to

  // The compiler turns the call into a loop, of which the precondition is no invariant.
  @Require("ordered") @Return @Ensure("arrives")
  def okTailRecursion(from: Int, to: Int): Int = {
    invariant(from <= to && to == old(to))
    if (from < to) okTailRecursion(from + 1, to) else from
  }

  @Require("ordered") @Return @Ensure("arrives")
  def badTailRecursion(from: Int, to: Int): Int = {
    invariant(from <= to && to == old(to)) // finding: invariant-step
    if (from < to) badTailRecursion(from + 2, to) else from
  }
}
