package byteback.specs.lang;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Contents.charIn;
import static byteback.specs.Contents.count;
import static byteback.specs.Texts.isText;
import static byteback.specs.Texts.lengthOfText;
import static byteback.specs.Texts.textIn;
import static byteback.specs.Values.printsPlainly;

import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.specs.Facts.Detail;
import byteback.specs.Model;

/** The predicates of the methods by which both kinds of string builder are made, extended and read. */
abstract class BuilderModel extends Model {
    @Pure static String orNull(String text) { return text == null ? "null" : text; }
    @Pure static boolean grows(Object now, Object before, int by) { return count(now) - count(before) == by; }

    /** Whether the first {@code length} characters are what they were. */
    @Pure static boolean keeps(Object now, Object before, int length) {
        int k = integer();
        return forall(k, implies(0 <= k & k < length, charIn(now, k) == charIn(before, k)));
    }

    /** Whether the contents from the offset on are the text. */
    @Pure static boolean holdsFrom(Object now, int offset, String text) {
        int k = integer();
        return forall(k, implies(offset <= k & k < count(now), charIn(now, k) == text.charAt(k - offset)));
    }

    @Pure static boolean endsIn(Object now, Object before, String text) {
        return textIn(now) == textIn(before).concat(text).intern() & keeps(now, before, count(before))
            & holdsFrom(now, count(before), text);
    }

    @Predicate boolean empty() { return count(contents) == 0; }
    @Detail @Predicate boolean emptyText() { return textIn(contents) == ""; }

    @Predicate static boolean natural(int n) { return n >= 0; }
    @Predicate static boolean negative(int n) { return n < 0; }
    @Predicate boolean reserved(int capacity, Throwable thrown) { return !isVoid(thrown) || empty(); }
    @Detail @Predicate boolean reservedText(int capacity, Throwable thrown) { return !isVoid(thrown) || emptyText(); }
    @Predicate boolean roomy(int result) { return result >= count(contents); }

    @Predicate static boolean present(String text) { return text != null; }
    @Predicate static boolean missing(String text) { return text == null; }
    @Predicate boolean started(String text, Throwable thrown) {
        return !isVoid(thrown) || count(contents) == text.length();
    }
    @Detail @Predicate boolean startedText(String text, Throwable thrown) {
        return !isVoid(thrown) || textIn(contents) == text.intern() & holdsFrom(contents, 0, text);
    }

    @Predicate boolean addedString(String value, Object result) {
        return result == this & grows(contents, old(contents), orNull(value).length());
    }
    @Detail @Predicate boolean speltString(String value) {
        return endsIn(contents, old(contents), orNull(value));
    }

    @Predicate boolean addedBoolean(boolean value, Object result) {
        return result == this & grows(contents, old(contents), value ? 4 : 5);
    }
    @Detail @Predicate boolean speltBoolean(boolean value) {
        return endsIn(contents, old(contents), value ? "true" : "false");
    }

    @Predicate boolean addedInt(int value, Object result) {
        return result == this & grows(contents, old(contents), String.valueOf(value).length());
    }
    @Detail @Predicate boolean speltInt(int value) {
        return endsIn(contents, old(contents), String.valueOf(value));
    }

    @Predicate boolean addedLong(long value, Object result) {
        return result == this & grows(contents, old(contents), String.valueOf(value).length());
    }
    @Detail @Predicate boolean speltLong(long value) {
        return endsIn(contents, old(contents), String.valueOf(value));
    }

    @Predicate boolean addedChar(char value, Object result) {
        return result == this & grows(contents, old(contents), 1) & charIn(contents, count(old(contents))) == value;
    }
    @Detail @Predicate boolean speltChar(char value) {
        return textIn(contents) == textIn(old(contents)).concat(String.valueOf(value)).intern()
            & keeps(contents, old(contents), count(old(contents)));
    }

    /** What is added is not known, but that it has at least so many characters. */
    @Pure static boolean extendsBy(Object now, Object before, int least) {
        return count(now) - count(before) >= least;
    }

    @Predicate boolean addedFloat(float value, Object result) {
        return result == this & extendsBy(contents, old(contents), 3);
    }
    @Detail @Predicate boolean keptFloat(float value) { return keeps(contents, old(contents), count(old(contents))); }

    @Predicate boolean addedDouble(double value, Object result) {
        return result == this & extendsBy(contents, old(contents), 3);
    }
    @Detail @Predicate boolean keptDouble(double value) { return keeps(contents, old(contents), count(old(contents))); }

