package cases

import byteback.Spec.*

fun okMiddle(low: Int, high: Int): Int {
    requires(low in 0..<high)
    ensures { r: Int -> r in low..<high }
    return low + (high - low) / 2
}

fun badMiddle(low: Int, high: Int): Int {
    requires(low in 0..<high)
    ensures { r: Int -> r in low..<high }
    return (low + high) / 2 // finding: postcondition
}

fun okFirst(a: IntArray): Int {
    requires(a.size in 1..100)
    raises(IllegalStateException::class.java, a[0] < 0)
    ensures { r: Int -> r == a[0] }
    if (a[0] < 0) throw IllegalStateException()
    return a[0]
}

fun illAfterStatement(a: IntArray): Int {
    a[3]
    requires(a.size in 1..2) // finding: specification
    return 0
}

fun okPassesOn(a: IntArray): Int {
    requires(a.size == 2 && forall(0, a.size) { a[it] > 0 })
    ensures { r: Int -> r > 0 }
    return okFirst(a)
}

fun badPassesEmpty(): Int = okFirst(IntArray(0)) // finding: precondition

fun okLargestOfAll(a: IntArray): Int {
    requires(a.size > 0)
    ensures { r: Int -> forall(0, a.size) { a[it] <= r } }
    var best = a[0]
    for (i in 1..<a.size) {
        val soFar = best
        invariant(forall(0, i) { a[it] <= soFar })
        if (a[i] > best) best = a[i]
    }
    return best
}

fun okCapturesVariable(a: IntArray): Int {
    requires(a.size > 0)
    ensures { r: Int -> forall(0, a.size) { a[it] <= r } }
    var best = a[0]
    for (i in 1..<a.size) {
        invariant(forall(0, i) { a[it] <= best })
        if (a[i] > best) best = a[i]
    }
    return best
}

fun okTotal(a: IntArray): Long {
    ensures { r: Long -> r == sum(0, a.size) { a[it].toLong() } }
    var total = 0L
    for (i in a.indices) total += a[i]
    return total
}

fun okName(name: String?): String {
    ensures { r: String -> name == null || r === name }
    return name ?: "nobody"
}

fun okIsLarge(x: Long): Boolean {
    ensures { r: Boolean -> r == (x > 9) }
    return x >= 10
}

tailrec fun okCountsDown(n: Int, steps: Int): Int {
    requires(n in 0..1000 && steps >= 0 && steps <= 1000 - n)
    ensures { r: Int -> r == n + steps }
    return if (n == 0) steps else okCountsDown(n - 1, steps + 1)
}

tailrec fun badCountsDown(n: Int): Int {
    requires(n >= 0)
    return if (n == 0) 0 else badCountsDown(n - 2) // finding: precondition
}

class Meter(val limit: Int) {
    var count = 0

    init {
        requires(limit > 0)
        ensures { -> count == 0 && this.limit > 0 }
    }

    fun okStep(by: Int = 1) {
        requires(by > 0 && count in 0..limit - by)
        modifies(count)
        ensures { -> count == old(count) + by }
        count += by
    }

    fun badStep() {
        ensures { -> count > old(count) }
        count++
    } // finding: postcondition

    tailrec fun okClimbs(from: Int): Int {
        requires(from <= limit)
        return if (from == limit) from else okClimbs(from + 1)
    }

    fun illLate() {
        count++
        requires(count > 0) // finding: specification
    }
}

fun okMakesMeter(): Int {
    ensures { r: Int -> r == 0 }
    return Meter(3).count
}

fun badMakesMeter() = Meter(0) // finding: precondition

object NameLists {
    fun okFirstLength(names: List<String?>): Int {
        requires(names.size > 0 && forall(names) { it != null })
        return names[0]!!.length
    }
}

object EarlierStatements {
    // The compiler reuses the dead variable's slot for the subject of `in`.
    fun illDividesFirst(n: Int) {
        requires(n >= 0)
        if (true) {
            val unused = 10 / n
        }
        requires(n + 1 in 0..5) // finding: specification
    }

    fun illBranchesFirst(n: Int) {
        if (10 / n > 0) {
        }
        requires(n + 1 in 0..5) // finding: specification
    }

    fun okSubjectOfRange(name: String) {
        requires(name.length + 1 in 2..5)
        assertion(name.length > 0)
    }
}

// verdict: Spinning.<init> failed
class Spinning(n: Int) {
    @JvmField var rounds = 0

    init {
        do {
            rounds = 1
            decreases(n) // finding: termination
        } while (n == 0)
    }
}

// verdict: Retrying.<init> invalid
class Retrying(n: Int) {
    init {
        while (true) {
            if (n == 0) continue
            decreases(n) // finding: specification
            break
        }
    }
}

// verdict: Marking.<init> verified
class Marking(val at: Int, val marks: IntArray) {
    init {
        requires(0 <= at && at < marks.size)
        modifies(marks[at])
        marks[at] = 7
    }
}

// verdict: Mismarking.<init> failed
class Mismarking(val at: Int, marks: IntArray) {
    init {
        requires(0 <= at && at < marks.size)
        modifies(marks[at])
        marks[0] = 7 // finding: frame
    }
}

// verdict: Raised.<init> invalid
class Raised(var level: Int) {
    init {
        ensures { -> level == old(level) + 1 } // finding: specification
        level = 1
    }
}

// verdict: Grown.<init> invalid
class Grown(var level: Int) {
    @byteback.annotations.Contract.Pure fun grew() = level == old(level) + 1

    init {
        ensures { -> grew() } // finding: specification
        level = 1
    }
}

fun reset(it: Reset): Int {
    it.level = 0
    return 0
}

// verdict: Reset.<init> invalid
class Reset(first: Int) {
    var level = first
    val other = reset(this)

    init {
        requires(level > 0) // finding: specification
    }
}

// verdict: Cleared.<init> verified
class Cleared(size: Int) {
    val cells: IntArray

    init {
        requires(size >= 0)
        ensures { -> forall(0, cells.size) { cells[it] == 0 } }
        cells = IntArray(size)
    }
}

// verdict: Seat.<init> invalid
class Seat(val price: Int, other: Seat) {
    @byteback.annotations.Contract.Pure fun priceFor(taker: Seat) = price

    init {
        requires(other.priceFor(this) > 0) // finding: specification
    }
}

// verdict: Offset.<init> invalid
open class Offset(open val ends: IntArray, cells: IntArray) {
    init {
        modifies(cells[ends.size]) // finding: specification
    }
}
