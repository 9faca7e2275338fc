package byteback.specs.lang;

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

@Attach(Character.class)
abstract class CharacterSpec {
    @Return @Modifies({}) @Ensure("made") CharacterSpec(char value) {}
    @Predicate boolean made(char value) { return intOf(this) == value; }

    @Pure @Reads({}) @Return @Ensure("unboxed") abstract char charValue();
    @Predicate boolean unboxed(char result) { return result == intOf(this); }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Character valueOf(char value);
    @Predicate static boolean boxed(char value, Character result) {
        return result != null & intOf(result) == value
            & implies(value <= 127, result == cachedBox(Character.class, value));
    }

    @Override @Pure @Reads({}) @Return @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return result == (other instanceof Character & intOf(other) == intOf(this));
    }

    @Override @Pure @Reads({}) @Return @Ensure("hashed") public abstract int hashCode();
    @Predicate boolean hashed(int result) { return result == intOf(this); }
    @Pure @Reads({}) @Return static native int hashCode(char value);

    @Pure @Reads({}) @Return @Ensure("order") static native int compare(char a, char b);
    @Predicate static boolean order(char a, char b, int result) { return result < 0 == a < b & result > 0 == a > b; }

    @Pure @Reads({}) @Return(when = "present") @Ensure("boxOrder")
    @Raise(exception = NullPointerException.class, when = "missing")
    abstract int compareTo(Character other);
    @Predicate boolean present(Character other) { return other != null; }
    @Predicate boolean missing(Character other) { return other == null; }
    @Predicate boolean boxOrder(Character other, int result) {
        return other == null || order((char) intOf(this), (char) intOf(other), result);
    }

    @Override @Return @Modifies({}) @Ensure("text") public abstract String toString();
    @Predicate boolean text(String result) { return valueText((char) intOf(this), result); }

    @Return @Modifies({}) @Ensure("valueText") static native String toString(char value);
    @Predicate static boolean valueText(char value, String result) {
        return result != null && result.length() == 1 && result.intern() == String.valueOf(value).intern();
    }
}
