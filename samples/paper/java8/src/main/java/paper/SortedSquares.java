package paper;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Contract.invariant;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;

/** The squares of a sorted array, in order, by merging from both ends. */
public class SortedSquares {
    /** The largest {@code int} whose square is one too. */
    static final int LIMIT = 46_340;

    @Pure static int square(int x) { return x * x; }

    @Predicate static boolean smaller(int x, int y) { return 0 <= x && x <= y && y <= LIMIT; }

    @Predicate
    static boolean smallerSquare(int x, int y, int result) {
        return result == square(x) && 0 <= result && result <= square(y);
    }

    /** Keeps the reasoning about products apart from that about arrays. */
    @Require("smaller") @Return @Ensure("smallerSquare")
    static int squareBelow(int x, int y) {
        return x * x;
    }

    @Pure
    static boolean ascendingFrom(int[] a, int from) {
        int p = integer();
        int q = integer();
        return forall(p, forall(q, implies(from <= p && p <= q && q < a.length, a[p] <= a[q])));
    }

    @Pure
    static boolean atLeastFrom(int[] a, int from, int bound) {
        int k = integer();
        return forall(k, implies(from <= k && k < a.length, bound <= a[k]));
    }

    @Predicate static boolean sorted(int[] a) { return a != null && ascendingFrom(a, 0); }
    @Predicate static boolean small(int[] a) { return a.length == 0 || -LIMIT <= a[0] && a[a.length - 1] <= LIMIT; }
    @Predicate static boolean large(int[] a) { return !small(a); }

    @Predicate
    static boolean sortedNaturals(int[] a, int[] result, Throwable e) {
        return implies(isVoid(e), result.length == a.length && ascendingFrom(result, 0) && atLeastFrom(result, 0, 0));
    }

    @Require("sorted")
    @Raise(exception = ArithmeticException.class, when = "large")
    @Return(when = "small")
    @Ensure("sortedNaturals")
    public static int[] squares(int[] a) {
        if (a.length > 0 && (a[0] < -LIMIT || a[a.length - 1] > LIMIT)) {
            throw new ArithmeticException("a square would overflow");
        }
        int[] squares = new int[a.length];
        int left = 0;
        int right = a.length - 1;
        int previous = LIMIT;
        int floor = LIMIT * LIMIT;
        while (left <= right) {
            invariant(0 <= left && left <= right + 1 && right < a.length);
            invariant(0 <= previous && previous <= LIMIT && 0 <= floor && floor == square(previous));
            invariant(left > right || -previous <= a[left] && a[right] <= previous);
            invariant(ascendingFrom(squares, right - left + 1) && atLeastFrom(squares, right - left + 1, floor));
            int place = right - left;
            int magnitude = -a[left] > a[right] ? -a[left++] : a[right--];
            floor = squareBelow(magnitude, previous);
            squares[place] = floor;
            previous = magnitude;
        }
        return squares;
    }
}
