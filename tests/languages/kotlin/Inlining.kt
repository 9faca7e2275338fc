package cases

import byteback.annotations.Contract.*

object Inlining {
    @Return
    fun okInlineFromAnotherFile(x: Int) = shareOf({ x + 1 }, 2)

    @Return
    fun badInlineFromAnotherFile(x: Int): Int {
        val parts = x - 1
        return shareOf({ x + 1 }, parts) // finding: return
    }

    @Return
    fun okLambdaInInlineTry(x: Int) = orElse(0) { 100 / x }

    @Return
    fun badLambdaInInlineTry(a: IntArray?): Int {
        return orElse(0) {
            val present = a ?: return 0
            present[0] // finding: return
        }
    }

    @Return
    fun okRequire(x: Int) {
        if (x > 0) require(x != 0) { "zero" }
    }

    @Return
    fun badRequire(x: Int) {
        require(x != 0) { "zero" } // finding: return
    }

    @Return
    fun okScopeFunctions(x: Int?) {
        val next = x?.let { it + 1 } ?: run { 0 }
        assertion(if (x == null) next == 0 else next - 1 == x)
    }

    fun badScopeFunctions(x: Int?) {
        val next = x?.let { it + 1 } ?: run { 0 }
        assertion(x == null || next > x) // finding: assertion
    }

    @Return
    fun okRepeat(n: Int) {
        var count = 0
        repeat(n) { i ->
            invariant(count == i)
            count++
        }
        assertion(n < 0 || count == n)
    }

    fun badRepeat(n: Int) {
        var count = 0
        repeat(n) { i ->
            invariant(count == i) // finding: invariant-step
            count += 2
        }
    }
}
