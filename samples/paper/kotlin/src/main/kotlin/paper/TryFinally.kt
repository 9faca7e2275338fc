package paper

import byteback.annotations.Contract.*
import byteback.annotations.Special.old

/** A `finally` block runs on every way out, from the inside outwards. */
class TryFinally {
    private var depth = 0
    private var trace = 0

    @Predicate fun failing(fails: Boolean) = fails
    @Predicate fun succeeding(fails: Boolean) = !fails
    @Predicate fun balanced(fails: Boolean) = depth == old(depth)
    @Predicate fun inOrder(fails: Boolean) = trace == if (fails) 123 else 13

    @Raise(exception = IllegalStateException::class, `when` = "failing")
    @Return(`when` = "succeeding")
    @Ensure("balanced")
    fun guarded(fails: Boolean): Int {
        depth++
        try {
            if (fails) throw IllegalStateException()
            return depth
        } finally {
            depth--
        }
    }

    @Return @Ensure("inOrder")
    fun nested(fails: Boolean) {
        trace = 0
        try {
            try {
                if (fails) error("failed")
            } finally {
                trace = 10 * trace + 1
            }
        } catch (e: IllegalStateException) {
            trace = 10 * trace + 2
        } finally {
            trace = 10 * trace + 3
        }
    }
}
