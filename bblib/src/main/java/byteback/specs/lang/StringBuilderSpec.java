package byteback.specs.lang;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.conditional;
import static byteback.annotations.Special.old;
import static byteback.specs.Contents.charIn;
import static byteback.specs.Contents.count;
import static byteback.specs.Facts.Kept.VIEW;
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
import byteback.specs.Model;

/** {@link CharSequenceSpec} says what {@code length} and {@code charAt} give. */
@Attach(StringBuilder.class)
abstract class StringBuilderSpec extends Model {
    /** Whether the first {@code length} characters are what they were. */
    @Pure static boolean keeps(Object now, Object before, int length) {
        int k = integer();
        return forall(k, implies(0 <= k & k < length, charIn(now, k) == charIn(before, k)));
    }

    @Pure static boolean extendsBy(Object now, Object before, int least) {
        return count(now) - count(before) >= least & keeps(now, before, count(before));
    }

    /** Whether the contents from the offset on are just the text. */
    @Pure static boolean endsIn(Object now, int offset, String text) {
        int k = integer();
        return count(now) - offset == text.length()
            & forall(k, implies(offset <= k & k < count(now), charIn(now, k) == text.charAt(k - offset)));
    }

    @Return @Modifies("contents") @Ensure("empty") StringBuilderSpec() {}
    @Predicate boolean empty() { return count(contents) == 0; }

    @Return(when = "natural") @Modifies("contents") @Ensure("reserved")
    @Raise(exception = NegativeArraySizeException.class, when = "negative")
    StringBuilderSpec(int capacity) {}
    @Predicate static boolean natural(int n) { return n >= 0; }
    @Predicate static boolean negative(int n) { return n < 0; }
    @Predicate boolean reserved(int capacity, Throwable thrown) {
        return implies(isVoid(thrown), count(contents) == 0);
    }

    @Return(when = "present") @Modifies("contents") @Ensure("started")
    @Raise(exception = NullPointerException.class, when = "missing")
    StringBuilderSpec(String text) {}
    @Predicate static boolean present(String text) { return text != null; }
    @Predicate static boolean missing(String text) { return text == null; }
    @Predicate boolean started(String text, Throwable thrown) {
        return implies(isVoid(thrown), endsIn(contents, 0, text));
    }

    @Pure @Reads("this.contents") @Return abstract int length();
    @Pure @Reads("this.contents") abstract char charAt(int index);

    @Override @Return @Modifies({}) @Ensure("built") public abstract String toString();
    @Predicate boolean built(String result) { return isSlice(contents, 0, count(contents), result); }

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("appended") abstract StringBuilder append(String text);
    @Predicate boolean appended(String text, StringBuilder result) {
        return result == (Object) this & extendsBy(contents, old(contents), 0)
            & endsIn(contents, count(old(contents)), text == null ? "null" : text);
    }

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("appended") abstract StringBuilder append(char c);
    @Predicate boolean appended(char c, StringBuilder result) {
        int end = count(old(contents));
        return result == (Object) this & count(contents) - 1 == end & charIn(contents, end) == c
            & keeps(contents, old(contents), end);
    }

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("appended") abstract StringBuilder append(boolean value);
    @Predicate boolean appended(boolean value, StringBuilder result) {
        return result == (Object) this & extendsBy(contents, old(contents), 1);
    }

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("appended") abstract StringBuilder append(int value);
    @Predicate boolean appended(int value, StringBuilder result) {
        return result == (Object) this & extendsBy(contents, old(contents), 1);
    }

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("appended") abstract StringBuilder append(long value);
    @Predicate boolean appended(long value, StringBuilder result) {
        return result == (Object) this & extendsBy(contents, old(contents), 1);
    }

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("appended") abstract StringBuilder append(float value);
    @Predicate boolean appended(float value, StringBuilder result) {
        return result == (Object) this & extendsBy(contents, old(contents), 1);
    }

    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("appended") abstract StringBuilder append(double value);
    @Predicate boolean appended(double value, StringBuilder result) {
        return result == (Object) this & extendsBy(contents, old(contents), 1);
    }

    @Keeps(VIEW) @Return(when = "printable") @Modifies(value = "contents", when = "printable") @Ensure("appendedObject")
    abstract StringBuilder append(Object value);
    @Predicate boolean printable(Object value) { return printsPlainly(value); }
    @Predicate boolean appendedObject(Object value, StringBuilder result) {
        return result == (Object) this & implies(printsPlainly(value), extendsBy(contents, old(contents), 0));
    }

    @Keeps(VIEW)
    @Return(when = "printable") @Modifies(value = "contents", when = "printable") @Ensure("appendedCharSequence")
    abstract StringBuilder append(CharSequence value);
    @Predicate boolean printable(CharSequence value) { return printsPlainly(value); }
    @Predicate boolean appendedCharSequence(CharSequence value, StringBuilder result) {
        return result == (Object) this & implies(printsPlainly(value), extendsBy(contents, old(contents), 0));
    }

