package cases

import byteback.annotations.Contract.*

suspend fun tick(x: Int): Int = kotlin.coroutines.intrinsics.suspendCoroutineUninterceptedOrReturn { x }

suspend fun withoutContract(n: Int): Int {
    var total = 0
    for (i in 0 until n) {
        try {
            total += tick(i)
        } finally {
            total++
        }
    }
    return total
}

fun naturals() = sequence {
    var next = 0
    while (true) yield(next++)
}

// verdict: CoroutinesKt.falseAfterSuspending failed unsupported
suspend fun falseAfterSuspending(x: Int): Int {
    val y = tick(x)
    assertion(y > x) // unconfirmed: assertion
    return y
}

// verdict: CoroutinesKt.falseInLoop failed unsupported invalid
suspend fun falseInLoop(n: Int) {
    var total = 0
    while (total < n) {
        invariant(total == 0)
        total += tick(1)
    }
}

@Predicate fun isLarger(x: Int, result: Int) = result > x

// verdict: CoroutinesKt.falseContract failed unsupported invalid
@Ensure("isLarger")
suspend fun falseContract(x: Int) = tick(tick(x))
