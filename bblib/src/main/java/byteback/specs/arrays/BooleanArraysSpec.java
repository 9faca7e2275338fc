package byteback.specs.arrays;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.isFresh;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import java.util.Arrays;

@Attach(Arrays.class)
abstract class BooleanArraysSpec {
    @Return(when = "fillable") @Modifies("arg0[*]") @Ensure("filled")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native void fill(boolean[] a, boolean value);
    @Predicate static boolean fillable(boolean[] a, boolean value) { return a != null; }
    @Predicate static boolean missing(boolean[] a, boolean value) { return a == null; }
    @Predicate static boolean filled(boolean[] a, boolean value, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), forall(k, implies(0 <= k & k < a.length, a[k] == value)));
    }

    @Return(when = "inside") @Modifies("arg0[arg1..arg2]") @Ensure("filledBetween")
    @Raise(exception = IllegalArgumentException.class, when = "reversed")
    @Raise(exception = ArrayIndexOutOfBoundsException.class, when = "outside")
    static native void fill(boolean[] a, int from, int to, boolean value);
    @Predicate static boolean inside(boolean[] a, int from, int to, boolean value) {
        return a != null & 0 <= from & from <= to & to <= a.length;
    }
    @Predicate static boolean reversed(boolean[] a, int from, int to, boolean value) { return a != null & from > to; }
    @Predicate static boolean outside(boolean[] a, int from, int to, boolean value) {
        return a != null & from <= to & (from < 0 | to > a.length);
    }
    @Predicate static boolean filledBetween(boolean[] a, int from, int to, boolean value, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), a != null & 0 <= from & from <= to & to <= a.length
            & forall(k, implies(from <= k & k < to, a[k] == value)));
    }

    @Return(when = "copyable") @Modifies({}) @Ensure("copied")
    @Raise(exception = NegativeArraySizeException.class, when = "negative")
    @Raise(exception = NullPointerException.class, when = "noOriginal")
    static native boolean[] copyOf(boolean[] a, int length);
    @Predicate static boolean copyable(boolean[] a, int length) { return a != null & length >= 0; }
    @Predicate static boolean negative(boolean[] a, int length) { return a != null & length < 0; }
    @Predicate static boolean noOriginal(boolean[] a, int length) { return a == null & length >= 0; }
    @Predicate static boolean copied(boolean[] a, int length, boolean[] result, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), a != null & isFresh(result) & result.length == length
            & forall(k, implies(0 <= k & k < length, result[k] == (k < a.length ? a[k] : false))));
    }

    @Return(when = "sliceable") @Modifies({}) @Ensure("sliced")
    @Raise(exception = IllegalArgumentException.class, when = "backwards")
    @Raise(exception = ArrayIndexOutOfBoundsException.class, when = "beyond")
    static native boolean[] copyOfRange(boolean[] a, int from, int to);
    @Predicate static boolean sliceable(boolean[] a, int from, int to) {
        return a != null & 0 <= from & from <= to & from <= a.length;
    }
    @Predicate static boolean backwards(boolean[] a, int from, int to) { return a != null & 0 <= to & to < from; }
    @Predicate static boolean beyond(boolean[] a, int from, int to) { return a != null & a.length < from & from <= to; }
    @Predicate static boolean sliced(boolean[] a, int from, int to, boolean[] result) {
        int k = integer();
        return implies(sliceable(a, from, to), isFresh(result) & result.length == to - from
            & forall(k, implies(0 <= k & k < to - from,
                result[k] == (k < a.length - from ? a[from + k] : false))));
    }

    @Pure @Return @Ensure("equality") static native boolean equals(boolean[] a, boolean[] b);
    @Predicate static boolean equality(boolean[] a, boolean[] b, boolean result) {
        int k = integer();
        return result == (a == b | a != null & b != null & a.length == b.length
            & forall(k, implies(0 <= k & k < a.length, a[k] == b[k])));
    }

    @Return @Modifies({}) static native int hashCode(boolean[] a);

    @Return @Modifies({}) @Ensure("text") static native String toString(boolean[] a);
    @Predicate static boolean text(boolean[] a, String result) { return result != null; }
}
