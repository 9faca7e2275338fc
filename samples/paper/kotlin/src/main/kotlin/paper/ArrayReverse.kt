package paper

import byteback.annotations.Binding.integer
import byteback.annotations.Contract.*
import byteback.annotations.Operator.implies
import byteback.annotations.Quantifier.forall
import byteback.annotations.Special.old

/** Reverses an array in place. */
object ArrayReverse {
    @Predicate fun missing(a: IntArray?) = a == null
    @Predicate fun present(a: IntArray?) = a != null

    @Predicate
    fun reversed(a: IntArray?): Boolean {
        val k = integer()
        return a == null || forall(k, implies(k in a.indices, a[k] == old(a[a.size - 1 - k])))
    }

    @Raise(exception = IllegalArgumentException::class, `when` = "missing")
    @Return(`when` = "present")
    @Ensure("reversed")
    fun reverse(a: IntArray?) {
        requireNotNull(a)
        val k = integer()
        val last = a.size - 1
        for (i in 0 until a.size / 2) {
            invariant(forall(k, implies(k in i..last - i, a[k] == old(a[k]))))
            invariant(forall(k, implies(k in a.indices && k !in i..last - i, a[k] == old(a[a.size - 1 - k]))))
            val front = a[i]
            a[i] = a[last - i]
            a[last - i] = front
        }
    }
}
