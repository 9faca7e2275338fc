package byteback.specs.lang;

import static byteback.annotations.Operator.implies;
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

@Attach(Boolean.class)
abstract class BooleanSpec {
    @Return @Modifies({}) @Ensure("made") BooleanSpec(boolean value) {}
    @Predicate boolean made(boolean value) { return intOf(this) == (value ? 1 : 0); }

    @Pure @Reads({}) @Return @Ensure("unboxed") abstract boolean booleanValue();
    @Predicate boolean unboxed(boolean result) {
        return intOf(this) == (result ? 1 : 0)
            & implies((Object) this == Boolean.TRUE, result) & implies((Object) this == Boolean.FALSE, !result);
    }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Boolean valueOf(boolean value);
    @Predicate static boolean boxed(boolean value, Boolean result) {
        return result != null & intOf(result) == (value ? 1 : 0) & result == (value ? Boolean.TRUE : Boolean.FALSE);
    }

    @Override @Pure @Reads({}) @Return @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return result == (other instanceof Boolean & (boolean) (Boolean) other == (Boolean) (Object) this);
    }

    @Override @Pure @Reads({}) @Return public abstract int hashCode();
    @Pure @Reads({}) @Return static native int hashCode(boolean value);

    @Pure @Reads({}) @Return @Ensure("order") static native int compare(boolean a, boolean b);
    @Predicate static boolean order(boolean a, boolean b, int result) { return result == (a == b ? 0 : a ? 1 : -1); }

    @Pure @Reads({}) @Return(when = "present") @Ensure("boxOrder")
    @Raise(exception = NullPointerException.class, when = "missing")
    abstract int compareTo(Boolean other);
    @Predicate boolean present(Boolean other) { return other != null; }
    @Predicate boolean missing(Boolean other) { return other == null; }
    @Predicate boolean boxOrder(Boolean other, int result) {
        return other == null || order((Boolean) (Object) this, other, result);
    }

    @Override @Return @Modifies({}) @Ensure("text") public abstract String toString();
    @Predicate boolean text(String result) { return valueText((Boolean) (Object) this, result); }

    @Return @Modifies({}) @Ensure("valueText") static native String toString(boolean value);
    @Predicate static boolean valueText(boolean value, String result) {
        return result != null && result.intern() == (value ? "true" : "false");
    }

    @Pure @Reads({}) @ByText @Return @Ensure("parsed") static native boolean parseBoolean(String text);
    @Predicate static boolean parsed(String text, boolean result) { return result == "true".equalsIgnoreCase(text); }

    @Return @Modifies({}) @Ensure("parsedBox") static native Boolean valueOf(String text);
    @Predicate static boolean parsedBox(String text, Boolean result) {
        return boxed(Boolean.parseBoolean(text), result);
    }
}
