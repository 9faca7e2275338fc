package paper;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Contract.invariant;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;

/** Reverses an array in place. */
public class ArrayReverse {
    @Predicate static boolean missing(int[] a) { return a == null; }
    @Predicate static boolean present(int[] a) { return a != null; }

    @Predicate
    static boolean reversed(int[] a) {
        int k = integer();
        return a == null || forall(k, implies(0 <= k && k < a.length, a[k] == old(a[a.length - 1 - k])));
    }

    @Raise(exception = IllegalArgumentException.class, when = "missing")
    @Return(when = "present")
    @Ensure("reversed")
    public static void reverse(int[] a) {
        if (a == null) {
            throw new IllegalArgumentException("no array");
        }
        int k = integer();
        int last = a.length - 1;
        for (int i = 0; i < a.length / 2; i++) {
            invariant(forall(k, implies(i <= k && k <= last - i, a[k] == old(a[k]))));
            invariant(forall(k, implies(0 <= k && k < i || last - i < k && k <= last, a[k] == old(a[last - k]))));
            int front = a[i];
            a[i] = a[last - i];
            a[last - i] = front;
        }
    }
}