    /** Near the limit on the size of arrays, the JDK throws various exceptions. */
    @Return(when = "modest") @Modifies("contents") @Ensure("resized")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "negative")
    abstract void setLength(int length);
    @Predicate boolean modest(int length) { return 0 <= length & (length <= count(contents) | length < 1 << 29); }
    @Predicate boolean resized(int length, Throwable thrown) {
        int before = count(old(contents));
        return !isVoid(thrown) ? implies(length < 0, contents == old(contents))
            : count(contents) == length & keeps(contents, old(contents), length < before ? length : before);
    }

    @Return(when = "settable") @Modifies("contents") @Ensure("set")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "unsettable")
    abstract void setCharAt(int index, char c);
    @Predicate boolean settable(int index, char c) { return 0 <= index & index < count(contents); }
    @Predicate boolean unsettable(int index, char c) { return index < 0 | index >= count(contents); }
    @Predicate boolean set(int index, char c) {
        int k = integer();
        return count(contents) == count(old(contents)) & forall(k, implies(0 <= k & k < count(contents),
            charIn(contents, k) == conditional(k == index, c, charIn(old(contents), k))));
    }

    @Keeps(VIEW) @Return(when = "inside") @Modifies("contents") @Ensure("deleted")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "outside")
    abstract StringBuilder deleteCharAt(int index);
    @Predicate boolean inside(int index) { return 0 <= index & index < count(contents); }
    @Predicate boolean outside(int index) { return index < 0 | index >= count(contents); }
    @Predicate boolean deleted(int index, StringBuilder result, Throwable thrown) {
        return isVoid(thrown)
            ? result == (Object) this & count(contents) == count(old(contents)) - 1
                & keeps(contents, old(contents), index)
            : contents == old(contents);
    }

    @Keeps(VIEW) @Return(when = "between") @Modifies("contents") @Ensure("inserted")
    @Raise(exception = IndexOutOfBoundsException.class, when = "beyond")
    abstract StringBuilder insert(int offset, char item);
    @Predicate boolean between(int offset, char item) { return 0 <= offset & offset <= count(contents); }
    @Predicate boolean beyond(int offset, char item) { return offset < 0 | offset > count(contents); }
    @Predicate boolean inserted(int offset, char item, StringBuilder result, Throwable thrown) {
        return implies(isVoid(thrown), result == (Object) this & keeps(contents, old(contents), offset)
            & count(contents) - count(old(contents)) == 1 & charIn(contents, offset) == item);
    }

    @Keeps(VIEW) @Return(when = "between") @Modifies("contents") @Ensure("inserted")
    @Raise(exception = IndexOutOfBoundsException.class, when = "beyond")
    abstract StringBuilder insert(int offset, String item);
    @Predicate boolean between(int offset, String item) { return 0 <= offset & offset <= count(contents); }
    @Predicate boolean beyond(int offset, String item) { return offset < 0 | offset > count(contents); }
    @Predicate boolean inserted(int offset, String item, StringBuilder result, Throwable thrown) {
        return implies(isVoid(thrown), result == (Object) this & keeps(contents, old(contents), offset)
            & count(contents) - count(old(contents)) == (item == null ? 4 : item.length()));
    }

    @Keeps(VIEW) @Return(when = "starts") @Modifies("contents") @Ensure("cut")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "misses")
    abstract StringBuilder delete(int from, int to);
    @Predicate boolean starts(int from, int to) { return 0 <= from & from <= to & from <= count(contents); }
    @Predicate boolean misses(int from, int to) { return from < 0 | from > to | from > count(contents); }
    @Predicate boolean cut(int from, int to, StringBuilder result, Throwable thrown) {
        int before = count(old(contents));
        return implies(isVoid(thrown), result == (Object) this & keeps(contents, old(contents), from)
            & count(contents) == from + (to < before ? before - to : 0));
    }

    @Pure static boolean isSlice(Object contents, int from, int to, String text) {
        int k = integer();
        return implies(0 <= from & from <= to & to <= count(contents), text != null & text.length() == to - from
            & forall(k, implies(0 <= k & k < to - from, text.charAt(k) == charIn(contents, from + k))));
    }

    @Return(when = "startInside") @Modifies({}) @Ensure("tail")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "startOutside")
    abstract String substring(int from);
    @Predicate boolean startInside(int from) { return 0 <= from & from <= count(contents); }
    @Predicate boolean startOutside(int from) { return from < 0 | from > count(contents); }
    @Predicate boolean tail(int from, String result) { return isSlice(contents, from, count(contents), result); }

    @Return(when = "rangeInside") @Modifies({}) @Ensure("slice")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "rangeOutside")
    abstract String substring(int from, int to);
    @Predicate boolean rangeInside(int from, int to) { return 0 <= from & from <= to & to <= count(contents); }
    @Predicate boolean rangeOutside(int from, int to) { return from < 0 | from > to | to > count(contents); }
    @Predicate boolean slice(int from, int to, String result) { return isSlice(contents, from, to, result); }

    @Return(when = "present") @Modifies({}) @Ensure("found") abstract int indexOf(String part);
    @Predicate boolean found(String part, int result) {
        return part == null || result == -1 || 0 <= result && result <= count(contents) - part.length();
    }

    /** Surrogate pairs keep their order, so only the length is simple to state. */
    @Keeps(VIEW) @Return @Modifies("contents") @Ensure("reversed") abstract StringBuilder reverse();
    @Predicate boolean reversed(StringBuilder result) {
        return result == (Object) this & count(contents) == count(old(contents));
    }
}
