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

/** Which characters are letters or digits depends on the version of Unicode, so only ASCII is spelt out. */
@Attach(Character.class)
abstract class CharacterSpec {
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
    @Predicate boolean text(String result) { return result != null && result.length() > 0; }

    @Return @Modifies({}) @Ensure("valueText") static native String toString(char value);
    @Predicate static boolean valueText(char value, String result) { return result != null && result.length() > 0; }

    @Pure static boolean digit(char c) { return '0' <= c & c <= '9'; }
    @Pure static boolean upper(char c) { return 'A' <= c & c <= 'Z'; }
    @Pure static boolean lower(char c) { return 'a' <= c & c <= 'z'; }

    @Pure @Reads({}) @Return @Ensure("testsDigit") static native boolean isDigit(char c);
    @Predicate static boolean testsDigit(char c, boolean result) { return c > 127 | result == digit(c); }

    @Pure @Reads({}) @Return @Ensure("testsLetter") static native boolean isLetter(char c);
    @Predicate static boolean testsLetter(char c, boolean result) { return c > 127 | result == (upper(c) | lower(c)); }

    @Pure @Reads({}) @Return @Ensure("testsLetterOrDigit") static native boolean isLetterOrDigit(char c);
    @Predicate static boolean testsLetterOrDigit(char c, boolean result) {
        return c > 127 | result == (upper(c) | lower(c) | digit(c));
    }

    @Pure @Reads({}) @Return @Ensure("testsUpperCase") static native boolean isUpperCase(char c);
    @Predicate static boolean testsUpperCase(char c, boolean result) { return c > 127 | result == upper(c); }

    @Pure @Reads({}) @Return @Ensure("testsLowerCase") static native boolean isLowerCase(char c);
    @Predicate static boolean testsLowerCase(char c, boolean result) { return c > 127 | result == lower(c); }

    @Pure @Reads({}) @Return @Ensure("testsWhitespace") static native boolean isWhitespace(char c);
    @Predicate static boolean testsWhitespace(char c, boolean result) {
        return c > 127 | result == (9 <= c & c <= 13 | 28 <= c & c <= ' ');
    }

    @Pure @Reads({}) @Return @Ensure("raised") static native char toUpperCase(char c);
    @Predicate static boolean raised(char c, char result) { return c > 127 | result == (lower(c) ? c - 32 : c); }

    @Pure @Reads({}) @Return @Ensure("lowered") static native char toLowerCase(char c);
    @Predicate static boolean lowered(char c, char result) { return c > 127 | result == (upper(c) ? c + 32 : c); }

    @Pure @Reads({}) @Return @Ensure("numeral") static native int getNumericValue(char c);
    @Predicate static boolean numeral(char c, int result) { return implies(digit(c), result == c - '0'); }
}
