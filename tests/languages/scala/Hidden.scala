package cases

import byteback.Spec._

// What is private here is public in the class files. No run may use it.

final class HiddenPositive private (val n: Int)

object HiddenPositive {
  def of(n: Int): HiddenPositive = new HiddenPositive(if (n > 0) n else 1)
}

final case class HiddenAny(n: Int)

trait HiddenState {
  private var n: Int = 1
  def get: Int = n
}

object Hidden {
  private var count: Int = 1

  class Resetter {
    def reset(): Unit = count = 1
  }

  def badConstructor(p: HiddenPositive): Unit = {
    requires(p != null)
    val n = p.n
    assertion(n > 0) // unconfirmed: assertion
  }

  def badPublicConstructor(p: HiddenAny): Unit = {
    requires(p != null)
    val n = p.n
    assertion(n > 0) // confirmed: assertion
  }

  def badFactory(p: HiddenPositive): Unit = {
    requires(p != null)
    val n = p.n
    assertion(n > 1) // confirmed: assertion
  }

  def badTrait(state: HiddenState): Unit = {
    requires(state != null)
    val n = state.get // finding: return
    assertion(n > 0) // unconfirmed: assertion
  }

  def badField(): Unit = {
    val n = count
    assertion(n > 0) // unconfirmed: assertion
  }

  // verdict: Hidden$.next$1 failed
  def captures(): Int = {
    var n = 0
    def next(step: Int): Int = {
      requires(step > 0)
      n += step // unconfirmed: return
      n
    }
    next(1)
  }
}
