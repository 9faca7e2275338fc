package byteback.specs.lang;

import static byteback.annotations.Operator.identical;
import static byteback.annotations.Operator.isVoid;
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
import byteback.specs.Facts.ByText;

@Attach(Byte.class)
abstract class ByteSpec {
    @Return @Modifies({}) @Ensure("made") ByteSpec(byte value) {}
    @Predicate boolean made(byte value) { return intOf(this) == value; }

    @Pure @Reads({}) @Return @Ensure("asByte") abstract byte byteValue();
    @Predicate boolean asByte(byte result) { return result == intOf(this); }

    @Pure @Reads({}) @Return @Ensure("asInt") abstract int intValue();
    @Predicate boolean asInt(int result) { return result == intOf(this); }

    @Pure @Reads({}) @Return @Ensure("asLong") abstract long longValue();
    @Predicate boolean asLong(long result) { return result == intOf(this); }

    @Pure @Reads({}) @Return @Ensure("asFloat") abstract float floatValue();
    @Predicate boolean asFloat(float result) { return identical(result, (float) intOf(this)); }

    @Pure @Reads({}) @Return @Ensure("asDouble") abstract double doubleValue();
    @Predicate boolean asDouble(double result) { return identical(result, (double) intOf(this)); }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Byte valueOf(byte value);
    @Predicate static boolean boxed(byte value, Byte result) {
        return result != null & intOf(result) == value & result == cachedBox(Byte.class, value);
    }

    @Override @Pure @Reads({}) @Return @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return result == (other instanceof Byte & intOf(other) == intOf(this));
    }

    @Override @Pure @Reads({}) @Return @Ensure("hashed") public abstract int hashCode();
    @Predicate boolean hashed(int result) { return result == intOf(this); }
    @Pure @Reads({}) @Return static native int hashCode(byte value);

    @Pure @Reads({}) @Return @Ensure("order") static native int compare(byte a, byte b);
    @Predicate static boolean order(byte a, byte b, int result) { return result < 0 == a < b & result > 0 == a > b; }

    @Pure @Reads({}) @Return(when = "present") @Ensure("boxOrder")
    @Raise(exception = NullPointerException.class, when = "missing")
    abstract int compareTo(Byte other);
    @Predicate boolean present(Byte other) { return other != null; }
    @Predicate boolean missing(Byte other) { return other == null; }
    @Predicate boolean boxOrder(Byte other, int result) {
        return other == null || order((byte) intOf(this), (byte) intOf(other), result);
    }

    @Override @Return @Modifies({}) @Ensure("text") public abstract String toString();
    @Predicate boolean text(String result) { return result != null && result.length() > 0; }

    @Return @Modifies({}) @Ensure("valueText") static native String toString(byte value);
    @Predicate static boolean valueText(byte value, String result) { return result != null && result.length() > 0; }

    @Pure @Reads({}) @ByText @Raise(exception = NumberFormatException.class, when = "empty") @Ensure("malformed")
    static native byte parseByte(String text);

    @Modifies({}) @Raise(exception = NumberFormatException.class, when = "empty")
    @Ensure("malformed") @Ensure("parsed")
    static native Byte valueOf(String text);
    @Predicate static boolean empty(String text) { return text == null || text.length() == 0; }
    @Predicate static boolean parsed(String text, Byte result) { return result != null; }
    @Predicate static boolean malformed(String text, Throwable thrown) {
        return isVoid(thrown) | thrown instanceof NumberFormatException;
    }

    @Pure @Reads({}) @Return @Ensure("unsigned") static native int toUnsignedInt(byte value);
    @Predicate static boolean unsigned(byte value, int result) { return result == (value < 0 ? value + 0x100 : value); }

    @Pure @Reads({}) @Return @Ensure("unsignedLong") static native long toUnsignedLong(byte value);
    @Predicate static boolean unsignedLong(byte value, long result) {
        return result == (value < 0 ? value + 0x100 : value);
    }
}
