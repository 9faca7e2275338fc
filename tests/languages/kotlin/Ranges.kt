package cases

import byteback.annotations.Binding.integer
import byteback.annotations.Contract.*
import byteback.annotations.Operator.implies
import byteback.annotations.Quantifier.forall

object Ranges {
    @Pure
    fun zeroIn(a: IntArray, from: Int, to: Int): Boolean {
        val k = integer()
        return forall(k, implies(k in from until to, a[k] == 0))
    }

    @Predicate fun present(a: IntArray?) = a != null
    @Predicate fun cleared(a: IntArray) = zeroIn(a, 0, a.size)

    @Require("present") @Return @Ensure("cleared")
    fun okUntil(a: IntArray) {
        for (i in 0..<a.size) {
            invariant(zeroIn(a, 0, i))
            a[i] = 0
        }
    }

    @Require("present") @Return @Ensure("cleared")
    fun badUntil(a: IntArray) {
        for (i in 1..<a.size) {
            invariant(zeroIn(a, 0, i)) // finding: invariant-entry
            a[i] = 0
        }
    }

    @Require("present") @Return @Ensure("cleared")
    fun okClosed(a: IntArray) {
        for (i in 0..a.lastIndex) {
            invariant(zeroIn(a, 0, i))
            a[i] = 0
        }
    }

    @Require("present") @Return
    fun badClosed(a: IntArray) {
        for (i in 0..a.size) {
            a[i] = 0 // finding: return
        }
    }

    @Require("present") @Return @Ensure("cleared")
    fun okDownTo(a: IntArray) {
        for (i in a.size - 1 downTo 0) {
            invariant(zeroIn(a, i + 1, a.size))
            a[i] = 0
        }
    }

    @Require("present") @Return
    fun badDownTo(a: IntArray) {
        for (i in a.size downTo 0) {
            a[i] = 0 // finding: return
        }
    }

    @Require("present") @Return
    fun okStep(a: IntArray) {
        for (i in a.indices step 2) {
            invariant(i % 2 == 0)
            a[i] = 0
        }
    }

    @Require("present") @Return
    fun badStep(a: IntArray) {
        for (i in a.indices step 2) {
            invariant(i % 2 == 0)
            a[i + 1] = 0 // finding: return
        }
    }

    @Predicate fun counts(n: Int, result: Int) = result == maxOf(n, 0)

    @Return @Ensure("counts")
    fun okUpToTheLargestInt(n: Int): Int {
        var count = 0
        for (i in 1..n) {
            invariant(count == i - 1)
            count++
        }
        return count
    }

    @Return @Ensure("counts")
    fun badUpToTheLargestInt(n: Int): Int {
        var count = 0
        for (i in 0..n) {
            invariant(count == i)
            count++
        }
        return count // finding: postcondition
    }

    fun badInLastRound(n: Int) {
        var count = 0
        for (i in 1..n) {
            invariant(count == i - 1) // finding: invariant-exit
            if (i < n) count++
        }
    }

    @Require("present") @Return
    fun okElements(a: IntArray): Int {
        var largest = 0
        for (x in a) {
            invariant(largest >= 0)
            if (x > largest) largest = x
        }
        return largest
    }

    @Require("present") @Return
    fun badElements(a: IntArray): Int {
        var total = 0
        for (x in a) {
            invariant(total >= 0) // finding: invariant-step
            if (x > 0) total += x
        }
        return total
    }
}

@Pure
tailrec fun countUp(n: Int, total: Int): Int = if (n <= 0) total else countUp(n - 1, total + 1)

fun okTailrec() = assertion(countUp(1, 5) == 6)

fun badTailrec() = assertion(countUp(1, 5) == 5) // finding: assertion
