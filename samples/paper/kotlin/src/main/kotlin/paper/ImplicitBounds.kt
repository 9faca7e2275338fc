package paper

import byteback.annotations.Contract.*

/** The exception that the JVM throws for a bad index can be promised, caught and ruled out. */
object ImplicitBounds {
    @Predicate fun present(a: IntArray?, i: Int) = a != null
    @Predicate fun inside(a: IntArray?, i: Int) = a != null && i in 0 until a.size
    @Predicate fun outside(a: IntArray?, i: Int) = a != null && i !in a.indices
    @Predicate fun elementOrZero(a: IntArray, i: Int, result: Int) = result == if (inside(a, i)) a[i] else 0

    @Return(`when` = "inside")
    @Raise(exception = ArrayIndexOutOfBoundsException::class, `when` = "outside")
    fun read(a: IntArray, i: Int) = a[i]

    @Require("present") @Return @Ensure("elementOrZero")
    fun readOrZero(a: IntArray, i: Int) =
        try {
            a[i]
        } catch (e: IndexOutOfBoundsException) {
            0
        }

    @Require("present") @Return
    fun clearIfInside(a: IntArray, i: Int) {
        if (i in 0..a.size - 1) {
            a[i] = 0
        }
    }
}
