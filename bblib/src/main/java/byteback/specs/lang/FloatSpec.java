package byteback.specs.lang;

import static byteback.annotations.Operator.identical;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.specs.Values.floatOf;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.ByText;

@Attach(Float.class)
abstract class FloatSpec {
    @Return @Modifies({}) @Ensure("made") FloatSpec(float value) {}
    @Predicate boolean made(float value) { return identical(floatOf(this), value); }

    @Pure @Reads({}) @Return @Ensure("asFloat") abstract float floatValue();
    @Predicate boolean asFloat(float result) { return identical(result, floatOf(this)); }

    @Pure @Reads({}) @Return @Ensure("asInt") abstract int intValue();
    @Predicate boolean asInt(int result) { return result == (int) floatOf(this); }

    @Pure @Reads({}) @Return @Ensure("asLong") abstract long longValue();
    @Predicate boolean asLong(long result) { return result == (long) floatOf(this); }

    @Pure @Reads({}) @Return @Ensure("asDouble") abstract double doubleValue();
    @Predicate boolean asDouble(double result) { return identical(result, (double) floatOf(this)); }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Float valueOf(float value);
    @Predicate static boolean boxed(float value, Float result) {
        return result != null & identical(floatOf(result), value);
    }

    @Override @Pure @Reads({}) @Return @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return result == (other instanceof Float & identical(floatOf(other), floatOf(this)));
    }

    @Override @Pure @Reads({}) @Return public abstract int hashCode();
    @Pure @Reads({}) @Return static native int hashCode(float value);

    @Pure @Reads({}) @Return @Ensure("order") static native int compare(float a, float b);
    @Predicate static boolean order(float a, float b, int result) {
        return implies(a < b, result < 0) & implies(a > b, result > 0) & result == 0 == identical(a, b);
    }

    @Pure @Reads({}) @Return(when = "present") @Ensure("boxOrder")
    @Raise(exception = NullPointerException.class, when = "missing")
    abstract int compareTo(Float other);
    @Predicate boolean present(Float other) { return other != null; }
    @Predicate boolean missing(Float other) { return other == null; }
    @Predicate boolean boxOrder(Float other, int result) {
        return other == null || order(floatOf(this), floatOf(other), result);
    }

    @Override @Return @Modifies({}) @Ensure("text") public abstract String toString();
    @Predicate boolean text(String result) { return result != null && result.length() > 0; }

    @Return @Modifies({}) @Ensure("valueText") static native String toString(float value);
    @Predicate static boolean valueText(float value, String result) { return result != null && result.length() > 0; }

    @Pure @Reads({}) @ByText @Raise(exception = NumberFormatException.class, when = "empty") @Ensure("malformed")
    static native float parseFloat(String text);

    @Modifies({}) @Raise(exception = NumberFormatException.class, when = "empty")
    @Ensure("malformed") @Ensure("parsed")
    static native Float valueOf(String text);
    @Predicate static boolean empty(String text) { return text != null && text.length() == 0; }
    @Predicate static boolean parsed(String text, Float result) { return result != null; }
    @Predicate static boolean malformed(String text, Throwable thrown) {
        return isVoid(thrown) | text == null | thrown instanceof NumberFormatException;
    }

    @Pure @Reads({}) @Return @Ensure("notANumber") static native boolean isNaN(float value);
    @Predicate static boolean notANumber(float value, boolean result) { return result == (value != value); }

    @Pure @Reads({}) @Return @Ensure("boxedNotANumber") abstract boolean isNaN();
    @Predicate boolean boxedNotANumber(boolean result) { return notANumber(floatOf(this), result); }

    @Pure @Reads({}) @Return @Ensure("infinite") static native boolean isInfinite(float value);
    @Predicate static boolean infinite(float value, boolean result) {
        return result == (value < -Float.MAX_VALUE | value > Float.MAX_VALUE);
    }

    @Pure @Reads({}) @Return @Ensure("finite") static native boolean isFinite(float value);
    @Predicate static boolean finite(float value, boolean result) {
        return result == (-Float.MAX_VALUE <= value & value <= Float.MAX_VALUE);
    }

    @Pure @Reads({}) @Return static native int floatToIntBits(float value);
}
