package soundness;

import static byteback.annotations.Contract.*;

import java.util.ArrayList;

// flags: --include soundness.UnsetInPromises*
/** Contracts that bind code which an initialiser calls through another type, before a constant is set. */
public class UnsetInPromises {
    @Predicate static boolean four(int result) { return result == 4; }

    // Each gives 0 when the contract that calls it must hold.
    @Pure @Ensure("four") static int badByLambda() { return ByLambda.TABLE == null ? 0 : 4; }
    @Pure @Ensure("four") static int badByMade() { return ByMade.TABLE == null ? 0 : 4; }
    @Pure @Ensure("four") static int badByOlder() { return ByOlder.TABLE == null ? 0 : 4; }

    @Pure @Ensure("four") static int okSettled() { return Settled.TABLE == null ? 0 : 4; }

    interface Step { void run(); }

    interface EarlyStep extends Step {
        @Predicate default boolean ready() { return badByLambda() == 4; }

        @Override @Ensure("ready") void run();
    }

    interface LateStep extends Step {
        @Predicate default boolean ready() { return okSettled() == 4; }

        @Override @Ensure("ready") void run();
    }

    interface Fresh {
        @Predicate default boolean ready() { return badByMade() == 4; }

        @Ensure("ready") void clear();
    }

    interface Kept {
        @Predicate default boolean ready() { return badByOlder() == 4; }

        @Ensure("ready") void clear();
    }

    @SuppressWarnings("serial") static class FreshList extends ArrayList<String> implements Fresh {}

    @SuppressWarnings("serial") static class KeptList extends ArrayList<String> implements Kept {}

    static ArrayList<String> older = new KeptList();

    static Step early() { return (EarlyStep) () -> {}; }

    static Step late() { return (LateStep) () -> {}; }

    static class ByLambda {
        static { early().run(); }

        static final int[] TABLE = new int[4];
    }

    static class ByMade {
        static {
            ArrayList<String> list = new FreshList();
            list.clear();
        }

        static final int[] TABLE = new int[4];
    }

    static class ByOlder {
        static { older.clear(); }

        static final int[] TABLE = new int[4];
    }

    static class Settled {
        static final int[] TABLE = new int[4];

        static { late().run(); }
    }
}
