package byteback.specs.lang;

import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.CallsWhenMade;

@Attach(Throwable.class)
@CallsWhenMade({"fillInStackTrace", "initCause"})
abstract class ThrowableSpec extends ThrowableModel {
    @Return @Modifies({}) @Ensure("silent") ThrowableSpec() {}
    @Return @Modifies({}) @Ensure("described") ThrowableSpec(String message) {}
    @Return @Modifies({}) @Ensure("chained") ThrowableSpec(String message, Throwable cause) {}

    @Return(when = "quiet") @Modifies(value = {}, when = "quiet") @Ensure("wrapping")
    ThrowableSpec(Throwable cause) {}

    @Return(when = "another") @Modifies({})
    @Raise(exception = NullPointerException.class, when = "missing")
    @Raise(exception = IllegalArgumentException.class, when = "itself")
    abstract void addSuppressed(Throwable other);
    @Predicate boolean another(Throwable other) { return other != null & other != (Object) this; }
    @Predicate boolean missing(Throwable other) { return other == null; }
    @Predicate boolean itself(Throwable other) { return other == (Object) this; }

    @Return @Modifies({}) @Ensure("present") abstract Throwable[] getSuppressed();
    @Predicate boolean present(Throwable[] result) { return result != null; }

    @Pure @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("message")
    abstract String getMessage();

    @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("message")
    abstract String getLocalizedMessage();
    @Predicate boolean message(String result) { return implies(hasOwnMessage(this), result == messageOf(this)); }

    /** The classes listed are those that the JVM throws by itself, with no constructor in sight. */
    @Predicate boolean readable() {
        Object type = getClass();
        return hasOwnMessage(this) | type == NullPointerException.class | type == ArithmeticException.class
            | type == ArrayIndexOutOfBoundsException.class | type == ClassCastException.class
            | type == NegativeArraySizeException.class | type == ArrayStoreException.class;
    }

    @Pure @Return(when = "caused") @Modifies(value = {}, when = "caused") @Ensure("cause")
    abstract Throwable getCause();
    @Predicate boolean caused() { return hasFixedCause(this); }
    @Predicate boolean cause(Throwable result) { return implies(hasFixedCause(this), result == causeOf(this)); }
}
