package cases

import byteback.annotations.Contract.*

/** What an instance owns, and class invariants in the code that the compiler adds. */
object Owning {
    var kept: Any? = null

    @Invariant("isNatural")
    class Cell {
        var slot = IntArray(1)
            private set

        @Suppress("SENSELESS_COMPARISON")
        @Predicate fun isNatural() = slot != null && slot.size == 1 && slot[0] >= 0

        fun okCopies(values: IntArray) {
            if (values.size == 1 && values[0] >= 0) slot = values.copyOf()
        }

        fun badAdopts(values: IntArray) {
            if (values.size == 1 && values[0] >= 0) slot = values // finding: class-invariant
        }

        fun okKeepsCopy() { kept = slot.clone() }

        fun badKeeps() { slot.also { kept = it } } // finding: class-invariant

        fun okWritesThroughHolder() {
            val holder = arrayOf(slot)
            HashMap<String, Any>()["a"] = holder
            holder[0][0] = 1
        }

        fun badWritesThroughHolder() {
            val holder = arrayOf(slot)
            HashMap<String, Any>()["a"] = holder
            holder[0][0] = -1
        } // finding: class-invariant

        fun okCapturesOwner() = { slot[0] = 1 }

        fun badCaptures(): () -> Unit {
            val alias = slot
            return { alias[0] = -1 } // finding: class-invariant
        }
    }

    fun okWritesProperty(cell: Cell) { cell.slot[0] = 1 }

    fun badWritesProperty(cell: Cell) { cell.slot[0] = -1 } // finding: class-invariant

    @Invariant("isKnown")
    interface Shape {
        @Predicate fun isKnown(): Boolean = this is Square
    }

    class Square : Shape

    // Its only constructor is the compiler's.
    // verdict: Owning$Circle.<init> failed
    @JvmInline value class Circle(val radius: Int) : Shape

    open class Top {
        @JvmField var level = -1

        open fun use() {}
    }

    // Breaks the subclass's invariant, which `use` counts on.
    // verdict: Owning$Middle.<init> failed
    open class Middle : Top() {
        init { use() }
    }

    @Invariant("isNatural")
    class Bottom : Middle() {
        @Predicate fun isNatural() = level >= 0

        init { level = 0 }

        override fun use() {}
    }

    @Invariant("isNatural")
    class Tickets {
        private var left = 0

        @Predicate fun isNatural() = left >= 0

        private fun set(value: Int, again: Boolean = false) { if (again) set(value) else left = value }

        // Always breaks. The recursion keeps the stub for the default argument from being inlined.
        fun badThroughDefault() = set(-1, true) // finding: class-invariant

        fun okRepairs() {
            try { set(-1, true) } finally { left = 0 }
        }

        // Any client's `take()` breaks it, though no verified code leaves the argument out.
        // verdict: Owning$Tickets.take$default failed
        fun take(ticket: Int = left--) = ticket

        // verdict: Owning$Tickets.reset$default verified
        fun reset(before: Int = left.also { left = 0 }) = before
    }

    @Invariant("isNatural")
    class Buffer private constructor(private var slot: IntArray, val mark: Int = 0) : Cloneable {
        init { require(slot.size == 1 && slot[0] >= 0) }

        @Suppress("SENSELESS_COMPARISON")
        @Predicate fun isNatural() = slot != null && slot.size == 1 && slot[0] >= 0

        fun okMakesAnother() = Buffer(IntArray(1))

        // A client's `load(values)` leaves it holding what the instance owns.
        // verdict: Owning$Buffer.load$default failed
        fun load(values: IntArray, size: Int = values.size.also { if (it == 1 && values[0] >= 0) slot = values }) = size

        // A client's `twin()` gets a clone that shares the array.
        // verdict: Owning$Buffer.twin$default failed
        fun twin(twin: Any = super.clone()) = twin
    }

    @Invariant("isFilled")
    class Names {
        private val names: MutableList<String> = ArrayList<String>().also { it.add("a") }

        @Predicate fun isFilled() = names is ArrayList && names.size > 0

        @Predicate fun isPositive(count: Int) = count > 0

        // A default that only asks needs no proof for unseen clients, who must meet the precondition.
        @Require("isPositive") fun okCounts(count: Int = names.size) = count
    }
}
