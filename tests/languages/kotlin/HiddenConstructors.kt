@file:Suppress("SENSELESS_COMPARISON")

package cases

import byteback.annotations.Contract.*

/** A constructor that takes a value class is private in the class file, whoever may call it. */
object HiddenConstructors {
    // Any client can give one array to two instances.
    // verdict: HiddenConstructors$Adopts.<init> failed verified
    @Invariant("isSingle")
    class Adopts(mark: UInt, private val slot: IntArray) {
        init { require(slot.size == 1 && slot[0] >= 0) }

        @Predicate fun isSingle() = slot != null && slot.size == 1 && slot[0] >= 0
    }

    // The constructor has no lines, so this call is where its finding can be marked.
    fun badMakes() = Adopts(1u, IntArray(1)) // finding: class-invariant

    fun okMakesCopy(values: IntArray) = Copies(1u, values)

    @Invariant("isSingle")
    class Copies(mark: UInt, values: IntArray) {
        private val slot = values.clone()

        init { require(slot.size == 1 && slot[0] >= 0) }

        @Predicate fun isSingle() = slot != null && slot.size == 1 && slot[0] >= 0
    }

    @Invariant("isSingle")
    class Made private constructor(mark: UInt, private val slot: IntArray) {
        init { require(slot.size == 1 && slot[0] >= 0) }

        @Predicate fun isSingle() = slot != null && slot.size == 1 && slot[0] >= 0

        companion object {
            fun okMakes() = Made(1u, IntArray(1))
        }
    }
}
