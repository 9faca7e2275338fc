package cases

import byteback.Spec._

object Headers {
  def okMiddle(low: Int, high: Int): Int = {
    requires(0 <= low && low < high)
    ensures((r: Int) => low <= r && r < high)
    low + (high - low) / 2
  }

  def badMiddle(low: Int, high: Int): Int = {
    requires(0 <= low && low < high)
    ensures((r: Int) => low <= r && r < high)
    (low + high) / 2 // finding: postcondition
  }

  def okFirst(a: Array[Int]): Int = {
    requires(a != null)
    raises(classOf[IllegalStateException], a.length == 0)
    ensures((r: Int) => r == a(0))
    if (a.length == 0) throw new IllegalStateException
    a(0)
  }

  def badPassesNull(): Int = okFirst(null) // finding: precondition

  def okLargest(a: Array[Int]): Int = {
    requires(a != null && a.length > 0)
    ensures((r: Int) => forall(0, a.length, k => a(k) <= r))
    var best = a(0)
    for (i <- 1 until a.length) {
      invariant(forall(0, i, k => a(k) <= best))
      if (a(i) > best) best = a(i)
    }
    best
  }

  def okTotal(a: Array[Int]): Long = {
    requires(a != null)
    ensures((r: Long) => r == sum(0, a.length, k => a(k).toLong))
    var total = 0L
    for (i <- a.indices) {
      invariant(total == sum(0, i, k => a(k).toLong))
      total += a(i)
    }
    total
  }

  def okName(name: String): String = {
    ensures((r: String) => r != null)
    if (name == null) "nobody" else name
  }

  def okIsLarge(x: Long): Boolean = {
    ensures((r: Boolean) => r == (x > 9))
    x >= 10
  }

  def okCountsDown(n: Int, steps: Int): Int = {
    requires(0 <= n && n <= 1000 && steps >= 0 && steps <= 1000 - n)
    ensures((r: Int) => r == n + steps)
    if (n == 0) steps else okCountsDown(n - 1, steps + 1)
  }

  def badCountsDown(n: Int): Int = {
    requires(n >= 0)
    if (n == 0) 0 else badCountsDown(n - 2) // finding: precondition
  }

  def okMakesMeter(): Int = {
    ensures((r: Int) => r == 0)
    new Meter(3).count
  }

  def badMakesMeter(): Meter = new Meter(0) // finding: precondition
}

final class Meter(val limit: Int) {
  requires(limit > 0)
  var count = 0
  ensures(() => count == 0)

  def okStep(): Unit = {
    requires(count < limit)
    modifies(count)
    ensures(() => count == old(count) + 1)
    count += 1
  }

  def illLate(): Unit = {
    count += 1
    requires(count > 0) // finding: specification
  }
}

trait Natural {
  def value: Int = {
    ensures((r: Int) => r >= 0)
    0
  }
}

final class Zero extends Natural {
  def okValue: Int = {
    ensures((r: Int) => r >= 0)
    value
  }
}

object EarlierStatements {
  def illDividesFirst(n: Int): Unit = (10 / n) match {
    case share => requires(share >= 0) // finding: specification
  }
}

final class CapturesOnEntry {
  private[this] var level = 0

  def illKeepsLevel(): Unit = {
    level match {
      case before => ensures(() => level == before) // finding: specification
    }
    level = 1
  }
}

// verdict: Overridable.<init> invalid
class Overridable(first: Int) {
  private[this] val kept = first
  def level: Int = kept
  requires(level > 0) // finding: specification
}
