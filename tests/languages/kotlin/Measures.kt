package cases

import byteback.Spec.*
import byteback.annotations.Contract.Pure

fun okHalves(from: Int) {
    var n = from
    while (n > 0) {
        decreases(n)
        n /= 2
    }
}

fun badHalves(from: Int) {
    var n = from
    while (n > 0) {
        decreases(n) // finding: termination
        n = (n + 1) / 2
    }
}

fun okOverClosedRange(last: Int) {
    for (i in 0..last) {
        decreases(last - i)
    }
}

tailrec fun okEuclid(a: Int, b: Int): Int {
    requires(a > 0 && b >= 0)
    decreases(b)
    return if (b == 0) a else okEuclid(b, a % b)
}

tailrec fun badEuclid(a: Int, b: Int): Int {
    requires(a >= 0 && b >= 0)
    decreases(b)
    return if (b == 0) a else badEuclid(b, a) // finding: termination
}

@Pure
fun doubled(n: Int): Long = if (n <= 0) 0 else 2 + doubled(n - 1)

fun okIsTwice(n: Int) {
    requires(n >= 0)
    ensures { -> doubled(n) == 2L * n }
    decreases(n)
    if (n > 0) okIsTwice(n - 1)
}

fun okUsesLemma(n: Int) {
    requires(n >= 0)
    lemma { okIsTwice(n) }
    assertion(doubled(n) == 2L * n)
}

fun badUsesLemma(n: Int) {
    lemma { okIsTwice(n) } // finding: precondition
}

object Facts {
    fun okHasLength(text: String) {
        ensures { -> text.length >= 0 }
        modifies()
    }
}

fun okUsesLemmaOfObject(text: String) {
    lemma { Facts.okHasLength(text) }
}

tailrec fun okWithOnlyAMeasure(n: Int): Int {
    decreases(n)
    return if (n <= 0) 0 else okWithOnlyAMeasure(n - 1)
}

tailrec fun badWithOnlyAMeasure(n: Int): Int {
    decreases(n)
    return if (n <= 0) 1 / n else badWithOnlyAMeasure(n - 1) // finding: return
}

class Draining(var left: Int) {
    fun okDrains() {
        while (true) {
            invariant(true)
            decreases(left)
            if (left <= 0) throw IllegalStateException()
            left--
        }
    }
}

fun okHalvesInDoLoop(from: Int) {
    var n = from
    do {
        decreases(n)
        n /= 2
    } while (n > 0)
}

tailrec fun illBehindInlinedCode(n: Int): Int {
    decreases(n.let { it }) // finding: specification
    return if (n <= 0) 1 / n else illBehindInlinedCode(n - 1)
}

// verdict: Stuck.<init> invalid
class Stuck(n: Int) {
    init {
        requires(n >= 0)
        while (true) {
            if (n == 0) continue
            decreases(n) // finding: specification
            break
        }
    }
}

@JvmSynthetic
tailrec fun illHiddenFromJava(n: Int): Int {
    decreases(n) // finding: specification
    return if (n <= 0) 1 / n else illHiddenFromJava(n - 1)
}

tailrec suspend fun illSuspending(n: Int): Int {
    decreases(n) // finding: specification
    return if (n <= 0) 0 else if (n == 5) 1 + illSuspending(n) else illSuspending(n - 1)
}
