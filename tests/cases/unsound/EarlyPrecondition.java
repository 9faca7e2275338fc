// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** A precondition follows from the inherited one only by a constant, and an override runs before that is set. */
public class EarlyPrecondition {
    abstract static class Top {
        abstract void run();
    }

    abstract static class Middle extends Top {
        @Predicate boolean ready() { return Tables.TABLE != null; }

        @Require("ready") @Override abstract void run();
    }

    static class Bottom extends Middle {
        // Breaks when `task` is one of these and `Tables` is used.
        @Override void run() { assertion(Tables.TABLE != null); }
    }

    static Top task;

    static class Tables {
        static { task.run(); }

        static final int[] TABLE = new int[1];
    }
}
