package byteback.specs.kotlin;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Texts.isInt;
import static byteback.specs.Texts.isLong;
import static byteback.specs.Texts.isText;
import static byteback.specs.Texts.lengthOfText;
import static byteback.specs.Values.intOf;
import static byteback.specs.Values.longOf;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.ByText;
import byteback.specs.Facts.Detail;
import java.util.NoSuchElementException;

/** The extensions of strings that ask a question or cut a part out. Those of other sequences may run a user's code. */
@AttachLabel("kotlin.text.StringsKt")
abstract class StringsSpec {
    /** Whether each character is white space as Kotlin has it, which includes the no-break spaces. */
    @Pure @Reads({}) @ByText @Ensure("eachIsSpace") static native boolean isAllSpace(String text);
    @Detail @Predicate static boolean eachIsSpace(String text, boolean result) {
        int k = integer();
        return implies(text != null, result == forall(k, implies(0 <= k & k < text.length(), isSpace(text.charAt(k)))));
    }

    @Pure static boolean isSpace(char c) { return Character.isWhitespace(c) | Character.isSpaceChar(c); }
    @Pure static String str(Object text) { return (String) text; }

    @Predicate static boolean readable(CharSequence text) { return isText(text); }
    @Predicate static boolean present(String text) { return text != null; }

    @Pure @ByText @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("blank")
    static native boolean isBlank(CharSequence text);
    @Predicate static boolean blank(CharSequence text, boolean result) {
        return implies(isText(text) & lengthOfText(text) == 0, result)
            & implies(text instanceof String, result == isAllSpace(str(text)));
    }

    @Pure @ByText @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("trimmed")
    static native CharSequence trim(CharSequence text);

    @Pure @ByText @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("trimmed")
    static native CharSequence trimStart(CharSequence text);

    @Pure @ByText @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("trimmed")
    static native CharSequence trimEnd(CharSequence text);
    @Predicate static boolean trimmed(CharSequence text, CharSequence result) {
        int length = str(result).length();
        return implies(isText(text), result instanceof String & length <= lengthOfText(text))
            & implies(text instanceof String, length == 0 == isAllSpace(str(text)));
    }

    @ByText @Return(when = "present") @Modifies({}) @Ensure("some") static native String trimIndent(String text);
    @Predicate static boolean some(String text, String result) { return result != null; }

    @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("turned")
    static native CharSequence reversed(CharSequence text);
    @Predicate static boolean turned(CharSequence text, CharSequence result) {
        return implies(text instanceof String, isText(result) & lengthOfText(result) == str(text).length());
    }

    @Pure @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("lastIndex")
    static native int getLastIndex(CharSequence text);
    @Predicate static boolean lastIndex(CharSequence text, int result) {
        return implies(isText(text), result == lengthOfText(text) - 1);
    }

    @Predicate static boolean filled(CharSequence text) { return isText(text) & lengthOfText(text) > 0; }
    @Predicate static boolean empty(CharSequence text) { return isText(text) & lengthOfText(text) == 0; }

    @Pure static boolean isAt(Object text, int index, int c) {
        return implies(text instanceof String & 0 <= index & index < str(text).length(), c == str(text).charAt(index));
    }

    @Pure static boolean isAtOrNull(Object text, int index, Character c) {
        return implies(isText(text), c != null == (0 <= index & index < lengthOfText(text)))
            & isAt(text, index, intOf(c));
    }

    @Pure @Return(when = "filled") @Modifies(value = {}, when = "readable") @Ensure("firstCharacter")
    @Raise(exception = NoSuchElementException.class, when = "empty")
    static native char first(CharSequence text);
    @Predicate static boolean firstCharacter(CharSequence text, char result) { return isAt(text, 0, result); }

    @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("firstBox")
    static native Character firstOrNull(CharSequence text);
    @Predicate static boolean firstBox(CharSequence text, Character result) { return isAtOrNull(text, 0, result); }

    @Pure @Return(when = "filled") @Modifies(value = {}, when = "readable") @Ensure("lastCharacter")
    @Raise(exception = NoSuchElementException.class, when = "empty")
    static native char last(CharSequence text);
    @Predicate static boolean lastCharacter(CharSequence text, char result) {
        return isAt(text, lengthOfText(text) - 1, result);
    }

