package byteback.specs.lang;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.specs.Texts.isDigits;
import static byteback.specs.Texts.isInt;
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
import byteback.specs.Facts.Detail;

/** Between an {@code int} and its digits. */
@Attach(Integer.class)
abstract class IntegerTextSpec {
    @Override @Return @Modifies({}) @Ensure("text") @Ensure("digits") public abstract String toString();
    @Predicate boolean text(String result) { return result != null && result.length() > 0; }
    @Detail @Predicate boolean digits(String result) { return result.intern() == String.valueOf(intOf(this)).intern(); }

    @Pure @ByText @Return @Modifies({}) @Ensure("decimal") @Ensure("decimalText")
    static native String toString(int value);
    @Predicate static boolean decimal(int value, String result) { return StringValueSpec.isDecimal(value, result); }
    @Detail @Predicate static boolean decimalText(int value, String result) {
        return result.intern() == String.valueOf(value).intern();
    }

    @Pure @ByText @Return @Modifies({}) @Ensure("inRadix") static native String toString(int value, int radix);
    @Predicate static boolean inRadix(int value, int radix, String result) { return hasDigits(result, 33); }

    @Pure @ByText @Return @Modifies({}) @Ensure("hexadecimal") static native String toHexString(int value);
    @Predicate static boolean hexadecimal(int value, String result) {
        return hasDigits(result, 8) & result.length() == 1 == (0 <= value & value < 0x10)
            & result.length() <= 2 == (0 <= value & value < 0x100)
            & result.length() <= 4 == (0 <= value & value < 0x10000);
    }

    @Pure @ByText @Return @Modifies({}) @Ensure("unsigned") static native String toBinaryString(int value);
    @Pure @ByText @Return @Modifies({}) @Ensure("unsigned") static native String toOctalString(int value);
    @Pure @ByText @Return @Modifies({}) @Ensure("unsigned") static native String toUnsignedString(int value);
    @Predicate static boolean unsigned(int value, String result) { return hasDigits(result, 32); }

    @Pure static boolean hasDigits(String text, int most) {
        return text != null & 1 <= text.length() & text.length() <= most;
    }

    @Pure @Reads({}) @ByText @Return(when = "wellFormed") @Ensure("parsed")
    @Raise(exception = NumberFormatException.class, when = "malformed")
    static native int parseInt(String text);
    @Predicate static boolean wellFormed(String text) { return isInt(text); }
    @Predicate static boolean malformed(String text) { return !isInt(text); }
    @Predicate static boolean parsed(String text, int result) {
        return implies(text != null & isDigits(text), result >= 0 & implies(text.length() <= 1, result <= 9)
            & implies(text.length() <= 2, result <= 99) & implies(text.length() <= 3, result <= 999)
            & implies(text.length() <= 4, result <= 9999) & implies(text.length() <= 5, result <= 99_999));
    }

    @Return(when = "wellFormed") @Modifies({}) @Ensure("boxed")
    @Raise(exception = NumberFormatException.class, when = "malformed")
    static native Integer valueOf(String text);
    @Predicate static boolean boxed(String text, Integer result) {
        return result != null & intOf(result) == Integer.parseInt(text);
    }

    @Pure @Reads({}) @ByText @Ensure("rejects") static native int parseInt(String text, int radix);
    @Predicate static boolean rejects(String text, int radix, Throwable thrown) {
        return isVoid(thrown) ? text != null && text.length() > 0 : thrown instanceof NumberFormatException;
    }

    @Pure @Reads({}) @ByText @Ensure("rejectsUnsigned") static native int parseUnsignedInt(String text);
    @Predicate static boolean rejectsUnsigned(String text, Throwable thrown) { return rejects(text, 10, thrown); }

    @Modifies({}) @Ensure("decoded") static native Integer decode(String text);
    @Predicate static boolean decoded(String text, Integer result, Throwable thrown) {
        return isVoid(thrown) ? result != null : text == null | thrown instanceof NumberFormatException;
    }
}
