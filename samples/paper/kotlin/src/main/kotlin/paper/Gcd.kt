package paper

import byteback.annotations.Contract.*
import byteback.annotations.Operator.implies

/** Euclid's algorithm by subtraction, against its recursive definition. */
object Gcd {
    @Pure
    fun gcdOf(a: Int, b: Int): Int = when {
        a == b -> a
        a > b -> gcdOf(a - b, b)
        else -> gcdOf(a, b - a)
    }

    @Predicate fun positive(a: Int, b: Int) = a > 0 && b > 0
    @Predicate fun notPositive(a: Int, b: Int) = !positive(a, b)
    @Predicate fun isGcd(a: Int, b: Int, result: Int) = implies(positive(a, b), result > 0 && result == gcdOf(a, b))

    @Raise(exception = IllegalArgumentException::class, `when` = "notPositive")
    @Return(`when` = "positive")
    @Ensure("isGcd")
    fun gcd(a: Int, b: Int): Int {
        require(a >= 1 && b >= 1) { "not positive" }
        var x = a
        var y = b
        while (x != y) {
            invariant(x > 0 && y > 0)
            invariant(gcdOf(x, y) == gcdOf(a, b))
            if (x > y) x -= y else y -= x
        }
        return x
    }
}
