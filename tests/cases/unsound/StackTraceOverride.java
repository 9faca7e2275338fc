// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.*;

/** An override of `fillInStackTrace` has no effects, but counts on the invariant. */
public class StackTraceOverride {
    @Invariant("hasCode")
    static class Failure extends RuntimeException {
        final int code;

        @Predicate boolean hasCode() { return code > 0; }

        @Return Failure() { code = 1; }

        // Breaks at each `new Failure()`: `code` is still 0.
        @Override public Throwable fillInStackTrace() { assertion(code > 0); return this; }
    }
}
