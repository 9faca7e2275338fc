package byteback.specs.lang;

import static byteback.annotations.Operator.identical;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.specs.Values.doubleOf;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.ByText;

@Attach(Double.class)
abstract class DoubleSpec {
    @Return @Modifies({}) @Ensure("made") DoubleSpec(double value) {}
    @Predicate boolean made(double value) { return identical(doubleOf(this), value); }

    @Pure @Reads({}) @Return @Ensure("asDouble") abstract double doubleValue();
    @Predicate boolean asDouble(double result) { return identical(result, doubleOf(this)); }

    @Pure @Reads({}) @Return @Ensure("asInt") abstract int intValue();
    @Predicate boolean asInt(int result) { return result == (int) doubleOf(this); }

    @Pure @Reads({}) @Return @Ensure("asLong") abstract long longValue();
    @Predicate boolean asLong(long result) { return result == (long) doubleOf(this); }

    @Pure @Reads({}) @Return @Ensure("asFloat") abstract float floatValue();
    @Predicate boolean asFloat(float result) { return identical(result, (float) doubleOf(this)); }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Double valueOf(double value);
    @Predicate static boolean boxed(double value, Double result) {
        return result != null & identical(doubleOf(result), value);
    }

    @Override @Pure @Reads({}) @Return @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return result == (other instanceof Double & identical(doubleOf(other), doubleOf(this)));
    }

    @Override @Pure @Reads({}) @Return public abstract int hashCode();
    @Pure @Reads({}) @Return static native int hashCode(double value);

    @Pure @Reads({}) @Return @Ensure("order") static native int compare(double a, double b);
    @Predicate static boolean order(double a, double b, int result) {
        return implies(a < b, result < 0) & implies(a > b, result > 0) & result == 0 == identical(a, b);
    }

    @Pure @Reads({}) @Return(when = "present") @Ensure("boxOrder")
    @Raise(exception = NullPointerException.class, when = "missing")
    abstract int compareTo(Double other);
    @Predicate boolean present(Double other) { return other != null; }
    @Predicate boolean missing(Double other) { return other == null; }
    @Predicate boolean boxOrder(Double other, int result) {
        return other == null || order(doubleOf(this), doubleOf(other), result);
    }

    @Override @Return @Modifies({}) @Ensure("text") public abstract String toString();
    @Predicate boolean text(String result) { return result != null && result.length() > 0; }

    @Return @Modifies({}) @Ensure("valueText") static native String toString(double value);
    @Predicate static boolean valueText(double value, String result) { return result != null && result.length() > 0; }

    @Pure @Reads({}) @ByText @Raise(exception = NumberFormatException.class, when = "empty") @Ensure("malformed")
    static native double parseDouble(String text);

    @Modifies({}) @Raise(exception = NumberFormatException.class, when = "empty")
    @Ensure("malformed") @Ensure("parsed")
    static native Double valueOf(String text);
    @Predicate static boolean empty(String text) { return text != null && text.length() == 0; }
    @Predicate static boolean parsed(String text, Double result) { return result != null; }
    @Predicate static boolean malformed(String text, Throwable thrown) {
        return isVoid(thrown) | text == null | thrown instanceof NumberFormatException;
    }

    @Pure @Reads({}) @Return @Ensure("notANumber") static native boolean isNaN(double value);
    @Predicate static boolean notANumber(double value, boolean result) { return result == (value != value); }

    @Pure @Reads({}) @Return @Ensure("boxedNotANumber") abstract boolean isNaN();
    @Predicate boolean boxedNotANumber(boolean result) { return notANumber(doubleOf(this), result); }

    @Pure @Reads({}) @Return @Ensure("infinite") static native boolean isInfinite(double value);
    @Predicate static boolean infinite(double value, boolean result) {
        return result == (value < -Double.MAX_VALUE | value > Double.MAX_VALUE);
    }

    @Pure @Reads({}) @Return @Ensure("finite") static native boolean isFinite(double value);
    @Predicate static boolean finite(double value, boolean result) {
        return result == (-Double.MAX_VALUE <= value & value <= Double.MAX_VALUE);
    }

    @Pure @Reads({}) @Return static native long doubleToLongBits(double value);
}
