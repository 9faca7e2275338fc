package values;

import static byteback.annotations.Contract.*;

import java.math.BigDecimal;
import java.util.logging.Level;
import java.util.logging.Logger;

// flags: --timeout 11
// The library's methods call those of their arguments.
class Forged {
    static int calls;

    static final class Decimal extends BigDecimal {
        Decimal() { super("1.5"); }

        @Override public int signum() { throw new IllegalStateException(); }
    }

    @Predicate static boolean present(BigDecimal other) { return other != null; }

    // A Decimal throws.
    @Require("present") @Return static int badCompare(BigDecimal other) { return new BigDecimal(1).compareTo(other); }

    static final class Counting extends RuntimeException {
        @Override public String getMessage() { return "call " + calls++; }
    }

    @Predicate static boolean present(Logger log, Throwable thrown) { return log != null; }

    @Require("present") @Return @Modifies({}) static void okWithoutIt(Logger log,
        Throwable thrown) { log.severe("lost"); }

    // The cause may be a Counting.
    @Require("present") @Modifies({})
    static void badWithCause(Logger log, Throwable thrown) {
        log.log(Level.SEVERE, "lost", new IllegalStateException("wrapped", thrown));
    }
}
