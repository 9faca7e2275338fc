package cases

import byteback.annotations.Contract.*

class Handle : AutoCloseable {
    var closed = false

    @Predicate fun isClosed() = closed

    @Return @Ensure("isClosed")
    override fun close() {
        closed = true
    }
}

class Jammed : AutoCloseable {
    override fun close(): Unit = throw UnsupportedOperationException()
}

object Library {
    @Return
    fun okUse() {
        val handle = Handle()
        handle.use { assertion(!it.closed) }
        assertion(handle.closed)
    }

    fun badUse() {
        val handle = Handle()
        handle.use { assertion(it.closed) } // finding: assertion
    }

    @Raise(exception = IllegalStateException::class)
    fun okUseKeepsFirstFailure() = Jammed().use { check(false) }

    @Return
    fun badUseFailsToClose() = Jammed().use { 1 } // finding: return

    @Return
    fun okList(x: Int) {
        val list = mutableListOf<Int>()
        list.add(x)
        list += 2
        assertion(list.size == 2 && list[0] == x)
    }

    @Return
    fun badList(x: Int): Int {
        val list = mutableListOf<Int>()
        list.add(x)
        return list[1] // finding: return
    }

    @Return
    fun okForEach(): Int {
        var total = 0
        for (x in listOf(1, 2, 3)) total += x
        return total
    }

    @Return
    fun okTemplate(x: Int, name: String?) = "$name has $x".length

    @Return
    fun badTemplate(x: Any?) = "it is $x".length // finding: return

    @Return
    fun okArrayFromFunction(): Int {
        val a = IntArray(5) { it * 2 }
        return a[4]
    }

    @Return
    fun badArrayFromFunction(n: Int) = IntArray(n) { it * 2 } // finding: return

    @Return
    fun okCapturedVariable() {
        var count = 0
        fun step() {
            count++
        }
        step()
        step()
        assertion(count == 2)
    }

    fun badCapturedVariable(run: (() -> Unit) -> Unit) {
        var count = 0
        run { count++ }
        assertion(count == 0) // finding: assertion
    }

    @Return
    fun okCasts(x: Any?) = if (x is String) x.length else (x as? IntArray)?.size ?: 0

    @Return
    fun badCasts(x: Any?) = (x as String).length // finding: return

    @Return
    fun okIndexed(): Int {
        var last = 0
        for ((i, x) in intArrayOf(4, 5).withIndex()) last = i + x
        for (c in "ab") last += c.code
        return last
    }
}
