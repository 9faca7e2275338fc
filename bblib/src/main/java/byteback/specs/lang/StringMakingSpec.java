package byteback.specs.lang;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.conditional;
import static byteback.annotations.Special.isFresh;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.allFormatPlainly;
import static byteback.specs.Values.printsPlainly;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;

/** The methods that make strings. None is pure, since each call may give another object. */
@Attach(String.class)
abstract class StringMakingSpec extends StringModel {
    @Return @Modifies({}) @Ensure("empty") StringMakingSpec() {}
    @Predicate boolean empty() { return lengthOf(this) == 0; }

    @Return(when = "present") @Modifies({}) @Ensure("copy") StringMakingSpec(String original) {}
    @Predicate boolean copy(String original, Throwable thrown) {
        return !isVoid(thrown) || text(this).intern() == original.intern();
    }

    @Keeps(ELEMENTS) @Return(when = "someChars") @Modifies({}) @Ensure("fromChars") StringMakingSpec(char[] chars) {}
    @Predicate static boolean someChars(char[] chars) { return chars != null; }
    @Predicate boolean fromChars(char[] chars, Throwable thrown) { return !isVoid(thrown) || spells(chars, this); }

    @Return(when = "someChars") @Modifies({}) @Ensure("ofChars") static native String valueOf(char[] chars);
    @Predicate static boolean ofChars(char[] chars, String result) {
        return chars == null || result != null && spells(chars, result);
    }

    @Keeps(ELEMENTS) @Return @Modifies({}) @Ensure("toChars") abstract char[] toCharArray();
    @Predicate boolean toChars(char[] result) { return isFresh(result) && spells(result, this); }

    @Pure static boolean spells(char[] chars, Object string) {
        int k = integer();
        return chars.length == lengthOf(string)
            & forall(k, implies(0 <= k & k < chars.length, chars[k] == text(string).charAt(k)));
    }

    @Keeps(ELEMENTS) @Return @Modifies({}) @Ensure("encoded") abstract byte[] getBytes();
    @Predicate boolean encoded(byte[] result) { return result != null; }

    @Override @Pure @Reads({}) @Return @Ensure("itself") public abstract String toString();
    @Predicate boolean itself(String result) { return result == text(this); }

