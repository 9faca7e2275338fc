package paper;

import static byteback.annotations.Contract.invariant;
import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;

/** Euclid's algorithm by subtraction, against its recursive definition. */
public class Gcd {
    @Pure
    static int gcdOf(int a, int b) {
        return a == b ? a : a > b ? gcdOf(a - b, b) : gcdOf(a, b - a);
    }

    @Predicate static boolean positive(int a, int b) { return a > 0 && b > 0; }
    @Predicate static boolean notPositive(int a, int b) { return a <= 0 || b <= 0; }

    @Predicate
    static boolean isGcd(int a, int b, int result) {
        return implies(positive(a, b), result > 0 && result == gcdOf(a, b));
    }

    @Raise(exception = IllegalArgumentException.class, when = "notPositive")
    @Return(when = "positive")
    @Ensure("isGcd")
    public static int gcd(int a, int b) {
        if (a < 1 || b < 1) {
            throw new IllegalArgumentException("not positive");
        }
        int x = a;
        int y = b;
        while (x != y) {
            invariant(x > 0 && y > 0);
            invariant(gcdOf(x, y) == gcdOf(a, b));
            if (x > y) {
                x -= y;
            } else {
                y -= x;
            }
        }
        return x;
    }
}
