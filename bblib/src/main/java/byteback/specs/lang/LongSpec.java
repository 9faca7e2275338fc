package byteback.specs.lang;

import static byteback.annotations.Operator.identical;
import static byteback.annotations.Operator.implies;
import static byteback.specs.Values.cachedBox;
import static byteback.specs.Values.longOf;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;

@Attach(Long.class)
abstract class LongSpec {
    @Return @Modifies({}) @Ensure("made") LongSpec(long value) {}
    @Predicate boolean made(long value) { return longOf(this) == value; }

    @Pure @Reads({}) @Return @Ensure("asLong") abstract long longValue();
    @Predicate boolean asLong(long result) { return result == longOf(this); }

    @Pure @Reads({}) @Return @Ensure("asInt") abstract int intValue();
    @Predicate boolean asInt(int result) { return result == (int) longOf(this); }

    @Pure @Reads({}) @Return @Ensure("asFloat") abstract float floatValue();
    @Predicate boolean asFloat(float result) { return identical(result, (float) longOf(this)); }

    @Pure @Reads({}) @Return @Ensure("asDouble") abstract double doubleValue();
    @Predicate boolean asDouble(double result) { return identical(result, (double) longOf(this)); }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Long valueOf(long value);
    @Predicate static boolean boxed(long value, Long result) {
        return result != null & longOf(result) == value
            & implies(-128 <= value & value <= 127, result == cachedBox(Long.class, (int) value));
    }

    @Override @Pure @Reads({}) @Return @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return result == (other instanceof Long & longOf(other) == longOf(this));
    }

    @Override @Pure @Reads({}) @Return public abstract int hashCode();
    @Pure @Reads({}) @Return static native int hashCode(long value);

    @Pure @Reads({}) @Return @Ensure("order") static native int compare(long a, long b);
    @Predicate static boolean order(long a, long b, int result) { return result == (a < b ? -1 : a == b ? 0 : 1); }

    @Pure @Reads({}) @Return(when = "present") @Ensure("boxOrder")
    @Raise(exception = NullPointerException.class, when = "missing")
    abstract int compareTo(Long other);
    @Predicate boolean present(Long other) { return other != null; }
    @Predicate boolean missing(Long other) { return other == null; }
    @Predicate boolean boxOrder(Long other, int result) {
        return other == null || order(longOf(this), longOf(other), result);
    }

    @Pure @Reads({}) @Return @Ensure("sign") static native int signum(long value);
    @Predicate static boolean sign(long value, int result) { return result == (value < 0 ? -1 : value > 0 ? 1 : 0); }

    @Pure @Reads({}) @Return @Ensure("larger") static native long max(long a, long b);
    @Predicate static boolean larger(long a, long b, long result) { return result == (a >= b ? a : b); }

    @Pure @Reads({}) @Return @Ensure("smaller") static native long min(long a, long b);
    @Predicate static boolean smaller(long a, long b, long result) { return result == (a <= b ? a : b); }

    @Pure @Reads({}) @Return @Ensure("total") static native long sum(long a, long b);
    @Predicate static boolean total(long a, long b, long result) { return result == a + b; }

    @Pure @Reads({}) @Return @Ensure("ones") static native int bitCount(long value);
    @Predicate static boolean ones(long value, int result) {
        return 0 <= result & result <= 64 & result == 0 == (value == 0);
    }

    @Pure @Reads({}) @Return @Ensure("zeros") static native int numberOfLeadingZeros(long value);
    @Pure @Reads({}) @Return @Ensure("zeros") static native int numberOfTrailingZeros(long value);
    @Predicate static boolean zeros(long value, int result) {
        return 0 <= result & result <= 64 & result == 64 == (value == 0);
    }

    @Pure @Reads({}) @Return static native long highestOneBit(long value);
    @Pure @Reads({}) @Return static native long reverse(long value);
    @Pure @Reads({}) @Return static native long rotateLeft(long value, int distance);
    @Pure @Reads({}) @Return static native long rotateRight(long value, int distance);
    @Pure @Reads({}) @Return static native long lowestOneBit(long value);
    @Pure @Reads({}) @Return static native long reverseBytes(long value);

    @Pure @Reads({}) @Return @Ensure("unsignedOrder") static native int compareUnsigned(long a, long b);
    @Predicate static boolean unsignedOrder(long a, long b, int result) {
        return a < 0 == b < 0 ? order(a, b, result) : order(b, a, result);
    }
}
