package cases

import byteback.annotations.Binding.integer
import byteback.annotations.Contract._
import byteback.annotations.Operator.implies
import byteback.annotations.Quantifier.forall
import byteback.annotations.Special.old

object Ranges {
  @Pure def zeroIn(a: Array[Int], from: Int, to: Int): Boolean = {
    val k = integer()
    forall(k, implies(from <= k && k < to, a(k) == 0))
  }

  @Predicate def present(a: Array[Int]): Boolean = a != null
  @Predicate def cleared(a: Array[Int]): Boolean = zeroIn(a, 0, a.length)

  @Require("present") @Return @Ensure("cleared")
  def okUntil(a: Array[Int]): Unit =
    for (i <- 0 until a.length) {
      invariant(zeroIn(a, 0, i))
      a(i) = 0
    }

  @Require("present") @Return @Ensure("cleared")
  def badUntil(a: Array[Int]): Unit =
    for (i <- 1 until a.length) {
      invariant(zeroIn(a, 0, i)) // finding: invariant-entry
      a(i) = 0
    }

  @Require("present") @Return @Ensure("cleared")
  def okIndices(a: Array[Int]): Unit =
    for (i <- a.indices) {
      invariant(zeroIn(a, 0, i))
      a(i) = 0
    }

  @Return
  def badIndicesOfNull(a: Array[Int]): Unit =
    for (i <- a.indices) a(i) = 0 // finding: return

  @Require("present") @Return @Ensure("cleared")
  def okTo(a: Array[Int]): Unit =
    for (i <- 0 to a.length - 1) {
      invariant(zeroIn(a, 0, i))
      a(i) = 0
    }

  @Require("present") @Return
  def badTo(a: Array[Int]): Unit =
    for (i <- 0 to a.length) {
      a(i) = 0 // finding: return
    }

  @Require("present") @Return @Ensure("cleared")
  def okDownwards(a: Array[Int]): Unit =
    for (i <- a.length - 1 to 0 by -1) {
      invariant(zeroIn(a, i + 1, a.length))
      a(i) = 0
    }

  @Require("present") @Return
  def badDownwards(a: Array[Int]): Unit =
    for (i <- a.length until 0 by -1) a(i) = 0 // finding: return

  // Other steps stay calls of the library, which may do anything.
  @Require("present") @Return
  def badOtherStep(a: Array[Int]): Unit =
    for (i <- 0 until a.length by 2) a(i + 1) = 0 // finding: return

  @Predicate def counts(n: Int, result: Int): Boolean = result == (n max 0)

  @Return @Ensure("counts")
  def okCapturedVariable(n: Int): Int = {
    var count = 0
    for (i <- 0 until n) {
      invariant(count == i)
      count += 1
    }
    count
  }

  @Return @Ensure("counts")
  def badCapturedVariable(n: Int): Int = {
    var count = 0
    for (i <- 0 until n) {
      invariant(count == i) // finding: invariant-step
      count += 2
    }
    count
  }

  @Return @Ensure("counts")
  def okUpToTheLargestInt(n: Int): Int = {
    var count = 0
    for (i <- 1 to n) {
      invariant(count == i - 1)
      count += 1
    }
    count
  }

  def badUpToTheLargestInt(n: Int): Unit =
    for (i <- 1 to n) assertion(i < Int.MaxValue) // finding: assertion

  @Require("present") @Return
  def okNested(a: Array[Int]): Unit =
    for (i <- 0 until a.length; j <- 0 until i) a(j) = a(i)

  @Require("present") @Return
  def badNested(a: Array[Int]): Unit =
    for (i <- 0 until a.length; j <- 0 until i) a(j - 1) = a(i) // finding: return

  @Return
  def okCaughtOutside(n: Int): Unit =
    try for (i <- 0 until n) require(i < 5)
    catch { case _: IllegalArgumentException => assertion(n > 5) }

  def badCaughtOutside(n: Int): Unit =
    try for (i <- 0 until n) require(i < 5)
    catch { case _: IllegalArgumentException => assertion(n > 6) } // finding: assertion
}

final class Odometer {
  private var total = 0L

  @Predicate def natural(n: Int, step: Long): Boolean = n >= 0 && step == 1
  @Predicate def advanced(n: Int, step: Long): Boolean = total == old(total) + n

  @Require("natural") @Return @Ensure("advanced")
  def okCapturesThis(n: Int, step: Long): Unit = {
    val start = total
    for (i <- 0 until n) {
      invariant(total == start + i)
      val next = try total + step / step catch { case _: ArithmeticException => 0L }
      total = next
    }
  }

  @Require("natural")
  def badCapturesThis(n: Int, step: Long): Unit = {
    val start = total
    for (i <- 0 until n) {
      invariant(total == start + i) // finding: invariant-step
      val next = try total + step / (n - 1) catch { case _: ArithmeticException => 0L }
      total = next
    }
  }
}
