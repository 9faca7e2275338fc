package paper

import byteback.annotations.Contract.*
import byteback.annotations.Operator.isVoid
import byteback.annotations.Special.old

/** A counter that refuses to pass its limit, and so never wraps around. */
@Invariant("withinLimit")
class Counter(val limit: Int) {
    var count = 0
        private set

    init {
        require(limit >= 0)
    }

    @Predicate fun withinLimit() = count in 0..limit
    @Predicate fun full() = count == limit
    @Predicate fun roomy() = count < limit
    @Predicate fun stepped(e: Throwable?) = count == old(count) + if (isVoid(e)) 1 else 0

    @Raise(exception = IllegalStateException::class, `when` = "full")
    @Return(`when` = "roomy")
    @Ensure("stepped")
    fun increment() {
        check(count < limit) { "full" }
        count++
    }

    @Return @Ensure("full")
    fun fill() {
        while (count < limit) {
            invariant(count in 0..limit)
            increment()
        }
    }
}
