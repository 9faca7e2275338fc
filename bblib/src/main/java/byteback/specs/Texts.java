package byteback.specs;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Declared.areStrings;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.specs.Facts.ByText;
import byteback.specs.Facts.Detail;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Questions about strings for which the JDK has no method. The verifier works them out for constants. */
public final class Texts {
    private Texts() {}

    /** Whether {@code Integer.parseInt} accepts the text. */
    @Pure @Reads({}) @ByText @Ensure("fitsInt") public static native boolean isInt(String text);
    @Predicate static boolean fitsInt(String text, boolean result) { return isNumeral(text, 9, result); }

    /** Whether {@code Long.parseLong} accepts the text. */
    @Pure @Reads({}) @ByText @Ensure("fitsLong") public static native boolean isLong(String text);
    @Predicate static boolean fitsLong(String text, boolean result) {
        return isNumeral(text, 18, result) & implies(isInt(text), result);
    }

    @Pure static boolean isNumeral(String text, int safeDigits, boolean is) {
        return text == null || text.length() == 0 ? !is : implies(isDigits(text) & text.length() <= safeDigits, is);
    }

    /** Whether each character is one of the ASCII digits. */
    @Pure @Reads({}) @ByText @Ensure("eachIsDigit") public static native boolean isDigits(String text);
    @Detail @Predicate static boolean eachIsDigit(String text, boolean result) {
        int k = integer();
        return implies(text != null,
            result == forall(k, implies(0 <= k & k < text.length(), '0' <= text.charAt(k) & text.charAt(k) <= '9')));
    }

    /** What {@code String.isBlank} gives, which Java 8 lacks. */
    @Pure @Reads({}) @ByText @Ensure("eachIsWhite") public static native boolean isBlankText(String text);
    @Detail @Predicate static boolean eachIsWhite(String text, boolean result) {
        int k = integer();
        return implies(text != null,
            result == forall(k, implies(0 <= k & k < text.length(), Character.isWhitespace(text.charAt(k)))));
    }

    /** What {@code StringBuilder.reverse} makes of the text, interned. */
    @Pure @Reads({}) @ByText public static native String backwards(String text);

    /** What the {@link Model#contents} of a string builder spell, interned. */
    @Pure @Reads({}) @Ensure("interned") public static native String textIn(Object contents);
    @Predicate static boolean interned(Object contents, String result) {
        return result != null & result.intern() == result & result.length() == count(contents);
    }

    /** Whether it is a string, a {@code StringBuilder} or a {@code StringBuffer}, so that reading it has no effects. */
    @Pure public static boolean isText(Object o) { return o instanceof String | isBuilder(o); }

    /** Whether it is a {@code StringBuilder} or a {@code StringBuffer}. */
    @Pure public static boolean isBuilder(Object o) { return o instanceof StringBuilder | o instanceof StringBuffer; }

    /** The length of a {@link #isText text}. */
    @Pure public static int lengthOfText(Object text) {
        return text instanceof String ? ((String) text).length() : count(contentsOf(text));
    }

    /** Whether each element is null or a {@link #isText text}. */
    @Pure public static boolean areTexts(Object[] items) {
        int k = integer();
        return items != null & forall(k, implies(0 <= k & k < items.length, items[k] == null | isText(items[k])));
    }

    /** Whether each element of a collection is null or a {@link #isText text}. */
    @Pure public static boolean holdsTexts(Object items) {
        int k = integer();
        return areStrings(items) | forall(k,
            implies(0 <= k & k < sizeOf(items), elementOf(items, k) == null | isText(elementOf(items, k))));
    }

    /** Where the part first occurs. */
    @Pure @Reads({}) public static native int offsetOf(String whole, String part);

    /** The first index at which two strings of one length differ. */
    @Pure @Reads({}) static native int firstDifference(Object one, Object other);

    /** True of any two objects: strings that are not equal differ in their length or in some character. */
    @Pure public static boolean differSomewhere(Object one, Object other) {
        String a = (String) one;
        String b = (String) other;
        int index = firstDifference(a, b);
        return !(one instanceof String) || !(other instanceof String) || a.intern() == b.intern()
            || a.length() != b.length() || 0 <= index & index < a.length() & a.charAt(index) != b.charAt(index);
    }

    /** Whether the charset is one of the JDK's, and so runs no code of the user's. */
    @Pure public static boolean isStandardCharset(Charset charset) {
        return charset != null & (charset == StandardCharsets.UTF_8 | charset == StandardCharsets.US_ASCII
            | charset == StandardCharsets.ISO_8859_1 | charset == StandardCharsets.UTF_16
            | charset == StandardCharsets.UTF_16BE | charset == StandardCharsets.UTF_16LE | isBuiltInCharset(charset));
    }

    @Pure @Reads({}) static native boolean isBuiltInCharset(Charset charset);

    /** Whether it is one of the usual names of a charset that every JDK has. */
    @Pure public static boolean namesCharset(String name) {
        return name != null && name.intern() == "UTF-8" | name.intern() == "US-ASCII" | name.intern() == "ISO-8859-1";
    }
}
