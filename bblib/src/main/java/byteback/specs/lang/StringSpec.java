package byteback.specs.lang;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Texts.differSomewhere;
import static byteback.specs.Texts.isBlankText;
import static byteback.specs.Texts.isText;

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

/** What can be asked of a string. */
@Attach(String.class)
abstract class StringSpec extends StringModel {
    @Pure @Reads({}) @Return @Ensure("canonical") abstract String intern();
    @Predicate boolean canonical(String result) {
        return result != null & result.intern() == result & result.length() == lengthOf(this);
    }

    @Pure @Reads({}) @Return @Ensure("natural") abstract int length();
    @Predicate boolean natural(int result) { return result >= 0; }

    @Pure @Reads({}) @Return @Ensure("empty") abstract boolean isEmpty();
    @Predicate boolean empty(boolean result) { return result == (lengthOf(this) == 0); }

    @Pure @Reads({}) @Return(when = "inside") @Ensure("shared")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "outside")
    abstract char charAt(int index);
    @Predicate boolean inside(int index) { return 0 <= index & index < lengthOf(this); }
    @Predicate boolean outside(int index) { return index < 0 | index >= lengthOf(this); }
    @Predicate boolean shared(int index, char result) {
        return implies(0 <= index & index < lengthOf(this), result == text(this).intern().charAt(index));
    }

    @Override @Pure @Reads({}) @Return @Ensure("hashed") public abstract int hashCode();
    @Predicate boolean hashed(int result) { return result == text(this).intern().hashCode(); }

    @Override @Pure @Reads({}) @Return @Ensure("equality") @Ensure("differing")
    public abstract boolean equals(Object other);
    @Detail @Predicate boolean differing(Object other) { return differSomewhere(this, other); }
    @Predicate boolean equality(Object other, boolean result) {
        return result == (other instanceof String && text(other).intern() == text(this).intern())
            & implies(other instanceof String && lengthOf(other) == 0 && lengthOf(this) == 0, result);
    }

    @Pure @Reads({}) @Return @Ensure("alike") @ByText abstract boolean equalsIgnoreCase(String other);
    @Predicate boolean alike(String other, boolean result) {
        return result ? other != null && other.length() == lengthOf(this)
            : other == null || other.intern() != text(this).intern();
    }

    @Pure @Reads({}) @Return(when = "present") @Ensure("order")
    @Raise(exception = NullPointerException.class, when = "missing")
    @ByText abstract int compareTo(String other);
    @Predicate boolean order(String other, int result) {
        return other == null || result == 0 == (other.intern() == text(this).intern());
    }

    @Pure @Reads({}) @Return @Ensure("blank") @ByText abstract boolean isBlank();
    @Predicate boolean blank(boolean result) {
        return implies(lengthOf(this) == 0, result) & result == isBlankText(text(this));
    }

    @Pure @Reads({}) @Return(when = "present") @Ensure("prefix")
    @Raise(exception = NullPointerException.class, when = "missing")
    @ByText abstract boolean startsWith(String part);
    @Predicate boolean prefix(String part, boolean result) { return part == null || result == occursAt(this, 0, part); }

    @Pure @Reads({}) @Return(when = "present") @Ensure("suffix")
    @Raise(exception = NullPointerException.class, when = "missing")
    @ByText abstract boolean endsWith(String part);
    @Predicate boolean suffix(String part, boolean result) {
        return part == null || result == occursAt(this, lengthOf(this) - part.length(), part);
    }

    @Pure @Reads({}) @Return @Ensure("first") @ByText abstract int indexOf(int c);
    @Predicate boolean first(int c, int result) {
        return findsChar(this, c, result) & lacks(this, c, 0, result < 0 ? lengthOf(this) : result);
    }

    @Pure @Reads({}) @Return @Ensure("firstFrom") @ByText abstract int indexOf(int c, int from);
    @Predicate boolean firstFrom(int c, int from, int result) {
        return findsChar(this, c, result) & (result == -1 | result >= from)
            & lacks(this, c, from, result < 0 ? lengthOf(this) : result);
    }

    @Pure @Reads({}) @Return @Ensure("last") @ByText abstract int lastIndexOf(int c);
    @Predicate boolean last(int c, int result) {
        return findsChar(this, c, result) & lacks(this, c, result + 1, lengthOf(this));
    }

    @Pure static boolean findsChar(Object string, int c, int index) {
        return -1 <= index & index < lengthOf(string)
            & implies(index >= 0 & 0 <= c & c <= Character.MAX_VALUE, text(string).charAt(index) == c);
    }

    @Pure static boolean lacks(Object string, int c, int from, int to) {
        int k = integer();
        return forall(k, implies(0 <= k & from <= k & k < to, text(string).charAt(k) != c));
    }

    @Pure @Reads({}) @Return(when = "present") @Ensure("found") @Ensure("notMissed")
    @Raise(exception = NullPointerException.class, when = "missing")
    @ByText abstract int indexOf(String part);

    @Pure @Reads({}) @Return(when = "present") @Ensure("found") @Ensure("agrees")
    @Raise(exception = NullPointerException.class, when = "missing")
    @ByText abstract int lastIndexOf(String part);
    @Predicate boolean found(String part, int result) {
        return part == null || result == -1 || occursAt(this, result, part);
    }
    @Predicate boolean notMissed(String part, int result) {
        return part == null || implies(part.intern() == text(this).intern() | occursAt(this, 0, part), result == 0)
            & implies(occursAt(this, lengthOf(this) - part.length(), part), result >= 0)
            & implies(part.length() == 1 & result < 0, lacks(this, part.charAt(0), 0, lengthOf(this)));
    }
    @Predicate boolean agrees(String part, int result) {
        return part == null || result >= 0 == text(this).indexOf(part) >= 0;
    }

    @Pure @Reads({}) @Return(when = "presentFrom") @Ensure("foundFrom")
    @ByText abstract int indexOf(String part, int from);
    @Predicate boolean presentFrom(String part, int from) { return part != null; }
    @Predicate boolean foundFrom(String part, int from, int result) {
        return part == null || result == -1 || occursAt(this, result, part) & (result >= from | part.length() == 0);
    }

    @Pure @Return(when = "string") @Modifies(value = {}, when = "string") @Ensure("contained")
    abstract boolean contains(CharSequence part);
    @Predicate boolean string(CharSequence part) { return part instanceof String; }
    @Predicate boolean contained(CharSequence part, boolean result) {
        return !(part instanceof String) || result == text(this).indexOf(text(part)) >= 0;
    }

    @Pure @Return(when = "sequence") @Modifies(value = {}, when = "sequence") @Ensure("spelt")
    abstract boolean contentEquals(CharSequence other);
    @Predicate boolean sequence(CharSequence other) { return isText(other); }
    @Predicate boolean spelt(CharSequence other, boolean result) {
        return implies(other instanceof String, result == text(this).equals(other));
    }

    @Pure @Reads({}) @ByText @Return(when = "present") @Ensure("alikeOrder")
    @Raise(exception = NullPointerException.class, when = "missing")
    abstract int compareToIgnoreCase(String other);
    @Predicate boolean alikeOrder(String other, int result) {
        return other == null || implies(other.intern() == text(this).intern(), result == 0);
    }

    @Pure @Reads({}) @ByText @Return(when = "presentFrom") @Ensure("prefixFrom")
    abstract boolean startsWith(String part, int from);
    @Predicate boolean prefixFrom(String part, int from, boolean result) {
        return part == null || result == occursAt(this, from, part);
    }

    @Pure @Reads({}) @ByText @Return @Ensure("lastUpTo") abstract int lastIndexOf(int c, int from);
    @Predicate boolean lastUpTo(int c, int from, int result) {
        return findsChar(this, c, result) & (result == -1 | result <= from);
    }

    @Pure @Reads({}) @ByText @Return(when = "presentFrom") @Ensure("foundUpTo")
    abstract int lastIndexOf(String part, int from);
    @Predicate boolean foundUpTo(String part, int from, int result) {
        return part == null || result == -1 || occursAt(this, result, part) & result <= from;
    }

    @Pure @Reads({}) @ByText @Return(when = "region") @Ensure("regionInside")
    abstract boolean regionMatches(int from, String other, int start, int count);
    @Predicate boolean region(int from, String other, int start, int count) { return other != null & count >= 0; }
    @Predicate boolean regionInside(int from, String other, int start, int count, boolean result) {
        return implies(result & count >= 0, 0 <= from & from <= lengthOf(this) - count);
    }

    @Pure @Reads({}) @ByText @Return(when = "region") @Ensure("regionInside")
    abstract boolean regionMatches(boolean anyCase, int from, String other, int start, int count);
    @Predicate boolean region(boolean anyCase, int from, String other, int start, int count) {
        return other != null & count >= 0;
    }
    @Predicate boolean regionInside(boolean anyCase, int from, String other, int start, int count, boolean result) {
        return implies(result & count >= 0, 0 <= from & from <= lengthOf(this) - count);
    }

    @Pure @Reads({}) @ByText @Return(when = "inside") @Ensure("codePoint")
    @Raise(exception = IndexOutOfBoundsException.class, when = "outside")
    abstract int codePointAt(int index);
    @Predicate boolean codePoint(int index, int result) {
        char c = text(this).charAt(index);
        return implies(0 <= index & index < lengthOf(this), result == c
            | Character.MIN_SURROGATE <= c & c <= Character.MAX_SURROGATE & index < lengthOf(this) - 1
                & Character.MAX_VALUE < result & result <= Character.MAX_CODE_POINT);
    }

    @Pure @Reads({}) @ByText @Return(when = "rangeInside") @Ensure("codePoints")
    abstract int codePointCount(int from, int to);
    @Predicate boolean codePoints(int from, int to, int result) {
        return implies(0 <= from & from <= to, 0 <= result & result <= to - from);
    }
}
