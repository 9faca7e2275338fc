package byteback.specs.scala;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Values.isA;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Constants;
import java.util.NoSuchElementException;

/** Java code could extend {@code Option}, so the contracts speak only of its two cases. */
@AttachLabel("scala.Option")
abstract class OptionSpec {
    /** What a {@code Some} holds, which may be null. */
    @Pure @Reads({}) static native Object heldBy(Object some);

    @Pure static boolean isSome(Object option) { return isA(option, "scala.Some"); }
    @Pure static boolean isNone(Object option) { return isA(option, "scala.None$"); }
    @Pure static boolean holdsJust(Object option, Object value) { return isSome(option) & heldBy(option) == value; }

    @Predicate boolean known() { return isSome(this) | isNone(this); }
    @Predicate boolean some() { return isSome(this); }
    @Predicate boolean none() { return isNone(this); }

    @Pure @Reads({}) @Return(when = "known") @Modifies(value = {}, when = "known") @Ensure("absence")
    abstract boolean isEmpty();
    @Predicate boolean absence(boolean result) { return implies(known(), result == isNone(this)); }

    @Pure @Reads({}) @Return(when = "known") @Modifies(value = {}, when = "known") @Ensure("presence")
    abstract boolean isDefined();
    @Pure @Reads({}) @Return(when = "known") @Modifies(value = {}, when = "known") @Ensure("presence")
    abstract boolean nonEmpty();
    @Predicate boolean presence(boolean result) { return implies(known(), result == isSome(this)); }

    @Pure @Reads({}) @Return(when = "some") @Modifies(value = {}, when = "known") @Ensure("value")
    @Raise(exception = NoSuchElementException.class, when = "none")
    abstract Object get();
    @Predicate boolean value(Object result) { return implies(isSome(this), result == heldBy(this)); }

    @Return(when = "unasked") @Modifies(value = {}, when = "unasked") @Ensure("valueOr")
    abstract Object getOrElse(Object otherwise);
    @Predicate boolean unasked(Object otherwise) { return isSome(this); }
    @Predicate boolean valueOr(Object otherwise, Object result) { return value(result); }

    @AttachLabel("scala.Some")
    abstract static class SomeSpec {
        @Return @Modifies({}) @Ensure("made") SomeSpec(Object value) {}
        @Predicate boolean made(Object value) { return heldBy(this) == value; }

        @Pure @Reads({}) @Return @Ensure("held") abstract Object value();
        @Predicate boolean held(Object result) { return result == heldBy(this); }
    }

    @AttachLabel("scala.Some$")
    @Constants("MODULE$")
    abstract static class SomeObjectSpec {
        @Return @Modifies({}) @Ensure("made") abstract Object apply(Object value);
        @Predicate boolean made(Object value, Object result) { return holdsJust(result, value); }
    }

    @AttachLabel("scala.Option$")
    @Constants("MODULE$")
    abstract static class OptionObjectSpec {
        @Return @Modifies({}) @Ensure("made") abstract Object apply(Object value);
        @Predicate boolean made(Object value, Object result) {
            return value == null ? isNone(result) : holdsJust(result, value);
        }

        @Return @Modifies({}) @Ensure("nothing") abstract Object empty();
        @Predicate boolean nothing(Object result) { return isNone(result); }
    }
}
