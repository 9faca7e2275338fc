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

/** Finds a key in a sorted part of an array. */
public class BinarySearch {
    @Pure
    static boolean absent(int[] a, int from, int to, int key) {
        int k = integer();
        return forall(k, implies(from <= k && k < to, a[k] != key));
    }

    @Predicate
    static boolean sorted(int[] a, int from, int to, int key) {
        int p = integer();
        int q = integer();
        return a != null && forall(p, forall(q, implies(from <= p && p <= q && q < to, a[p] <= a[q])));
    }

    @Predicate
    static boolean validRange(int[] a, int from, int to, int key) {
        return 0 <= from && from <= to && to <= a.length;
    }

    @Predicate static boolean invalidRange(int[] a, int from, int to, int key) { return !validRange(a, from, to, key); }

    @Predicate
    static boolean located(int[] a, int from, int to, int key, int result, Throwable e) {
        return implies(isVoid(e),
            result < 0 ? absent(a, from, to, key) : from <= result && result < to && a[result] == key);
    }

    @Require("sorted")
    @Raise(exception = IllegalArgumentException.class, when = "invalidRange")
    @Return(when = "validRange")
    @Ensure("located")
    public static int search(int[] a, int from, int to, int key) {
        if (from < 0 || from > to || to > a.length) {
            throw new IllegalArgumentException("no such range");
        }
        int low = from;
        int high = to;
        while (low < high) {
            invariant(from <= low && low <= high && high <= to);
            invariant(absent(a, from, low, key) && absent(a, high, to, key));
            int middle = low + (high - low) / 2;
            int found = a[middle];
            if (found == key) {
                return middle;
            } else if (found < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return -1;
    }
}