    @Predicate boolean printable(Object value) { return printsPlainly(value); }
    @Predicate boolean addedObject(Object value, Object result) {
        return result == this & implies(old(printsPlainly(value)), extendsBy(contents, old(contents), 0))
            & implies(value instanceof String, grows(contents, old(contents), ((String) value).length()));
    }
    @Detail @Predicate boolean speltObject(Object value) {
        return value instanceof String ? endsIn(contents, old(contents), (String) value)
            : implies(old(printsPlainly(value)), keeps(contents, old(contents), count(old(contents))));
    }

    @Predicate boolean readable(CharSequence value) { return value == null | isText(value); }
    @Predicate boolean addedSequence(CharSequence value, Object result) {
        return result == this
            & implies(readable(value), grows(contents, old(contents), value == null ? 4 : old(lengthOfText(value))));
    }
    @Detail @Predicate boolean speltSequence(CharSequence value) { return !readable(value) || speltObject(value); }

    @Predicate boolean partReadable(CharSequence value, int from, int to) { return readable(value); }
    @Predicate boolean partInside(CharSequence value, int from, int to) {
        return isText(value) & 0 <= from & from <= to & to <= lengthOfText(value);
    }
    @Predicate boolean addedPart(CharSequence value, int from, int to, Object result, Throwable thrown) {
        return !isVoid(thrown) || result == this & implies(readable(value), grows(contents, old(contents), to - from));
    }

    @Predicate boolean someChars(char[] chars) { return chars != null; }
    @Predicate boolean addedChars(char[] chars, Object result, Throwable thrown) {
        return !isVoid(thrown) || result == this & grows(contents, old(contents), chars.length);
    }
    @Detail @Predicate boolean speltChars(char[] chars) {
        int k = integer();
        int end = count(old(contents));
        return implies(chars != null, keeps(contents, old(contents), end)
            & forall(k, implies(end <= k & k < count(contents), charIn(contents, k) == chars[k - end])));
    }

    @Predicate boolean charsInside(char[] chars, int from, int count) {
        return StringArraySpec.covers(chars, from, count);
    }
    @Predicate boolean addedSomeChars(char[] chars, int from, int count, Object result, Throwable thrown) {
        return !isVoid(thrown) || result == this & implies(count >= 0, grows(contents, old(contents), count));
    }

    @Predicate boolean codePoint(int c) { return 0 <= c & c <= Character.MAX_CODE_POINT; }
    @Predicate boolean addedCodePoint(int c, Object result, Throwable thrown) {
        return !isVoid(thrown) || result == this & grows(contents, old(contents), c > Character.MAX_VALUE ? 2 : 1);
    }

    @Predicate boolean built(String result) { return slice(0, count(contents), result); }
    @Detail @Predicate boolean builtText(String result) {
        return result.intern() == textIn(contents) & sliceText(0, count(contents), result);
    }

    @Predicate boolean startInside(int from) { return 0 <= from & from <= count(contents); }
    @Predicate boolean startOutside(int from) { return from < 0 | from > count(contents); }
    @Predicate boolean tail(int from, String result) { return slice(from, count(contents), result); }
    @Detail @Predicate boolean tailText(int from, String result) { return sliceText(from, count(contents), result); }

    @Predicate boolean rangeInside(int from, int to) { return 0 <= from & from <= to & to <= count(contents); }
    @Predicate boolean rangeOutside(int from, int to) { return from < 0 | from > to | to > count(contents); }
    @Predicate boolean slice(int from, int to, String result) {
        return implies(rangeInside(from, to), result != null & result.length() == to - from);
    }
    @Detail @Predicate boolean sliceText(int from, int to, String result) {
        int k = integer();
        return implies(rangeInside(from, to),
            forall(k, implies(0 <= k & k < to - from, result.charAt(k) == charIn(contents, from + k))));
    }

    @Predicate boolean found(String part, int result) {
        return part == null || result == -1 || 0 <= result && result <= count(contents) - part.length();
    }
    @Detail @Predicate boolean foundFirst(String part, int result) {
        return part == null || result == textIn(contents).indexOf(part);
    }
    @Predicate boolean presentFrom(String part, int from) { return part != null; }
    @Predicate boolean foundFrom(String part, int from, int result) { return found(part, result); }
}
