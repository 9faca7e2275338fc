package cases

// Inline functions for Inlining.kt, in a file of their own so that their lines must be mapped back.

inline fun shareOf(total: () -> Int, parts: Int) = total() / parts

inline fun <T> orElse(fallback: T, attempt: () -> T): T =
    try {
        attempt()
    } catch (e: ArithmeticException) {
        fallback
    }
