package byteback.specs.lang;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.conditional;
import static byteback.annotations.Special.old;
import static byteback.specs.Contents.charIn;
import static byteback.specs.Contents.count;
import static byteback.specs.Texts.backwards;
import static byteback.specs.Texts.textIn;

import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.specs.Facts.Detail;

/** The predicates of the methods by which both kinds of string builder change what they hold already. */
abstract class BuilderEditModel extends BuilderModel {
    /** Whether the text has taken the place of a range. */
    @Pure static boolean isSpliced(Object now, Object before, int from, int to, String text) {
        int k = integer();
        int end = from + text.length();
        String was = textIn(before);
        return textIn(now) == was.substring(0, from).concat(text).concat(was.substring(to)).intern()
            & forall(k, implies(0 <= k & k < count(now), charIn(now, k) == conditional(k < from, charIn(before, k),
                conditional(k < end, text.charAt(k - from), charIn(before, k - end + to)))));
    }

    @Pure static int endIn(Object contents, int to) { return to < count(contents) ? to : count(contents); }

    /** Near the limit on the size of arrays, the JDK throws various exceptions. */
    @Predicate boolean modest(int length) { return 0 <= length & (length <= count(contents) | length < 1 << 29); }
    @Predicate boolean resized(int length, Throwable thrown) {
        return isVoid(thrown) ? count(contents) == length : implies(length < 0, contents == old(contents));
    }
    @Detail @Predicate boolean resizedText(int length, Throwable thrown) {
        return !isVoid(thrown) || keeps(contents, old(contents), endIn(old(contents), length))
            & implies(length <= count(old(contents)),
                textIn(contents) == textIn(old(contents)).substring(0, length).intern());
    }

    @Predicate boolean settable(int index, char c) { return inside(index); }
    @Predicate boolean unsettable(int index, char c) { return outside(index); }
    @Predicate boolean set(int index, char c) { return count(contents) == count(old(contents)); }
    @Detail @Predicate boolean setText(int index, char c) {
        int k = integer();
        return forall(k, implies(0 <= k & k < count(contents),
            charIn(contents, k) == conditional(k == index, c, charIn(old(contents), k))));
    }

    @Predicate boolean inside(int index) { return 0 <= index & index < count(contents); }
    @Predicate boolean outside(int index) { return index < 0 | index >= count(contents); }
    @Predicate boolean deleted(int index, Object result, Throwable thrown) {
        return isVoid(thrown) ? result == this & grows(contents, old(contents), -1) : contents == old(contents);
    }
    @Detail @Predicate boolean deletedText(int index, Throwable thrown) {
        return !isVoid(thrown) || isSpliced(contents, old(contents), index, index + 1, "");
    }

    @Predicate boolean fitsChar(int offset, char item) { return startInside(offset); }
    @Predicate boolean missesChar(int offset, char item) { return startOutside(offset); }
    @Predicate boolean putChar(int offset, char item, Object result, Throwable thrown) {
        return !isVoid(thrown) || result == this & grows(contents, old(contents), 1);
    }
    @Detail @Predicate boolean putCharText(int offset, char item, Throwable thrown) {
        return !isVoid(thrown) || isSpliced(contents, old(contents), offset, offset, String.valueOf(item));
    }

    @Predicate boolean fitsInt(int offset, int item) { return startInside(offset); }
    @Predicate boolean missesInt(int offset, int item) { return startOutside(offset); }
    @Predicate boolean putInt(int offset, int item, Object result, Throwable thrown) {
        return !isVoid(thrown) || result == this & grows(contents, old(contents), String.valueOf(item).length());
    }
    @Detail @Predicate boolean putIntText(int offset, int item, Throwable thrown) {
        return !isVoid(thrown) || isSpliced(contents, old(contents), offset, offset, String.valueOf(item));
    }

    @Predicate boolean fitsString(int offset, String item) { return startInside(offset); }
    @Predicate boolean missesString(int offset, String item) { return startOutside(offset); }
    @Predicate boolean putString(int offset, String item, Object result, Throwable thrown) {
        return !isVoid(thrown) || result == this & grows(contents, old(contents), orNull(item).length());
    }
    @Detail @Predicate boolean putStringText(int offset, String item, Throwable thrown) {
        return !isVoid(thrown) || isSpliced(contents, old(contents), offset, offset, orNull(item));
    }

    @Predicate boolean starts(int from, int to) { return startInside(from) & from <= to; }
    @Predicate boolean misses(int from, int to) { return startOutside(from) | from > to; }
    @Predicate boolean cut(int from, int to, Object result, Throwable thrown) {
        return !isVoid(thrown) || result == this & grows(contents, old(contents), from - endIn(old(contents), to));
    }
    @Detail @Predicate boolean cutText(int from, int to, Throwable thrown) {
        return !isVoid(thrown) || isSpliced(contents, old(contents), from, endIn(old(contents), to), "");
    }

    @Predicate boolean replaceable(int from, int to, String text) { return starts(from, to) & text != null; }
    @Predicate boolean replaced(int from, int to, String text, Object result, Throwable thrown) {
        return !isVoid(thrown)
            || result == this & grows(contents, old(contents), from - endIn(old(contents), to) + text.length());
    }
    @Detail @Predicate boolean replacedText(int from, int to, String text, Throwable thrown) {
        return !isVoid(thrown) || isSpliced(contents, old(contents), from, endIn(old(contents), to), text);
    }

    /** Surrogate pairs keep their order, so a character need not end up opposite its old place. */
    @Predicate boolean turned(Object result) { return result == this & count(contents) == count(old(contents)); }
    @Detail @Predicate boolean turnedText() { return textIn(contents) == backwards(textIn(old(contents))); }
}