    @Return(when = "startInside") @Modifies({}) @Ensure("tail")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "startOutside")
    abstract String substring(int from);
    @Predicate boolean startInside(int from) { return 0 <= from & from <= lengthOf(this); }
    @Predicate boolean startOutside(int from) { return from < 0 | from > lengthOf(this); }
    @Predicate boolean tail(int from, String result) { return isSlice(this, from, lengthOf(this), result); }

    @Return(when = "rangeInside") @Modifies({}) @Ensure("slice")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "rangeOutside")
    abstract String substring(int from, int to);
    @Predicate boolean rangeInside(int from, int to) { return 0 <= from & from <= to & to <= lengthOf(this); }
    @Predicate boolean rangeOutside(int from, int to) { return from < 0 | from > to | to > lengthOf(this); }
    @Predicate boolean slice(int from, int to, String result) { return isSlice(this, from, to, result); }

    @Pure static boolean isSlice(Object whole, int from, int to, String part) {
        return implies(0 <= from & from <= to & to <= lengthOf(whole),
            part != null & part.length() == to - from & occursAt(whole, from, part)
                & implies(to - from == lengthOf(whole), part.intern() == text(whole).intern()));
    }

    @Return(when = "present") @Modifies({}) @Ensure("joined")
    @Raise(exception = NullPointerException.class, when = "missing")
    abstract String concat(String other);
    @Predicate boolean joined(String other, String result, Throwable thrown) {
        int k = integer();
        int start = lengthOf(this);
        return implies(isVoid(thrown), result != null & result.length() - start == other.length()
            & forall(k, implies(0 <= k & k < result.length(),
                result.charAt(k) == conditional(k < start, text(this).charAt(k), other.charAt(k - start)))));
    }

    @Return(when = "natural") @Modifies({}) @Ensure("repeated")
    @Raise(exception = IllegalArgumentException.class, when = "negative")
    abstract String repeat(int times);
    @Predicate boolean natural(int times) { return times >= 0; }
    @Predicate boolean negative(int times) { return times < 0; }
    @Predicate boolean repeated(int times, String result, Throwable thrown) {
        return !isVoid(thrown) || result != null && result.length() == (long) lengthOf(this) * times;
    }

    @Return @Modifies({}) @Ensure("noLonger") abstract String trim();
    @Return @Modifies({}) @Ensure("noLonger") abstract String strip();
    @Predicate boolean noLonger(String result) { return result != null && result.length() <= lengthOf(this); }

    // A change of case can change the length.
    @Return @Modifies({}) @Ensure("recased") abstract String toLowerCase();
    @Return @Modifies({}) @Ensure("recased") abstract String toUpperCase();
    @Predicate boolean recased(String result) { return result != null; }

    @Return @Modifies({}) @Ensure("swapped") abstract String replace(char from, char to);
    @Predicate boolean swapped(char from, char to, String result) {
        int k = integer();
        return result != null & result.length() == lengthOf(this) & forall(k, implies(0 <= k & k < lengthOf(this),
            result.charAt(k) == conditional(text(this).charAt(k) == from, to, text(this).charAt(k))));
    }

    @Return(when = "strings") @Modifies(value = {}, when = "strings") @Ensure("replaced")
    abstract String replace(CharSequence from, CharSequence to);
    @Predicate boolean strings(CharSequence from, CharSequence to) {
        return from instanceof String & to instanceof String;
    }
    @Predicate boolean replaced(CharSequence from, CharSequence to, String result) { return result != null; }

    @Modifies({}) @Ensure("rewritten") abstract String replaceAll(String regex, String replacement);
    @Predicate boolean rewritten(String regex, String replacement, String result) { return result != null; }

    @Keeps(ELEMENTS) @Modifies({}) @Ensure("pieces") abstract String[] split(String regex);
    @Predicate boolean pieces(String regex, String[] result) {
        int k = integer();
        return isFresh(result) & forall(k, implies(0 <= k & k < result.length, result[k] != null));
    }

    @Modifies(value = {}, when = "formattable") @Ensure("formatted")
    static native String format(String format, Object[] arguments);
    @Predicate static boolean formattable(String format, Object[] arguments) { return allFormatPlainly(arguments); }
    @Predicate static boolean formatted(String format, Object[] arguments, String result) { return result != null; }

    @Return(when = "printable") @Modifies(value = {}, when = "printable") @Ensure("ofObject")
    static native String valueOf(Object value);
    @Predicate static boolean printable(Object value) { return printsPlainly(value); }
    @Predicate static boolean ofObject(Object value, String result) {
        return implies(printsPlainly(value), result != null) & implies(value instanceof String, result == value);
    }

    @Return @Modifies({}) @Ensure("ofChar") static native String valueOf(char value);
    @Predicate static boolean ofChar(char value, String result) {
        return result != null && result.length() == 1 && result.charAt(0) == value;
    }

    @Return @Modifies({}) @Ensure("ofBoolean") static native String valueOf(boolean value);
    @Predicate static boolean ofBoolean(boolean value, String result) {
        return result != null && result.intern() == (value ? "true" : "false");
    }

    @Return @Modifies({}) @Ensure("ofNumber") static native String valueOf(int value);
    @Predicate static boolean ofNumber(int value, String result) { return result != null && result.length() > 0; }

    @Return @Modifies({}) @Ensure("ofNumber") static native String valueOf(long value);
    @Predicate static boolean ofNumber(long value, String result) { return result != null && result.length() > 0; }

    @Return @Modifies({}) @Ensure("ofNumber") static native String valueOf(float value);
    @Predicate static boolean ofNumber(float value, String result) { return result != null && result.length() > 0; }

    @Return @Modifies({}) @Ensure("ofNumber") static native String valueOf(double value);
    @Predicate static boolean ofNumber(double value, String result) { return result != null && result.length() > 0; }
}
