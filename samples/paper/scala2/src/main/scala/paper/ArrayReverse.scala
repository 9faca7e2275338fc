package paper

import byteback.annotations.Binding.integer
import byteback.annotations.Contract._
import byteback.annotations.Operator.implies
import byteback.annotations.Quantifier.forall
import byteback.annotations.Special.old

/** Reverses an array in place. */
object ArrayReverse {
  @Predicate def missing(a: Array[Int]): Boolean = a == null
  @Predicate def present(a: Array[Int]): Boolean = a != null

  @Predicate def reversed(a: Array[Int]): Boolean = {
    val k = integer()
    a == null || forall(k, implies(0 <= k && k < a.length, a(k) == old(a(a.length - 1 - k))))
  }

  @Raise(exception = classOf[IllegalArgumentException], when = "missing")
  @Return(when = "present")
  @Ensure("reversed")
  def reverse(a: Array[Int]): Unit = {
    require(a != null)
    val k = integer()
    val last = a.length - 1
    var i = 0
    while (i < a.length / 2) {
      invariant(forall(k, implies(i <= k && k <= last - i, a(k) == old(a(k)))))
      invariant(forall(k, implies(0 <= k && k < i || last - i < k && k <= last, a(k) == old(a(a.length - 1 - k)))))
      val front = a(i)
      a(i) = a(last - i)
      a(last - i) = front
      i += 1
    }
  }
}
