package byteback.specs.lang;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Contents.charIn;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;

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
    @Pure static boolean isKnown(Object text) { return text instanceof String | text instanceof StringBuilder; }
    @Pure static int lengthOf(Object text) {
        return text instanceof String ? ((String) text).length() : count(contentsOf(text));
    }

    @Pure @Return(when = "known") @Modifies(value = {}, when = "known") @Ensure("counted") abstract int length();
    @Predicate boolean known() { return isKnown(this); }
    @Predicate boolean counted(int result) { return implies(isKnown(this), result == lengthOf(this)); }

    @Pure @Return(when = "known") @Modifies(value = {}, when = "known") @Ensure("empty") abstract boolean isEmpty();
    @Predicate boolean empty(boolean result) { return implies(isKnown(this), result == (lengthOf(this) == 0)); }

    @Pure @Return(when = "inside") @Modifies(value = {}, when = "knownAt") @Ensure("character")
    @Raise(exception = StringIndexOutOfBoundsException.class, when = "outside")
    abstract char charAt(int index);
    @Predicate boolean knownAt(int index) { return isKnown(this); }
    @Predicate boolean inside(int index) { return isKnown(this) & 0 <= index & index < lengthOf(this); }
    @Predicate boolean outside(int index) { return isKnown(this) & (index < 0 | index >= lengthOf(this)); }
    @Predicate boolean character(int index, char result) {
        Object self = this;
        return implies(isKnown(self) & 0 <= index & index < lengthOf(self),
            result == (self instanceof String ? ((String) self).charAt(index) : charIn(contents, index)));
    }
}
