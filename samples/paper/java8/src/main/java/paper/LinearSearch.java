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
import byteback.annotations.Contract.Return;
import java.util.NoSuchElementException;

/** Finds the first place of an object in an array of any class. */
public class LinearSearch {
    @Pure
    static <T> boolean absentBefore(T[] a, T key, int end) {
        int k = integer();
        return forall(k, implies(0 <= k && k < end, a[k] != key));
    }

    @Predicate static <T> boolean missing(T[] a, T key) { return a == null; }
    @Predicate static <T> boolean lacks(T[] a, T key) { return a != null && absentBefore(a, key, a.length); }
    @Predicate static <T> boolean holds(T[] a, T key) { return a != null && !absentBefore(a, key, a.length); }

    @Predicate
    static <T> boolean firstPlace(T[] a, T key, int result, Throwable e) {
        return implies(isVoid(e), 0 <= result && result < a.length && a[result] == key && absentBefore(a, key, result));
    }

    @Raise(exception = NullPointerException.class, when = "missing")
    @Raise(exception = NoSuchElementException.class, when = "lacks")
    @Return(when = "holds")
    @Ensure("firstPlace")
    public static <T> int indexOf(T[] a, T key) {
        for (int i = 0; i < a.length; i++) {
            invariant(a == null || absentBefore(a, key, i));
            if (a[i] == key) {
                return i;
            }
        }
        throw new NoSuchElementException();
    }
}
