package byteback.specs.lang;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.conditional;
import static byteback.specs.Any.text;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Texts.areTexts;
import static byteback.specs.Texts.holdsTexts;
import static byteback.specs.Texts.isBlankText;
import static byteback.specs.Texts.isText;
import static byteback.specs.Texts.offsetOf;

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
import byteback.specs.Facts.OfRuns;
import byteback.specs.Facts.Keeps;
import java.util.Collection;
import java.util.Locale;

/** The methods that make a string of others. They are pure only in specifications: a call may give a new object. */
@Attach(String.class)
abstract class StringMakingSpec extends StringModel {
    @Override @Pure @Reads({}) @Return @Ensure("itself") public abstract String toString();
    @Predicate boolean itself(String result) { return result == text(this); }

    @Pure @ByText @Return(when = "startInside") @Modifies({}) @Ensure("tail") @Ensure("tailText")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "startOutside")
    abstract String substring(int from);
    @Predicate boolean startInside(int from) { return 0 <= from & from <= lengthOf(this); }
    @Predicate boolean startOutside(int from) { return from < 0 | from > lengthOf(this); }
    @Predicate boolean tail(int from, String result) { return spans(this, from, lengthOf(this), result); }
    @Detail @Predicate boolean tailText(int from, String result) { return isSlice(this, from, lengthOf(this), result); }

    @Pure @ByText @Return(when = "rangeInside") @Modifies({}) @Ensure("slice") @Ensure("sliceText")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "rangeOutside")
    abstract String substring(int from, int to);
    @Predicate boolean rangeOutside(int from, int to) { return from < 0 | from > to | to > lengthOf(this); }
    @Predicate boolean slice(int from, int to, String result) { return spans(this, from, to, result); }
    @Detail @Predicate boolean sliceText(int from, int to, String result) { return isSlice(this, from, to, result); }

    @Pure static boolean spans(Object whole, int from, int to, String part) {
        return implies(0 <= from & from <= to & to <= lengthOf(whole), part != null & part.length() == to - from);
    }

    @Pure static boolean isSlice(Object whole, int from, int to, String part) {
        return implies(0 <= from & from <= to & to <= lengthOf(whole),
            occursAt(whole, from, part) & implies(to - from == lengthOf(whole), part.intern() == text(whole).intern()));
    }

    @Pure @ByText @Return(when = "present") @Modifies({}) @Ensure("joined") @Ensure("joinedText") @Ensure("fits")
    @Raise(exception = NullPointerException.class, when = "missing")
    abstract String concat(String other);
    @Predicate boolean joined(String other, String result, Throwable thrown) {
        return implies(isVoid(thrown), result != null
            & implies(fits(other, thrown), result.length() - lengthOf(this) == other.length()));
    }
    @OfRuns @Predicate boolean fits(String other, Throwable thrown) {
        return implies(isVoid(thrown), other.length() <= Integer.MAX_VALUE - lengthOf(this));
    }
    @Detail @Predicate boolean joinedText(String other, String result, Throwable thrown) {
        int k = integer();
        int start = lengthOf(this);
        return implies(isVoid(thrown), forall(k, implies(0 <= k & k < result.length(),
            result.charAt(k) == conditional(k < start, text(this).charAt(k), other.charAt(k - start)))));
    }

    @ByText @Return(when = "natural") @Modifies({}) @Ensure("repeated") @Ensure("repeatedText")
    @Raise(exception = IllegalArgumentException.class, when = "negative")
    abstract String repeat(int times);
    @Predicate boolean natural(int times) { return times >= 0; }
    @Predicate boolean negative(int times) { return times < 0; }
    @Predicate boolean repeated(int times, String result, Throwable thrown) {
        return !isVoid(thrown) || result != null && result.length() == (long) lengthOf(this) * times;
    }
    @Detail @Predicate boolean repeatedText(int times, String result) {
        int k = integer();
        return implies(lengthOf(this) == 1, forall(k, implies(0 <= k & k < times & k < result.length(),
            result.charAt(k) == text(this).charAt(0))));
    }

    @Pure @ByText @Return @Modifies({}) @Ensure("noLonger") @Ensure("trimmed") abstract String trim();
    @Detail @Predicate boolean trimmed(String result) {
        int k = integer();
        int start = offsetOf(text(this), result);
        return occursAt(this, start, result)
            & implies(result.length() > 0, result.charAt(0) > ' ' & result.charAt(result.length() - 1) > ' ')
            & implies(result.length() == lengthOf(this), result.intern() == text(this).intern())
            & forall(k, implies(0 <= k & k < lengthOf(this) & (k < start | k - start >= result.length()),
                text(this).charAt(k) <= ' '));
    }

    @Pure @ByText @Return @Modifies({}) @Ensure("noLonger") @Ensure("stripped") abstract String strip();
    @Pure @ByText @Return @Modifies({}) @Ensure("noLonger") @Ensure("stripped") abstract String stripLeading();
    @Pure @ByText @Return @Modifies({}) @Ensure("noLonger") @Ensure("stripped") abstract String stripTrailing();
    @Predicate boolean noLonger(String result) { return result != null && result.length() <= lengthOf(this); }
    @Predicate boolean stripped(String result) { return result.length() == 0 == isBlankText(text(this)); }

    @Return @Modifies({}) @Ensure("some") abstract String stripIndent();
    @Predicate boolean some(String result) { return result != null; }

    // A change of case can change the length. The default locale may change between two calls.
    @Return @Modifies({}) @Ensure("recased") abstract String toLowerCase();
    @Return @Modifies({}) @Ensure("recased") abstract String toUpperCase();
    @Predicate boolean recased(String result) {
        return result != null && result.length() == 0 == (lengthOf(this) == 0);
    }

    @Pure @Reads({}) @ByText @Return(when = "someLocale") @Modifies({}) @Ensure("recasedIn")
    abstract String toLowerCase(Locale locale);
    @Pure @Reads({}) @ByText @Return(when = "someLocale") @Modifies({}) @Ensure("recasedIn")
    abstract String toUpperCase(Locale locale);
    @Predicate boolean someLocale(Locale locale) { return locale != null; }
    @Predicate boolean recasedIn(Locale locale, String result) { return recased(result); }

    @Pure @ByText @Return @Modifies({}) @Ensure("asLong") @Ensure("swapped")
    abstract String replace(char from, char to);
    @Predicate boolean asLong(char from, char to, String result) {
        return result != null & result.length() == lengthOf(this);
    }
    @Detail @Predicate boolean swapped(char from, char to, String result) {
        int k = integer();
        return forall(k, implies(0 <= k & k < lengthOf(this),
            result.charAt(k) == conditional(text(this).charAt(k) == from, to, text(this).charAt(k))));
    }

    @ByText @Return(when = "texts") @Modifies(value = {}, when = "texts") @Ensure("replaced") @Ensure("rid")
    abstract String replace(CharSequence from, CharSequence to);
    @Predicate boolean texts(CharSequence from, CharSequence to) { return isText(from) & isText(to); }
    @Predicate boolean replaced(CharSequence from, CharSequence to, String result) {
        return result != null & implies(from instanceof String & to instanceof String,
            implies(lengthOf(to) <= lengthOf(from), result.length() <= lengthOf(this))
                & implies(lengthOf(to) >= lengthOf(from), result.length() >= lengthOf(this)));
    }
    @Detail @Predicate boolean rid(CharSequence from, CharSequence to, String result) {
        char c = text(from).charAt(0);
        return implies(from instanceof String & to instanceof String & lengthOf(from) == 1 & text(to).indexOf(c) < 0,
            result.indexOf(c) < 0);
    }

    @Keeps(ELEMENTS) @Return(when = "joinable") @Modifies(value = {}, when = "joinable") @Ensure("joinedAll")
    static native String join(CharSequence delimiter, CharSequence[] parts);
    @Predicate static boolean joinable(CharSequence delimiter, CharSequence[] parts) {
        return isText(delimiter) & areTexts(parts);
    }
    @Predicate static boolean joinedAll(CharSequence delimiter, CharSequence[] parts, String result) {
        return result != null;
    }

    @Keeps(ELEMENTS) @Return(when = "listed") @Modifies(value = {}, when = "listed") @Ensure("joinedItems")
    static native String join(CharSequence delimiter, Iterable<?> parts);
    @Predicate static boolean listed(CharSequence delimiter, Iterable<?> parts) {
        return isText(delimiter) & parts instanceof Collection & isUsable(parts) & holdsTexts(parts);
    }
    @Predicate static boolean joinedItems(CharSequence delimiter, Iterable<?> parts, String result) {
        return result != null;
    }
}