    @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("lastBox")
    static native Character lastOrNull(CharSequence text);
    @Predicate static boolean lastBox(CharSequence text, Character result) {
        return isAtOrNull(text, lengthOfText(text) - 1, result);
    }

    @Return(when = "readableAt") @Modifies(value = {}, when = "readableAt") @Ensure("boxAt")
    static native Character getOrNull(CharSequence text, int index);
    @Predicate static boolean readableAt(CharSequence text, int index) { return isText(text); }
    @Predicate static boolean boxAt(CharSequence text, int index, Character result) {
        return isAtOrNull(text, index, result);
    }

    @Predicate static boolean countable(String text, int count) { return text != null & count >= 0; }

    @ByText @Return(when = "countable") @Modifies({}) @Ensure("taken")
    static native String take(String text, int count);
    @ByText @Return(when = "countable") @Modifies({}) @Ensure("taken")
    static native String takeLast(String text, int count);
    @Predicate static boolean taken(String text, int count, String result) {
        return implies(countable(text, count),
            result != null & result.length() == (count < text.length() ? count : text.length()));
    }

    @ByText @Return(when = "countable") @Modifies({}) @Ensure("dropped")
    static native String drop(String text, int count);
    @ByText @Return(when = "countable") @Modifies({}) @Ensure("dropped")
    static native String dropLast(String text, int count);
    @Predicate static boolean dropped(String text, int count, String result) {
        return implies(countable(text, count),
            result != null & result.length() == (count < text.length() ? text.length() - count : 0));
    }

    @Return(when = "repeatable") @Modifies(value = {}, when = "repeatable") @Ensure("repeated")
    static native String repeat(CharSequence text, int times);
    @Predicate static boolean repeatable(CharSequence text, int times) {
        return isText(text) & times >= 0 & (long) times * lengthOfText(text) < 1 << 30;
    }
    @Predicate static boolean repeated(CharSequence text, int times, String result) {
        return result != null & implies(old(repeatable(text, times)), result.length() == times * lengthOfText(text));
    }

    @ByText @Return(when = "affixed") @Modifies(value = {}, when = "affixed") @Ensure("withoutPrefix")
    static native String removePrefix(String text, CharSequence part);
    @Predicate static boolean withoutPrefix(String text, CharSequence part, String result) {
        return result != null & implies(affixed(text, part),
            text.length() - result.length() == (text.startsWith(str(part)) ? str(part).length() : 0));
    }

    @ByText @Return(when = "affixed") @Modifies(value = {}, when = "affixed") @Ensure("withoutSuffix")
    static native String removeSuffix(String text, CharSequence part);
    @Predicate static boolean withoutSuffix(String text, CharSequence part, String result) {
        return result != null & implies(affixed(text, part),
            text.length() - result.length() == (text.endsWith(str(part)) ? str(part).length() : 0));
    }
    @Predicate static boolean affixed(String text, CharSequence part) { return text != null & part instanceof String; }

    @Return(when = "present") @Modifies({}) @Ensure("parsedInt") static native Integer toIntOrNull(String text);
    @Predicate static boolean parsedInt(String text, Integer result) {
        return implies(text != null, result != null == isInt(text)
            & implies(result != null, intOf(result) == Integer.parseInt(text)));
    }

    @Return(when = "present") @Modifies({}) @Ensure("parsedLong") static native Long toLongOrNull(String text);
    @Predicate static boolean parsedLong(String text, Long result) {
        return implies(text != null, result != null == isLong(text)
            & implies(result != null, longOf(result) == Long.parseLong(text)));
    }

    @Return(when = "present") @Modifies({}) static native Double toDoubleOrNull(String text);

    @Pure @Reads({}) @ByText @Return @Ensure("alike") static native boolean equals(String a, String b, boolean anyCase);
    @Predicate static boolean alike(String a, String b, boolean anyCase, boolean result) {
        return result == (a == null ? b == null : anyCase ? a.equalsIgnoreCase(b) : a.equals(b));
    }
}
