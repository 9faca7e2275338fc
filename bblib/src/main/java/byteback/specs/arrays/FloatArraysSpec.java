package byteback.specs.arrays;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.identical;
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
abstract class FloatArraysSpec {
    @Predicate static boolean present(float[] a) { return a != null; }

    @Return(when = "fillable") @Modifies("arg0[*]") @Ensure("filled")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native void fill(float[] a, float value);
    @Predicate static boolean fillable(float[] a, float value) { return a != null; }
    @Predicate static boolean missing(float[] a, float value) { return a == null; }
    @Predicate static boolean filled(float[] a, float value, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), forall(k, implies(0 <= k & k < a.length, identical(a[k], value))));
    }

    @Return(when = "inside") @Modifies("arg0[arg1..arg2]") @Ensure("filledBetween")
    @Raise(exception = IllegalArgumentException.class, when = "reversed")
    @Raise(exception = ArrayIndexOutOfBoundsException.class, when = "outside")
    static native void fill(float[] a, int from, int to, float value);
    @Predicate static boolean inside(float[] a, int from, int to, float value) {
        return a != null & 0 <= from & from <= to & to <= a.length;
    }
    @Predicate static boolean reversed(float[] a, int from, int to, float value) { return a != null & from > to; }
    @Predicate static boolean outside(float[] a, int from, int to, float value) {
        return a != null & from <= to & (from < 0 | to > a.length);
    }
    @Predicate static boolean filledBetween(float[] a, int from, int to, float value, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), a != null & 0 <= from & from <= to & to <= a.length
            & forall(k, implies(from <= k & k < to, identical(a[k], value))));
    }

    @Return(when = "copyable") @Modifies({}) @Ensure("copied")
    @Raise(exception = NegativeArraySizeException.class, when = "negative")
    @Raise(exception = NullPointerException.class, when = "noOriginal")
    static native float[] copyOf(float[] a, int length);
    @Predicate static boolean copyable(float[] a, int length) { return a != null & length >= 0; }
    @Predicate static boolean negative(float[] a, int length) { return a != null & length < 0; }
    @Predicate static boolean noOriginal(float[] a, int length) { return a == null & length >= 0; }
    @Predicate static boolean copied(float[] a, int length, float[] result, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), a != null & isFresh(result) & result.length == length
            & forall(k, implies(0 <= k & k < length, identical(result[k], k < a.length ? a[k] : 0f))));
    }

    @Return(when = "sliceable") @Modifies({}) @Ensure("sliced")
    @Raise(exception = IllegalArgumentException.class, when = "backwards")
    @Raise(exception = ArrayIndexOutOfBoundsException.class, when = "beyond")
    static native float[] copyOfRange(float[] a, int from, int to);
    @Predicate static boolean sliceable(float[] a, int from, int to) {
        return a != null & 0 <= from & from <= to & from <= a.length;
    }
    @Predicate static boolean backwards(float[] a, int from, int to) { return a != null & 0 <= to & to < from; }
    @Predicate static boolean beyond(float[] a, int from, int to) { return a != null & a.length < from & from <= to; }
    @Predicate static boolean sliced(float[] a, int from, int to, float[] result) {
        int k = integer();
        return implies(sliceable(a, from, to), isFresh(result) & result.length == to - from
            & forall(k, implies(0 <= k & k < to - from,
                identical(result[k], k < a.length - from ? a[from + k] : 0f))));
    }

    @Pure @Return @Ensure("equality") static native boolean equals(float[] a, float[] b);
    @Predicate static boolean equality(float[] a, float[] b, boolean result) {
        int k = integer();
        return result == (a == b | a != null & b != null & a.length == b.length
            & forall(k, implies(0 <= k & k < a.length, identical(a[k], b[k]))));
    }

    @Return @Modifies({}) static native int hashCode(float[] a);

    @Return @Modifies({}) @Ensure("text") static native String toString(float[] a);
    @Predicate static boolean text(float[] a, String result) { return result != null; }

    /** NaN, which is not ordered, goes last. */
    @Return(when = "present") @Modifies("arg0[*]") @Ensure("ascending") static native void sort(float[] a);
    @Predicate static boolean ascending(float[] a) {
        int i = integer();
        int j = integer();
        return a == null | forall(i, forall(j, implies(0 <= i & i < j & j < a.length, !(a[i] > a[j]))));
    }
}
