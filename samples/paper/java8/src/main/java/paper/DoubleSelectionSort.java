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

/** Selection sort on IEEE 754 numbers, which are ordered only if none is NaN. */
public class DoubleSelectionSort {
    @Pure
    static boolean numbersBefore(double[] a, int end) {
        int k = integer();
        return forall(k, implies(0 <= k && k < end, a[k] == a[k]));
    }

    @Pure
    static boolean noneBelow(double[] a, int from, int to, double bound) {
        int k = integer();
        return forall(k, implies(from <= k && k < to, bound <= a[k]));
    }

    @Predicate
    static boolean searchable(double[] a, int from) {
        return a != null && 0 <= from && from < a.length && numbersBefore(a, a.length);
    }

    @Predicate
    static boolean isLeast(double[] a, int from, int result) {
        return from <= result && result < a.length && noneBelow(a, from, a.length, a[result]);
    }

    @Require("searchable") @Return @Ensure("isLeast")
    static int leastFrom(double[] a, int from) {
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
    static boolean settledBefore(double[] a, int end) {
        int p = integer();
        int q = integer();
        return forall(p, forall(q, implies(0 <= p && p < end && p < q && q < a.length, a[p] <= a[q])));
    }

    @Predicate static boolean present(double[] a) { return a != null; }
    @Predicate static boolean ordered(double[] a) { return numbersBefore(a, a.length); }
    @Predicate static boolean unordered(double[] a) { return !numbersBefore(a, a.length); }
    @Predicate static boolean sorted(double[] a, Throwable e) { return implies(isVoid(e), settledBefore(a, a.length)); }

    @Require("present")
    @Raise(exception = IllegalArgumentException.class, when = "unordered")
    @Return(when = "ordered")
    static void rejectNaN(double[] a) {
        for (int i = 0; i < a.length; i++) {
            invariant(numbersBefore(a, i));
            if (Double.isNaN(a[i])) {
                throw new IllegalArgumentException("NaN has no place in the order");
            }
        }
    }

    @Require("present")
    @Raise(exception = IllegalArgumentException.class, when = "unordered")
    @Return(when = "ordered")
    @Ensure("sorted")
    public static void sort(double[] a) {
        rejectNaN(a);
        for (int next = 0; next < a.length; next++) {
            invariant(numbersBefore(a, a.length));
            invariant(settledBefore(a, next));
            int least = leastFrom(a, next);
            double displaced = a[next];
            a[next] = a[least];
            a[least] = displaced;
        }
    }
}
