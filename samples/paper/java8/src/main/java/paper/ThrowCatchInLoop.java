package paper;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Contract.assertion;
import static byteback.annotations.Contract.invariant;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;

/** An invariant holds when an exception ends an iteration, and when one ends the loop. */
public class ThrowCatchInLoop {
    @Predicate static boolean negative(int value) { return value < 0; }
    @Predicate static boolean natural(int value) { return value >= 0; }

    @Raise(exception = IllegalArgumentException.class, when = "negative")
    @Return(when = "natural")
    static void validate(int value) {
        if (value < 0) {
            throw new IllegalArgumentException();
        }
    }

    @Pure
    static boolean naturalBefore(int[] a, int end) {
        int k = integer();
        return forall(k, implies(0 <= k && k < end, a[k] >= 0));
    }

    @Predicate static boolean present(int[] a) { return a != null; }
    @Predicate static boolean allNatural(int[] a) { return naturalBefore(a, a.length); }

    @Require("present") @Return @Ensure("allNatural")
    public static void repair(int[] a) {
        for (int i = 0; i < a.length; i++) {
            invariant(naturalBefore(a, i));
            try {
                validate(a[i]);
            } catch (IllegalArgumentException e) {
                a[i] = 0;
            }
        }
    }

    @Predicate
    static boolean longestPrefix(int[] a, int result) {
        return naturalBefore(a, result) && (result == a.length || a[result] < 0);
    }

    @Require("present") @Return @Ensure("longestPrefix")
    public static int validPrefix(int[] a) {
        int count = 0;
        try {
            while (count < a.length) {
                invariant(naturalBefore(a, count));
                validate(a[count]);
                count++;
            }
        } catch (IllegalArgumentException e) {
            assertion(count < a.length);
        }
        return count;
    }
}
