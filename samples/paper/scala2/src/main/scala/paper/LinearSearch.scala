package paper

import byteback.annotations.Binding.integer
import byteback.annotations.Contract._
import byteback.annotations.Operator.implies
import byteback.annotations.Operator.isVoid
import byteback.annotations.Quantifier.forall

/** Finds the first place of a key. */
object LinearSearch {
  @Pure def absentBefore(a: Array[Int], key: Int, end: Int): Boolean = {
    val k = integer()
    forall(k, implies(0 <= k && k < end, a(k) != key))
  }

  @Predicate def present(a: Array[Int], key: Int): Boolean = a != null
  @Predicate def lacks(a: Array[Int], key: Int): Boolean = absentBefore(a, key, a.length)
  @Predicate def holds(a: Array[Int], key: Int): Boolean = !lacks(a, key)

  @Predicate def firstPlace(a: Array[Int], key: Int, result: Int, e: Throwable): Boolean =
    implies(isVoid(e), 0 <= result && result < a.length && a(result) == key && absentBefore(a, key, result))

  @Require("present")
  @Raise(exception = classOf[NoSuchElementException], when = "lacks")
  @Return(when = "holds")
  @Ensure("firstPlace")
  def indexOf(a: Array[Int], key: Int): Int = {
    var i = 0
    while (i < a.length) {
      invariant(absentBefore(a, key, i))
      if (a(i) == key) return i
      i += 1
    }
    throw new NoSuchElementException
  }
}
