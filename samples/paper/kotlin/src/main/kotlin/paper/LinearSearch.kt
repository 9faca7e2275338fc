package paper

import byteback.annotations.Binding.integer
import byteback.annotations.Contract.*
import byteback.annotations.Operator.implies
import byteback.annotations.Operator.isVoid
import byteback.annotations.Quantifier.forall

/** Finds the first place of a key. */
object LinearSearch {
    @Pure
    fun absentBefore(a: IntArray, key: Int, end: Int): Boolean {
        val k = integer()
        return forall(k, implies(k in 0 until end, a[k] != key))
    }

    @Predicate fun missing(a: IntArray?, key: Int) = a == null
    @Predicate fun lacks(a: IntArray?, key: Int) = a != null && absentBefore(a, key, a.size)
    @Predicate fun holds(a: IntArray?, key: Int) = a != null && !absentBefore(a, key, a.size)

    @Predicate
    fun firstPlace(a: IntArray, key: Int, result: Int, e: Throwable?) =
        implies(isVoid(e), result in a.indices && a[result] == key && absentBefore(a, key, result))

    @Raise(exception = NullPointerException::class, `when` = "missing")
    @Raise(exception = NoSuchElementException::class, `when` = "lacks")
    @Return(`when` = "holds")
    @Ensure("firstPlace")
    fun indexOf(a: IntArray, key: Int): Int {
        for (i in a.indices) {
            invariant(absentBefore(a, key, i))
            if (a[i] == key) return i
        }
        throw NoSuchElementException()
    }
}
