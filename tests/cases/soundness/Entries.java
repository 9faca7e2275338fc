package soundness;

import static byteback.annotations.Contract.*;

import java.util.Arrays;

/** Methods that look as if they needed no proof, and that any client may call. */
public class Entries {
    static Object kept;

    // No contract names the `bad` predicates, so nothing else reports that they are no logic.
    @Invariant("isVacant")
    static final class Seat implements Cloneable {
        final String[] taken = new String[1];

        @Predicate boolean isVacant() { return taken != null && taken.length == 1 && taken[0] == null; }

        // Always breaks.
        @Predicate boolean badWritesThroughView() { return Arrays.asList(taken).set(0, "a") == null; }

        // Breaks when the lambda is run.
        @Predicate boolean badMakesLambda() { return (kept = (Runnable) () -> taken[0] = "a") != null; }

        // The clone shares the array.
        @Predicate boolean badClones() throws CloneNotSupportedException { return (kept = super.clone()) != null; }
    }

    enum Named {
        ONE;

        // Always breaks. It only has the name of the compiler's method.
        // verdict: Named.$values failed
        static void $values() { ((Seat) kept).taken[0] = "a"; }
    }
}
