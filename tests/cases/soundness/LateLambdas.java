// flags: --include soundness.LateLambdas*
package soundness;

import static byteback.annotations.Contract.*;

/** A private method is proved under its callers, but its lambda may run within an initialiser, where they do not. */
public class LateLambdas {
    static Runnable hook;

    static class Tables {
        static final int[] FIRST = new int[4];
        private static int early = 3;

        static { hook.run(); }

        static final int[] LAST = new int[4];
        private static int late = 3;
    }

    // Each bad one breaks when `Tables` is used next.
    private static Runnable badConstant() { return () -> assertion(Tables.LAST != null); }
    private static Runnable badSettled() { return () -> assertion(Tables.late == 3); }
    private static Runnable okConstant() { return () -> assertion(Tables.FIRST != null); }
    private static Runnable okSettled() { return () -> assertion(Tables.early == 3); }

    static void install(int which) {
        hook = which == 0 ? badConstant() : which == 1 ? badSettled() : which == 2 ? okConstant() : okSettled();
    }
}
