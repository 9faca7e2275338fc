package cases

import byteback.annotations.Contract.*

// The bridges of these overrides call a method of another name.

@JvmInline
value class Feet(val length: Int)

interface Tape<T> {
    fun mark(unit: T, times: Int)
}

// verdict: PickyTape.mark failed
class PickyTape : Tape<Feet> {
    @Predicate @JvmName("often") fun often(unit: Feet, times: Int) = times > 0

    @Require("often") override fun mark(unit: Feet, times: Int) {}
}

// verdict: Pouch.size failed
class Pouch(val isOpen: Boolean) : Collection<String> {
    @Predicate fun opened() = isOpen

    @get:Require("opened") override val size get() = 0

    override fun isEmpty() = true

    override fun contains(element: String) = false

    override fun containsAll(elements: Collection<String>) = false

    override fun iterator() = emptyList<String>().iterator()
}
