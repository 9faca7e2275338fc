package byteback.specs.lang;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Contents.charIn;
import static byteback.specs.Texts.isText;
import static byteback.specs.Texts.lengthOfText;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Model;

/** Kotlin asks strings for their length through this interface. */
@Attach(CharSequence.class)
abstract class CharSequenceSpec extends Model {
    @Pure @Return(when = "known") @Modifies(value = {}, when = "known") @Ensure("counted") abstract int length();
    @Predicate boolean known() { return isText(this); }
    @Predicate boolean counted(int result) { return implies(isText(this), result == lengthOfText(this)); }

    @Pure @Return(when = "known") @Modifies(value = {}, when = "known") @Ensure("empty") abstract boolean isEmpty();
    @Predicate boolean empty(boolean result) { return implies(isText(this), result == (lengthOfText(this) == 0)); }

    @Pure @Return(when = "inside") @Modifies(value = {}, when = "knownAt") @Ensure("character")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "outside")
    abstract char charAt(int index);
    @Predicate boolean knownAt(int index) { return isText(this); }
    @Predicate boolean inside(int index) { return isText(this) & 0 <= index & index < lengthOfText(this); }
    @Predicate boolean outside(int index) { return isText(this) & (index < 0 | index >= lengthOfText(this)); }
    @Predicate boolean character(int index, char result) {
        Object self = this;
        return implies(isText(self) & 0 <= index & index < lengthOfText(self),
            result == (self instanceof String ? ((String) self).charAt(index) : charIn(contents, index)));
    }

    @Return(when = "rangeInside") @Modifies(value = {}, when = "knownRange") @Ensure("slice")
    abstract CharSequence subSequence(int from, int to);
    @Predicate boolean knownRange(int from, int to) { return isText(this); }
    @Predicate boolean rangeInside(int from, int to) {
        return isText(this) & 0 <= from & from <= to & to <= lengthOfText(this);
    }
    @Predicate boolean slice(int from, int to, CharSequence result) {
        return implies(rangeInside(from, to), result instanceof String & ((String) result).length() == to - from);
    }
}
