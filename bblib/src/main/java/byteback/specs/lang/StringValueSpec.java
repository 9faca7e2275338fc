package byteback.specs.lang;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Any.text;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Formats.canFormat;
import static byteback.specs.Formats.formatsQuietly;
import static byteback.specs.Formats.isFormatted;
import static byteback.specs.Texts.isDigits;
import static byteback.specs.Texts.isInt;
import static byteback.specs.Texts.isLong;
import static byteback.specs.Values.intOf;
import static byteback.specs.Values.longOf;
import static byteback.specs.Values.printsPlainly;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.ByText;
import byteback.specs.Facts.Detail;
import byteback.specs.Facts.Keeps;
import java.util.Locale;

/** The methods that print values. */
@Attach(String.class)
abstract class StringValueSpec extends StringModel {
    @Return(when = "printable") @Modifies(value = {}, when = "printable") @Ensure("ofObject") @Ensure("ofBox")
    static native String valueOf(Object value);
    @Predicate static boolean printable(Object value) { return printsPlainly(value); }
    @Predicate static boolean ofObject(Object value, String result) {
        return implies(printsPlainly(value), result != null) & implies(value instanceof String, result == value);
    }
    @Detail @Predicate static boolean ofBox(Object value, String result) {
        return implies(value == null, result.intern() == "null")
            & implies(value instanceof Integer, result.intern() == String.valueOf(intOf(value)).intern())
            & implies(value instanceof Long, result.intern() == String.valueOf(longOf(value)).intern());
    }

    @Pure @ByText @Return @Modifies({}) @Ensure("ofChar") @Ensure("ofCharText")
    static native String valueOf(char value);
    @Predicate static boolean ofChar(char value, String result) { return result != null && result.length() == 1; }
    @Detail @Predicate static boolean ofCharText(char value, String result) { return result.charAt(0) == value; }

    @Pure @ByText @Return @Modifies({}) @Ensure("ofBoolean") @Ensure("ofBooleanText")
    static native String valueOf(boolean value);
    @Predicate static boolean ofBoolean(boolean value, String result) {
        return result != null && result.length() == (value ? 4 : 5);
    }
    @Detail @Predicate static boolean ofBooleanText(boolean value, String result) {
        return result.intern() == (value ? "true" : "false");
    }

    @Pure static boolean isDecimal(long value, String text) {
        int length = text.length();
        return text != null & 1 <= length
            & length <= (Integer.MIN_VALUE <= value & value <= Integer.MAX_VALUE ? 11 : 20)
            & length <= 1 == (0 <= value & value <= 9) & length <= 2 == (-9 <= value & value <= 99)
            & length <= 3 == (-99 <= value & value <= 999) & length <= 4 == (-999 <= value & value <= 9999);
    }

    @Pure static boolean isSigned(long value, String text) {
        char first = text.charAt(0);
        return isDigits(text) == value >= 0 & (value < 0 ? first == '-' : '0' <= first & first <= '9')
            & implies(0 <= value & value <= 9, first - '0' == value);
    }

    @Pure @ByText @Return @Modifies({}) @Ensure("ofInt") @Ensure("ofIntText") static native String valueOf(int value);
    @Predicate static boolean ofInt(int value, String result) { return isDecimal(value, result); }
    @Detail @Predicate static boolean ofIntText(int value, String result) {
        return isInt(result) & Integer.parseInt(result) == value & isSigned(value, result);
    }

    @Pure @ByText @Return @Modifies({}) @Ensure("ofLong") @Ensure("ofLongText")
    static native String valueOf(long value);
    @Predicate static boolean ofLong(long value, String result) { return isDecimal(value, result); }
    @Detail @Predicate static boolean ofLongText(long value, String result) {
        return isLong(result) & Long.parseLong(result) == value & isSigned(value, result);
    }

    @Pure @ByText @Return @Modifies({}) @Ensure("ofFloat") static native String valueOf(float value);
    @Predicate static boolean ofFloat(float value, String result) { return result != null && result.length() >= 3; }

    @Pure @ByText @Return @Modifies({}) @Ensure("ofDouble") static native String valueOf(double value);
    @Predicate static boolean ofDouble(double value, String result) { return result != null && result.length() >= 3; }

    @Return(when = "fitting") @Modifies(value = {}, when = "formattable") @Ensure("printed")
    static native String format(String format, Object[] arguments);
    @Predicate static boolean fitting(String format, Object[] arguments) { return canFormat(format, arguments); }
    @Predicate static boolean formattable(String format, Object[] arguments) {
        return formatsQuietly(format, arguments);
    }
    @Predicate static boolean printed(String format, Object[] arguments, String result) {
        return isFormatted(format, result);
    }

    @Return(when = "fittingIn") @Modifies(value = {}, when = "formattableIn") @Ensure("printedIn")
    static native String format(Locale locale, String format, Object[] arguments);
    @Predicate static boolean fittingIn(Locale locale, String format, Object[] arguments) {
        return canFormat(format, arguments);
    }
    @Predicate static boolean formattableIn(Locale locale, String format, Object[] arguments) {
        return formatsQuietly(format, arguments);
    }
    @Predicate static boolean printedIn(Locale locale, String format, Object[] arguments, String result) {
        return isFormatted(format, result);
    }

    @Keeps(ELEMENTS) @Return(when = "fittingThis") @Modifies(value = {},
        when = "formattableThis") @Ensure("printedThis")
    abstract String formatted(Object[] arguments);
    @Predicate boolean fittingThis(Object[] arguments) { return canFormat(text(this), arguments); }
    @Predicate boolean formattableThis(Object[] arguments) { return formatsQuietly(text(this), arguments); }
    @Predicate boolean printedThis(Object[] arguments, String result) { return isFormatted(text(this), result); }
}
