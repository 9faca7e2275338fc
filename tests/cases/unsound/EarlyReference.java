// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** A reference to a library's method promises a constant, and an initialiser calls it before that is set. */
public class EarlyReference {
    interface Step {
        @Predicate default boolean ready(int x) { return Tables.TABLE != null; }

        @Ensure("ready") int apply(int x);
    }

    static Step step;

    static class Tables {
        static { step.apply(1); }

        static final int[] TABLE = new int[1];
    }

    // Breaks when `Tables` is used next.
    static void badChoose() { step = Math::abs; }
}
