package cases

import byteback.Spec._
import byteback.annotations.Contract.Pure

object Measures {
  def okHalves(from: Int): Unit = {
    var n = from
    while (n > 0) {
      decreases(n)
      n /= 2
    }
  }

  def badHalves(from: Int): Unit = {
    var n = from
    while (n > 0) {
      decreases(n) // finding: termination
      n = (n + 1) / 2
    }
  }

  def okEuclid(a: Int, b: Int): Int = {
    requires(a > 0 && b >= 0)
    decreases(b)
    if (b == 0) a else okEuclid(b, a % b)
  }

  def badEuclid(a: Int, b: Int): Int = {
    requires(a >= 0 && b >= 0)
    decreases(b)
    if (b == 0) a else badEuclid(b, a) // finding: termination
  }

  @Pure def doubled(n: Int): Long = if (n <= 0) 0 else 2 + doubled(n - 1)

  def okIsTwice(n: Int): Unit = {
    requires(n >= 0)
    ensures(() => doubled(n) == 2L * n)
    decreases(n)
    if (n > 0) okIsTwice(n - 1)
  }

  def okUsesLemma(n: Int): Unit = {
    requires(n >= 0)
    lemma(() => okIsTwice(n))
    assertion(doubled(n) == 2L * n)
  }

  def badUsesLemma(n: Int): Unit = {
    lemma(() => okIsTwice(n)) // finding: precondition
  }
}

object MixedCalls {
  def badAckermann(m: Int, n: Int): Int = {
    decreases(m, n)
    if (m <= 0) n + 1 else badAckermann(m - 1, badAckermann(m, n)) // finding: termination
  }
}

object Held {
  def illBehindALazyValue(n: Int): Int = {
    decreases(n) // finding: specification
    lazy val next = n + 1
    if (n <= 0) next / n else illBehindALazyValue(n - 1)
  }
}

object Branching {
  def illAfterTheBaseCase(n: Int): Int =
    if (n <= 0) 0
    else {
      decreases(n) // finding: specification
      if (n == 5) 1 + illAfterTheBaseCase(n) else illAfterTheBaseCase(n - 1)
    }
}
