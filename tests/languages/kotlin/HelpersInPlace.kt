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
}
