package byteback.specs.arrays;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.exists;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.isFresh;
import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import java.util.Arrays;

@Attach(Arrays.class)
abstract class ByteArraysSpec {
    @Predicate static boolean present(byte[] a) { return a != null; }

    @Return(when = "fillable") @Modifies("arg0[*]") @Ensure("filled")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native void fill(byte[] a, byte value);
    @Predicate static boolean fillable(byte[] a, byte value) { return a != null; }
    @Predicate static boolean missing(byte[] a, byte value) { return a == null; }
    @Predicate static boolean filled(byte[] a, byte value, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), forall(k, implies(0 <= k & k < a.length, a[k] == value)));
    }

    @Return(when = "inside") @Modifies("arg0[arg1..arg2]") @Ensure("filledBetween")
    @Raise(exception = IllegalArgumentException.class, when = "reversed")
    @Raise(exception = ArrayIndexOutOfBoundsException.class, when = "outside")
    static native void fill(byte[] a, int from, int to, byte value);
    @Predicate static boolean inside(byte[] a, int from, int to, byte value) {
        return a != null & 0 <= from & from <= to & to <= a.length;
    }
    @Predicate static boolean reversed(byte[] a, int from, int to, byte value) { return a != null & from > to; }
    @Predicate static boolean outside(byte[] a, int from, int to, byte value) {
        return a != null & from <= to & (from < 0 | to > a.length);
    }
    @Predicate static boolean filledBetween(byte[] a, int from, int to, byte value, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), a != null & 0 <= from & from <= to & to <= a.length
            & forall(k, implies(from <= k & k < to, a[k] == value)));
    }

    @Return(when = "copyable") @Modifies({}) @Ensure("copied")
    @Raise(exception = NegativeArraySizeException.class, when = "negative")
    @Raise(exception = NullPointerException.class, when = "noOriginal")
    static native byte[] copyOf(byte[] a, int length);
    @Predicate static boolean copyable(byte[] a, int length) { return a != null & length >= 0; }
    @Predicate static boolean negative(byte[] a, int length) { return a != null & length < 0; }
    @Predicate static boolean noOriginal(byte[] a, int length) { return a == null & length >= 0; }
    @Predicate static boolean copied(byte[] a, int length, byte[] result, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), a != null & isFresh(result) & result.length == length
            & forall(k, implies(0 <= k & k < length, result[k] == (k < a.length ? a[k] : 0))));
    }

    @Return(when = "sliceable") @Modifies({}) @Ensure("sliced")
    @Raise(exception = IllegalArgumentException.class, when = "backwards")
    @Raise(exception = ArrayIndexOutOfBoundsException.class, when = "beyond")
    static native byte[] copyOfRange(byte[] a, int from, int to);
    @Predicate static boolean sliceable(byte[] a, int from, int to) {
        return a != null & 0 <= from & from <= to & from <= a.length;
    }
    @Predicate static boolean backwards(byte[] a, int from, int to) { return a != null & 0 <= to & to < from; }
    @Predicate static boolean beyond(byte[] a, int from, int to) { return a != null & a.length < from & from <= to; }
    @Predicate static boolean sliced(byte[] a, int from, int to, byte[] result) {
        int k = integer();
        return implies(sliceable(a, from, to), isFresh(result) & result.length == to - from
            & forall(k, implies(0 <= k & k < to - from,
                result[k] == (k < a.length - from ? a[from + k] : 0))));
    }

    @Pure @Return @Ensure("equality") static native boolean equals(byte[] a, byte[] b);
    @Predicate static boolean equality(byte[] a, byte[] b, boolean result) {
        int k = integer();
        return result == (a == b | a != null & b != null & a.length == b.length
            & forall(k, implies(0 <= k & k < a.length, a[k] == b[k])));
    }

    @Return @Modifies({}) static native int hashCode(byte[] a);

    @Return @Modifies({}) @Ensure("text") static native String toString(byte[] a);
    @Predicate static boolean text(byte[] a, String result) { return result != null; }

    @Pure static boolean isSorted(byte[] a, int from, int to) {
        int i = integer();
        int j = integer();
        return forall(i, forall(j, implies(from <= i & i < j & j < to, a[i] <= a[j])));
    }

    @Return(when = "present") @Modifies("arg0[*]") @Ensure("sorted") static native void sort(byte[] a);
    @Predicate static boolean sorted(byte[] a) {
        int k = integer();
        int j = integer();
        return a == null | isSorted(a, 0, a.length)
            & forall(k, implies(0 <= k & k < a.length, exists(j, 0 <= j & j < a.length & a[k] == old(a[j]))));
    }

    @Return(when = "sortable") @Modifies("arg0[arg1..arg2]") @Ensure("sortedBetween")
    static native void sort(byte[] a, int from, int to);
    @Predicate static boolean sortable(byte[] a, int from, int to) {
        return a != null & 0 <= from & from <= to & to <= a.length;
    }
    @Predicate static boolean sortedBetween(byte[] a, int from, int to) {
        return implies(sortable(a, from, to), isSorted(a, from, to));
    }

    @Return(when = "searchable") @Modifies({}) @Ensure("located")
    static native int binarySearch(byte[] a, byte key);
    @Predicate static boolean searchable(byte[] a, byte key) { return a != null; }
    @Predicate static boolean located(byte[] a, byte key, int result) {
        int k = integer();
        int gap = -(result + 1);
        boolean divides = forall(k, implies(0 <= k & k < a.length, k < gap ? a[k] < key : a[k] > key));
        return a == null | (result >= 0 ? result < a.length & a[result] == key
            : gap <= a.length & implies(isSorted(a, 0, a.length), divides));
    }
}
