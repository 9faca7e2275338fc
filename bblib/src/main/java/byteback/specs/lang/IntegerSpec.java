package byteback.specs.lang;

import static byteback.annotations.Operator.identical;
import static byteback.annotations.Operator.implies;
import static byteback.specs.Values.cachedBox;
import static byteback.specs.Values.intOf;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;

@Attach(Integer.class)
abstract class IntegerSpec {
    @Return @Modifies({}) @Ensure("made") IntegerSpec(int value) {}
    @Predicate boolean made(int value) { return intOf(this) == value; }

    @Pure @Reads({}) @Return @Ensure("asInt") abstract int intValue();
    @Predicate boolean asInt(int result) { return result == intOf(this); }

    @Pure @Reads({}) @Return @Ensure("asLong") abstract long longValue();
    @Predicate boolean asLong(long result) { return result == intOf(this); }

    @Pure @Reads({}) @Return @Ensure("asFloat") abstract float floatValue();
    @Predicate boolean asFloat(float result) { return identical(result, (float) intOf(this)); }

    @Pure @Reads({}) @Return @Ensure("asDouble") abstract double doubleValue();
    @Predicate boolean asDouble(double result) { return identical(result, (double) intOf(this)); }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Integer valueOf(int value);
    @Predicate static boolean boxed(int value, Integer result) {
        return result != null & intOf(result) == value
            & implies(-128 <= value & value <= 127, result == cachedBox(Integer.class, value));
    }

    @Override @Pure @Reads({}) @Return @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return result == (other instanceof Integer & intOf(other) == intOf(this));
    }

    @Override @Pure @Reads({}) @Return @Ensure("hashed") public abstract int hashCode();
    @Predicate boolean hashed(int result) { return result == intOf(this); }
    @Pure @Reads({}) @Return static native int hashCode(int value);

    @Pure @Reads({}) @Return @Ensure("order") static native int compare(int a, int b);
    @Predicate static boolean order(int a, int b, int result) { return result == (a < b ? -1 : a == b ? 0 : 1); }

    @Pure @Reads({}) @Return(when = "present") @Ensure("boxOrder")
    @Raise(exception = NullPointerException.class, when = "missing")
    abstract int compareTo(Integer other);
    @Predicate boolean present(Integer other) { return other != null; }
    @Predicate boolean missing(Integer other) { return other == null; }
    @Predicate boolean boxOrder(Integer other, int result) {
        return other == null || order(intOf(this), intOf(other), result);
    }

    @Pure @Reads({}) @Return @Ensure("sign") static native int signum(int value);
    @Predicate static boolean sign(int value, int result) { return result == (value < 0 ? -1 : value > 0 ? 1 : 0); }

    @Pure @Reads({}) @Return @Ensure("larger") static native int max(int a, int b);
    @Predicate static boolean larger(int a, int b, int result) { return result == (a >= b ? a : b); }

    @Pure @Reads({}) @Return @Ensure("smaller") static native int min(int a, int b);
    @Predicate static boolean smaller(int a, int b, int result) { return result == (a <= b ? a : b); }

    @Pure @Reads({}) @Return @Ensure("total") static native int sum(int a, int b);
    @Predicate static boolean total(int a, int b, int result) { return result == a + b; }

    @Pure @Reads({}) @Return @Ensure("ones") static native int bitCount(int value);
    @Predicate static boolean ones(int value, int result) {
        return 0 <= result & result <= 32 & result == 0 == (value == 0);
    }

    @Pure @Reads({}) @Return @Ensure("zeros") static native int numberOfLeadingZeros(int value);
    @Pure @Reads({}) @Return @Ensure("zeros") static native int numberOfTrailingZeros(int value);
    @Predicate static boolean zeros(int value, int result) {
        return 0 <= result & result <= 32 & result == 32 == (value == 0);
    }

    @Pure @Reads({}) @Return static native int highestOneBit(int value);
    @Pure @Reads({}) @Return static native int reverse(int value);
    @Pure @Reads({}) @Return static native int rotateLeft(int value, int distance);
    @Pure @Reads({}) @Return static native int rotateRight(int value, int distance);
    @Pure @Reads({}) @Return static native int lowestOneBit(int value);
    @Pure @Reads({}) @Return static native int reverseBytes(int value);

    @Pure @Reads({}) @Return @Ensure("unsignedOrder") static native int compareUnsigned(int a, int b);
    @Predicate static boolean unsignedOrder(int a, int b, int result) {
        return a < 0 == b < 0 ? order(a, b, result) : order(b, a, result);
    }

    @Pure @Reads({}) @Return @Ensure("widened") static native long toUnsignedLong(int value);
    @Predicate static boolean widened(int value, long result) {
        return result == (value < 0 ? value + (1L << 32) : value);
    }
}
