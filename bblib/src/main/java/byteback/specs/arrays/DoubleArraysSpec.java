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
abstract class DoubleArraysSpec {
    @Predicate static boolean present(double[] a) { return a != null; }

    @Return(when = "fillable") @Modifies("arg0[*]") @Ensure("filled")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native void fill(double[] a, double value);
    @Predicate static boolean fillable(double[] a, double value) { return a != null; }
    @Predicate static boolean missing(double[] a, double value) { return a == null; }
    @Predicate static boolean filled(double[] a, double value, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), forall(k, implies(0 <= k & k < a.length, identical(a[k], value))));
    }

    @Return(when = "inside") @Modifies("arg0[arg1..arg2]") @Ensure("filledBetween")
    @Raise(exception = IllegalArgumentException.class, when = "reversed")
    @Raise(exception = ArrayIndexOutOfBoundsException.class, when = "outside")
    static native void fill(double[] a, int from, int to, double value);
    @Predicate static boolean inside(double[] a, int from, int to, double value) {
        return a != null & 0 <= from & from <= to & to <= a.length;
    }
    @Predicate static boolean reversed(double[] a, int from, int to, double value) { return a != null & from > to; }
    @Predicate static boolean outside(double[] a, int from, int to, double value) {
        return a != null & from <= to & (from < 0 | to > a.length);
    }
    @Predicate static boolean filledBetween(double[] a, int from, int to, double value, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), a != null & 0 <= from & from <= to & to <= a.length
            & forall(k, implies(from <= k & k < to, identical(a[k], value))));
    }

    @Return(when = "copyable") @Modifies({}) @Ensure("copied")
    @Raise(exception = NegativeArraySizeException.class, when = "negative")
    @Raise(exception = NullPointerException.class, when = "noOriginal")
    static native double[] copyOf(double[] a, int length);
    @Predicate static boolean copyable(double[] a, int length) { return a != null & length >= 0; }
    @Predicate static boolean negative(double[] a, int length) { return a != null & length < 0; }
    @Predicate static boolean noOriginal(double[] a, int length) { return a == null & length >= 0; }
    @Predicate static boolean copied(double[] a, int length, double[] result, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), a != null & isFresh(result) & result.length == length
            & forall(k, implies(0 <= k & k < length, identical(result[k], k < a.length ? a[k] : 0d))));
    }

    @Return(when = "sliceable") @Modifies({}) @Ensure("sliced")
    @Raise(exception = IllegalArgumentException.class, when = "backwards")
    @Raise(exception = ArrayIndexOutOfBoundsException.class, when = "beyond")
    static native double[] copyOfRange(double[] a, int from, int to);
    @Predicate static boolean sliceable(double[] a, int from, int to) {
        return a != null & 0 <= from & from <= to & from <= a.length;
    }
    @Predicate static boolean backwards(double[] a, int from, int to) { return a != null & 0 <= to & to < from; }
    @Predicate static boolean beyond(double[] a, int from, int to) { return a != null & a.length < from & from <= to; }
    @Predicate static boolean sliced(double[] a, int from, int to, double[] result) {
        int k = integer();
        return implies(sliceable(a, from, to), isFresh(result) & result.length == to - from
            & forall(k, implies(0 <= k & k < to - from,
                identical(result[k], k < a.length - from ? a[from + k] : 0d))));
    }

    @Pure @Return @Ensure("equality") static native boolean equals(double[] a, double[] b);
    @Predicate static boolean equality(double[] a, double[] b, boolean result) {
        int k = integer();
        return result == (a == b | a != null & b != null & a.length == b.length
            & forall(k, implies(0 <= k & k < a.length, identical(a[k], b[k]))));
    }

    @Return @Modifies({}) static native int hashCode(double[] a);

    @Return @Modifies({}) @Ensure("text") static native String toString(double[] a);
    @Predicate static boolean text(double[] a, String result) { return result != null; }

    /** NaN, which is not ordered, goes last. */
    @Return(when = "present") @Modifies("arg0[*]") @Ensure("ascending") static native void sort(double[] a);
    @Predicate static boolean ascending(double[] a) {
        int i = integer();
        int j = integer();
        return a == null | forall(i, forall(j, implies(0 <= i & i < j & j < a.length, !(a[i] > a[j]))));
    }
}
