package byteback.specs.lang;

import static byteback.specs.Values.keepsContracts;

import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;

/** What the constructors of exceptions establish. Subclasses in the JDK may compute a message or a cause otherwise. */
abstract class ThrowableModel {
    /** Whether the exception's message is the one that it was made with. */
    @Pure @Reads({}) static native boolean hasOwnMessage(Object exception);
    @Pure @Reads({}) static native String messageOf(Object exception);

    /** Whether the exception was made with its cause, which then cannot change. */
    @Pure @Reads({}) static native boolean hasFixedCause(Object exception);
    @Pure @Reads({}) static native Throwable causeOf(Object exception);

    /** A constructor that takes only a cause asks it for its text. */
    @Predicate static boolean quiet(Throwable cause) { return keepsContracts(cause); }

    @Predicate boolean silent() { return hasOwnMessage(this) & messageOf(this) == null; }
    @Predicate boolean described(String message) { return hasOwnMessage(this) & messageOf(this) == message; }
    @Predicate boolean wrapping(Throwable cause) { return hasFixedCause(this) & causeOf(this) == cause; }
    @Predicate boolean chained(String message, Throwable cause) {
        return hasOwnMessage(this) & messageOf(this) == message & hasFixedCause(this) & causeOf(this) == cause;
    }
}
