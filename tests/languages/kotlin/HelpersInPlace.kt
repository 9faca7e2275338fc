package cases

import byteback.annotations.Contract.*

/** Private methods that a caller runs in place, with code in them that the compiler adds. */
object HelpersInPlace {
    var kept: Any? = null

    class Idle : Runnable {
        override fun run() {}
    }

    @Invariant("isNatural")
    class Cell {
        private val slot = IntArray(1)

        @Suppress("SENSELESS_COMPARISON")
        @Predicate fun isNatural() = slot != null && slot.size == 1 && slot[0] >= 0

        private fun show(mark: Int = 0.also { kept = slot }) = mark

        // Lets the array out in `okOpensFirst`.
        private fun badShowsIfBroken(task: Runnable) {
            task.run()
            if (slot[0] < 0) show() // finding: class-invariant
        }

        fun okOpensFirst() {
            slot[0] = -1
            badShowsIfBroken(Idle())
            slot[0] = 0
        }
    }

    @Invariant("isNatural")
    class Meter {
        private var level = 0
        private var ticks = 0

        @Predicate fun isNatural() = level >= 0

        // The compiler expands these, so that the default argument of `drain` is more than a proof has room for.
        private inline fun fourTimes(action: () -> Unit) { action(); action(); action(); action() }

        private inline fun manyTimes(action: () -> Unit) = fourTimes { fourTimes { fourTimes { fourTimes(action) } } }

        private fun drain(mark: Int = run { manyTimes { ticks++; ticks++; ticks++; ticks++ }; level = -1; 0 }) = mark

        fun rest() {}

        // Always breaks.
        private fun badChecks() { assertion(level >= 0) } // finding: assertion

        fun okDrainsTwice() {
            drain()
            level = 0
            rest()
            drain()
            badChecks()
            level = 0
        }
    }

    /** A call with a default argument leaves another instance open, where a proof would not follow an ordinary call. */
    @Invariant("isNatural")
    class Tank {
        private var level = 0

        @Predicate fun isNatural() = level >= 0

        private fun sample(other: Tank?, to: Int = -1): Int {
            if (other == null) {
                level = to
                return 0
            }
            other.sample(null)
            val seen = other.level
            other.level = 0
            return seen
        }

        // Always breaks.
        fun badThroughRecursion() {
            val seen = sample(Tank())
            level = 0
            assertion(seen >= 0) // finding: assertion
        }

        private fun drain(to: Int = -1) { level = to }

        private fun depth8(other: Tank): Int {
            other.drain()
            val seen = other.level
            other.level = 0
            return seen
        }

        private fun depth7(other: Tank) = depth8(other)
        private fun depth6(other: Tank) = depth7(other)
        private fun depth5(other: Tank) = depth6(other)
        private fun depth4(other: Tank) = depth5(other)
        private fun depth3(other: Tank) = depth4(other)
        private fun depth2(other: Tank) = depth3(other)
        private fun depth1(other: Tank) = depth2(other)

        // Always breaks.
        fun badAtDepth() {
            val seen = depth1(Tank())
            level = 0
            assertion(seen >= 0) // finding: assertion
        }

        fun okAtDepth() {
            val seen = depth1(Tank())
            assertion(seen == -1)
        }
    }
}
