package paper;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Contract.invariant;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;

/** Selection sort on {@code int}, with the search for the minimum as a method of its own. */
public class IntSelectionSort {
    @Pure
    static boolean noneBelow(int[] a, int from, int to, int bound) {
        int k = integer();
        return forall(k, implies(from <= k && k < to, bound <= a[k]));
    }

    @Predicate static boolean inside(int[] a, int from) { return a != null && 0 <= from && from < a.length; }

    @Predicate
    static boolean isLeast(int[] a, int from, int result) {
        return from <= result && result < a.length && noneBelow(a, from, a.length, a[result]);
    }

    @Require("inside") @Return @Ensure("isLeast")
    static int leastFrom(int[] a, int from) {
        int least = from;
        for (int i = from + 1; i < a.length; i++) {
            invariant(from <= least && least < i);
            invariant(noneBelow(a, from, i, a[least]));
            if (a[i] < a[least]) {
                least = i;
            }
        }
        return least;
    }

    /** Each element before {@code end} is at most every later one. */
    @Pure
    static boolean settledBefore(int[] a, int end) {
        int p = integer();
        int q = integer();
        return forall(p, forall(q, implies(0 <= p && p < end && p < q && q < a.length, a[p] <= a[q])));
    }

    @Predicate static boolean missing(int[] a) { return a == null; }
    @Predicate static boolean present(int[] a) { return a != null; }
    @Predicate static boolean sorted(int[] a) { return a == null || settledBefore(a, a.length); }

    @Raise(exception = IllegalArgumentException.class, when = "missing")
    @Return(when = "present")
    @Ensure("sorted")
    public static void sort(int[] a) {
        if (a == null) {
            throw new IllegalArgumentException("no array");
        }
        for (int next = 0; next < a.length; next++) {
            invariant(settledBefore(a, next));
            int least = leastFrom(a, next);
            int displaced = a[next];
            a[next] = a[least];
            a[least] = displaced;
        }
    }
}
