package byteback.specs.arrays;

import static byteback.Spec.isPermutationOfOld;
import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.isFresh;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.ownsContents;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Facts.Kept.VIEW;
import static byteback.specs.Values.allPrintPlainly;
import static byteback.specs.Views.behind;
import static byteback.specs.Views.isFixedSize;
import static byteback.specs.Views.isOverridden;
import static byteback.specs.Views.isSteady;
import static byteback.specs.Views.isSuspect;
import static byteback.specs.Views.showsArray;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Exact;
import byteback.specs.Facts.Keeps;
import java.util.Arrays;
import java.util.List;

@Attach(Arrays.class)
abstract class ObjectArraysSpec {
    /** The cases in which a store is sure not to throw ArrayStoreException. */
    @Pure static boolean storable(Object[] a, Object value) {
        return value == null | (Object) a.getClass() == Object[].class
            | a instanceof String[] & value instanceof String | a instanceof Integer[] & value instanceof Integer;
    }

    @Keeps(ELEMENTS) @Return(when = "fillable") @Modifies("arg0[*]") @Ensure("filled")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native void fill(Object[] a, Object value);
    @Predicate static boolean fillable(Object[] a, Object value) { return a != null & storable(a, value); }
    @Predicate static boolean missing(Object[] a, Object value) { return a == null; }
    @Predicate static boolean filled(Object[] a, Object value, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), forall(k, implies(0 <= k & k < a.length, a[k] == value)));
    }

    @Keeps(ELEMENTS) @Return(when = "inside") @Modifies("arg0[arg1..arg2]") @Ensure("filledBetween")
    @Raise(exception = IllegalArgumentException.class, when = "reversed")
    @Raise(exception = ArrayIndexOutOfBoundsException.class, when = "outside")
    static native void fill(Object[] a, int from, int to, Object value);
    @Predicate static boolean inside(Object[] a, int from, int to, Object value) {
        return a != null & 0 <= from & from <= to & to <= a.length & storable(a, value);
    }
    @Predicate static boolean reversed(Object[] a, int from, int to, Object value) { return a != null & from > to; }
    @Predicate static boolean outside(Object[] a, int from, int to, Object value) {
        return a != null & from <= to & (from < 0 | to > a.length);
    }
    @Predicate static boolean filledBetween(Object[] a, int from, int to, Object value, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), a != null & 0 <= from & from <= to & to <= a.length
            & forall(k, implies(from <= k & k < to, a[k] == value)));
    }

    @Keeps(ELEMENTS) @Return(when = "copyable") @Modifies({}) @Ensure("copied")
    @Raise(exception = NegativeArraySizeException.class, when = "negative")
    @Raise(exception = NullPointerException.class, when = "noOriginal")
    static native Object[] copyOf(Object[] a, int length);
    @Predicate static boolean copyable(Object[] a, int length) { return a != null & length >= 0; }
    @Predicate static boolean negative(Object[] a, int length) { return a != null & length < 0; }
    @Predicate static boolean noOriginal(Object[] a, int length) { return a == null & length >= 0; }
    @Predicate static boolean copied(Object[] a, int length, Object[] result, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), a != null & isFresh(result) & result.length == length
            & result.getClass() == a.getClass()
            & forall(k, implies(0 <= k & k < length, result[k] == (k < a.length ? a[k] : null))));
    }

    @Keeps(ELEMENTS) @Return(when = "sliceable") @Modifies({}) @Ensure("sliced")
    @Raise(exception = IllegalArgumentException.class, when = "backwards")
    @Raise(exception = ArrayIndexOutOfBoundsException.class, when = "beyond")
    static native Object[] copyOfRange(Object[] a, int from, int to);
    @Predicate static boolean sliceable(Object[] a, int from, int to) {
        return a != null & 0 <= from & from <= to & from <= a.length;
    }
    @Predicate static boolean backwards(Object[] a, int from, int to) { return a != null & 0 <= to & to < from; }
    @Predicate static boolean beyond(Object[] a, int from, int to) { return a != null & a.length < from & from <= to; }
    @Predicate static boolean sliced(Object[] a, int from, int to, Object[] result) {
        int k = integer();
        return implies(sliceable(a, from, to), isFresh(result) & result.length == to - from
            & result.getClass() == a.getClass()
            & forall(k, implies(0 <= k & k < to - from,
                result[k] == (k < a.length - from ? a[from + k] : null))));
    }

    @Keeps(ELEMENTS) @Return(when = "sortable") @Modifies(value = "arg0[*]", when = "sortable") @Ensure("rearranged")
    static native void sort(Object[] a);
    @Predicate static boolean sortable(Object[] a) {
        int k = integer();
        return (a instanceof String[] | a instanceof Integer[] | a instanceof Long[])
            & forall(k, implies(0 <= k & k < a.length, a[k] != null));
    }
    @Exact @Predicate static boolean rearranged(Object[] a) { return implies(old(sortable(a)), isPermutationOfOld(a)); }

    @Return(when = "printable") @Modifies(value = {}, when = "printable") @Ensure("text")
    static native String toString(Object[] a);
    @Predicate static boolean printable(Object[] a) { return allPrintPlainly(a); }
    @Predicate static boolean text(Object[] a, String result) { return result != null; }

    @Keeps(VIEW) @Return(when = "present") @Modifies({}) @Ensure("viewed") static native List<?> asList(Object[] a);
    @Predicate static boolean present(Object[] a) { return a != null; }
    @Predicate static boolean viewed(Object[] a, List<?> result) {
        int k = integer();
        return implies(a != null, isFresh(result) & !ownsContents(result) & sizeOf(result) == a.length
            & !isOverridden(result) & !isSuspect(result) & isSteady(result) & isFixedSize(result)
            & behind(result) == a & showsArray(result)
            & forall(k, implies(0 <= k & k < a.length, elementOf(result, k) == a[k])));
    }
}
