package byteback.specs.util;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Facts.Kept.VIEW;
import static byteback.specs.Texts.differSomewhere;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.printsPlainly;
import static byteback.specs.Values.same;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Detail;
import byteback.specs.Facts.Keeps;
import java.util.Objects;
import java.util.function.Supplier;

@Attach(Objects.class)
abstract class ObjectsSpec {
    @Keeps(VIEW) @Pure @Reads({}) @Return(when = "present") @Ensure("itself")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native Object requireNonNull(Object value);
    @Predicate static boolean present(Object value) { return value != null; }
    @Predicate static boolean missing(Object value) { return value == null; }
    @Predicate static boolean itself(Object value, Object result) { return result == value; }

    @Keeps(VIEW) @Pure @Reads({}) @Return(when = "present") @Ensure("itself")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native Object requireNonNull(Object value, String message);
    @Predicate static boolean present(Object value, String message) { return value != null; }
    @Predicate static boolean missing(Object value, String message) { return value == null; }
    @Predicate static boolean itself(Object value, String message, Object result) { return result == value; }

    @Return(when = "unasked") @Modifies(value = {}, when = "unasked") @Ensure("demanded")
    static native Object requireNonNull(Object value, Supplier<?> message);
    @Predicate static boolean unasked(Object value, Supplier<?> message) { return value != null; }
    @Predicate static boolean demanded(Object value, Supplier<?> message, Object result, Throwable thrown) {
        return implies(isVoid(thrown), value != null & result == value);
    }

    @Pure @Reads({}) @Return(when = "either") @Ensure("chosen")
    @Raise(exception = NullPointerException.class, when = "neither")
    static native Object requireNonNullElse(Object value, Object other);
    @Predicate static boolean either(Object value, Object other) { return value != null | other != null; }
    @Predicate static boolean neither(Object value, Object other) { return value == null & other == null; }
    @Predicate static boolean chosen(Object value, Object other, Object result) {
        return result == (value != null ? value : other);
    }

    @Pure @Reads({}) @Return @Ensure("absence") static native boolean isNull(Object value);
    @Predicate static boolean absence(Object value, boolean result) { return result == (value == null); }

    @Pure @Reads({}) @Return @Ensure("presence") static native boolean nonNull(Object value);
    @Predicate static boolean presence(Object value, boolean result) { return result == (value != null); }

    @Pure @Return(when = "comparable") @Modifies(value = {}, when = "comparable") @Ensure("equality")
    @Ensure("differing") static native boolean equals(Object a, Object b);
    @Detail @Predicate static boolean differing(Object a, Object b) { return differSomewhere(a, b); }
    @Predicate static boolean comparable(Object a, Object b) { return a == b | isPlain(a); }
    @Predicate static boolean equality(Object a, Object b, boolean result) {
        return implies(a == b, result) & implies(isPlain(a), result == same(a, b));
    }

    @Return(when = "plain") @Modifies(value = {}, when = "plain") @Ensure("hashed")
    static native int hashCode(Object value);
    @Predicate static boolean plain(Object value) { return isPlain(value); }
    @Predicate static boolean hashed(Object value, int result) { return implies(value == null, result == 0); }

    @Return(when = "allPlain") @Modifies(value = {}, when = "allPlain") static native int hash(Object[] values);
    @Predicate static boolean allPlain(Object[] values) {
        int k = integer();
        return values == null | forall(k, implies(0 <= k & k < values.length, isPlain(values[k])));
    }

    @Return(when = "printable") @Modifies(value = {}, when = "printable") @Ensure("text")
    static native String toString(Object value);
    @Predicate static boolean printable(Object value) { return printsPlainly(value); }
    @Predicate static boolean text(Object value, String result) {
        return implies(printsPlainly(value), result != null);
    }

    @Return(when = "printable") @Modifies(value = {}, when = "printable") @Ensure("textOr")
    static native String toString(Object value, String otherwise);
    @Predicate static boolean printable(Object value, String otherwise) { return printsPlainly(value); }
    @Predicate static boolean textOr(Object value, String otherwise, String result) {
        return value == null ? result == otherwise : implies(printsPlainly(value), result != null);
    }

    @Pure @Reads({}) @Return(when = "inside") @Ensure("index")
    @Raise(exception = IndexOutOfBoundsException.class, when = "outside")
    static native int checkIndex(int index, int length);
    @Predicate static boolean inside(int index, int length) { return 0 <= index & index < length; }
    @Predicate static boolean outside(int index, int length) { return !inside(index, length); }
    @Predicate static boolean index(int index, int length, int result) { return result == index; }

    @Pure @Reads({}) @Return(when = "inside") @Ensure("index")
    @Raise(exception = IndexOutOfBoundsException.class, when = "outside")
    static native long checkIndex(long index, long length);
    @Predicate static boolean inside(long index, long length) { return 0 <= index & index < length; }
    @Predicate static boolean outside(long index, long length) { return !inside(index, length); }
    @Predicate static boolean index(long index, long length, long result) { return result == index; }

    @Pure @Reads({}) @Return(when = "rangeInside") @Ensure("start")
    @Raise(exception = IndexOutOfBoundsException.class, when = "rangeOutside")
    static native int checkFromToIndex(int from, int to, int length);
    @Predicate static boolean rangeInside(int from, int to, int length) {
        return 0 <= from & from <= to & to <= length;
    }
    @Predicate static boolean rangeOutside(int from, int to, int length) { return !rangeInside(from, to, length); }
    @Predicate static boolean start(int from, int extent, int length, int result) { return result == from; }

    @Pure @Reads({}) @Return(when = "spanInside") @Ensure("start")
    @Raise(exception = IndexOutOfBoundsException.class, when = "spanOutside")
    static native int checkFromIndexSize(int from, int size, int length);
    @Predicate static boolean spanInside(int from, int size, int length) {
        return 0 <= from & 0 <= size & (long) from + size <= length;
    }
    @Predicate static boolean spanOutside(int from, int size, int length) { return !spanInside(from, size, length); }
}
