package paper;

import static byteback.annotations.Contract.invariant;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;

/** The sum of an array, which wraps around as its definition does. */
public class Sum {
    @Pure
    static int sumBefore(int[] a, int end) {
        return end <= 0 ? 0 : sumBefore(a, end - 1) + a[end - 1];
    }

    @Predicate static boolean empty(int[] a) { return a == null || a.length == 0; }
    @Predicate static boolean filled(int[] a) { return !empty(a); }
    @Predicate static boolean isSum(int[] a, int result) { return empty(a) || result == sumBefore(a, a.length); }

    @Raise(exception = IllegalArgumentException.class, when = "empty")
    @Return(when = "filled")
    @Ensure("isSum")
    public static int sum(int[] a) {
        if (a == null || a.length == 0) {
            throw new IllegalArgumentException("nothing to add");
        }
        int total = 0;
        for (int i = 0; i < a.length; i++) {
            invariant(total == sumBefore(a, i));
            total += a[i];
        }
        return total;
    }
}
