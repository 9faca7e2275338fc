package byteback.specs.logging;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Values.printsPlainly;

import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.specs.lang.Results;
import java.util.Formattable;

/** A handler may ask each argument for its text, and an exception also for its causes and their texts. */
abstract class LogModel extends Results {
    /** Whether no verified exception overrides a method that printing may call. The verifier defines it. */
    @Pure @Reads({}) static native boolean exceptionsPrintPlainly();

    /** Whether logging the object runs no verified code. */
    @Pure static boolean isPlainArgument(Object o) {
        return o instanceof Throwable ? exceptionsPrintPlainly() : printsPlainly(o) & !(o instanceof Formattable);
    }

    /** SLF4J and Log4j catch whatever the {@code toString} of an argument throws, unless that is an exception. */
    @Pure static boolean isSafe(Object o) { return !(o instanceof Throwable) | exceptionsPrintPlainly(); }

    @Pure static boolean arePlain(Object[] arguments) {
        int k = integer();
        return arguments == null | forall(k, implies(0 <= k & k < arguments.length, isPlainArgument(arguments[k])));
    }

    @Predicate static boolean plain(String text, Object a) { return isPlainArgument(a); }
    @Predicate static boolean plain(String text, Object[] arguments) { return arePlain(arguments); }
    @Predicate static boolean plain(String text, Object a, Object b) { return isPlainArgument(a) & isPlainArgument(b); }
    @Predicate static boolean plain(String text, Object a, Object b, Object c) {
        return plain(text, a, b) & isPlainArgument(c);
    }
    @Predicate static boolean plain(String text, Object a, Object b, Object c, Object d) {
        return plain(text, a, b) & plain(text, c, d);
    }

    @Predicate static boolean safe(String text, Object a) { return isSafe(a); }
    @Predicate static boolean safe(String text, Object a, Object b) { return isSafe(a) & isSafe(b); }
    @Predicate static boolean safe(String text, Object a, Object b, Object c) { return safe(text, a, b) & isSafe(c); }
    @Predicate static boolean safe(String text, Object a, Object b, Object c, Object d) {
        return safe(text, a, b) & safe(text, c, d);
    }
    @Predicate static boolean safe(String text, Object[] arguments) {
        int k = integer();
        return forall(k, implies(0 <= k & k < arguments.length, isSafe(arguments[k]))) | arguments == null
            | exceptionsPrintPlainly();
    }

    // The same for the loggers of the JDK, which take a level first and let an Error through.
    @Predicate static boolean leveled(Object level, String text) { return level != null; }
    @Predicate static boolean leveled(Object level, String text, Object a) { return level != null & plain(text, a); }
    @Predicate static boolean leveled(Object level, String text, Object[] arguments) {
        return level != null & arePlain(arguments);
    }
    @Predicate static boolean quiet(Object level, String text, Object a) { return isPlainArgument(a); }
    @Predicate static boolean quiet(Object level, String text, Object[] arguments) { return arePlain(arguments); }
}
