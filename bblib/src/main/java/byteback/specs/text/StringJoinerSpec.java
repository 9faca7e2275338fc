package byteback.specs.text;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.specs.Contents.count;
import static byteback.specs.Facts.Kept.VIEW;
import static byteback.specs.Texts.isText;
import static byteback.specs.Texts.lengthOfText;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import byteback.specs.Model;
import java.util.StringJoiner;

/** Its {@code contents} are what {@code toString} gives. */
@Attach(StringJoiner.class)
abstract class StringJoinerSpec extends Model {
    @Return(when = "readable") @Modifies(value = "contents", when = "readable") @Ensure("empty")
    StringJoinerSpec(CharSequence delimiter) {}
    @Predicate static boolean readable(CharSequence text) { return isText(text); }
    @Predicate boolean empty(CharSequence delimiter, Throwable thrown) {
        return !isVoid(thrown) || count(contents) == 0;
    }

    @Return(when = "allReadable") @Modifies(value = "contents", when = "allReadable") @Ensure("bracketed")
    StringJoinerSpec(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {}
    @Predicate static boolean allReadable(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        return isText(delimiter) & isText(prefix) & isText(suffix);
    }
    @Predicate boolean bracketed(CharSequence delimiter, CharSequence prefix, CharSequence suffix, Throwable thrown) {
        return implies(allReadable(delimiter, prefix, suffix),
            count(contents) - lengthOfText(prefix) == lengthOfText(suffix));
    }

    @Keeps(VIEW) @Return(when = "addable") @Modifies(value = "contents", when = "addable") @Ensure("added")
    abstract StringJoiner add(CharSequence item);
    @Predicate boolean addable(CharSequence item) { return item == null | isText(item); }
    @Predicate boolean added(CharSequence item, StringJoiner result) {
        return result == (Object) this & implies(isText(item), count(contents) >= lengthOfText(item));
    }

    @Keeps(VIEW) @Return(when = "readable") @Modifies(value = "contents", when = "readable") @Ensure("itself")
    abstract StringJoiner setEmptyValue(CharSequence text);
    @Predicate boolean itself(CharSequence text, StringJoiner result) { return result == (Object) this; }

    @Pure @Reads("this.contents") @Return @Ensure("counted") abstract int length();
    @Predicate boolean counted(int result) { return result == count(contents); }

    @Override @Return @Modifies({}) @Ensure("joined") public abstract String toString();
    @Predicate boolean joined(String result) { return result != null && result.length() == count(contents); }
}
