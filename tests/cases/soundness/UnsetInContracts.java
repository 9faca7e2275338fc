package soundness;

import static byteback.annotations.Contract.*;

// flags: --include soundness.UnsetInContracts*
/** Contracts that count before a constant is set, although no instruction of an initialiser leads to them. */
public class UnsetInContracts {
    static Gauge kept;

    static class Limits {
        static final int EARLY = peek(kept);
        static final int LATE;

        static { LATE = 5; }
    }

    static class Settled {
        static final int FIRST;

        static { FIRST = 5; }

        static final int SECOND = look(null);
    }

    interface Gauge {
        @Predicate default boolean atLimit(int result) { return result == Limits.LATE; }

        @Pure @Ensure("atLimit") int read();
    }

    interface Dial {
        @Predicate default boolean atLimit(int result) { return result == Settled.FIRST; }

        @Pure @Ensure("atLimit") int read();
    }

    @Predicate static boolean shown(Gauge gauge, int result) { return gauge == null || result == gauge.read(); }

    @Predicate static boolean shown(Dial dial, int result) { return dial == null || result == dial.read(); }

    @Ensure("shown") static int peek(Gauge gauge) { return Limits.LATE; }

    @Ensure("shown") static int look(Dial dial) { return Settled.FIRST; }

    // If this is `kept` when `Limits` is first used, `peek` gives 0 while the gauge reads 5.
    static Gauge badGauge() { return () -> 5; }

    static Dial okDial() { return () -> 5; }

    static class Errors {
        static final int[] CODES = {1};
        static final Object SHARED = new Quick();
        static final int[] LEVELS = {1};
    }

    /** The constructor of `Throwable` calls the override. */
    @SuppressWarnings("serial")
    static class Quick extends RuntimeException {
        @Override public Throwable fillInStackTrace() {
            okCodes();
            badLevels();
            return this;
        }
    }

    @Predicate static boolean isSet(boolean result) { return result; }

    @Ensure("isSet") static boolean okCodes() { return Errors.CODES != null; }

    @Ensure("isSet") static boolean badLevels() { return Errors.LEVELS != null; }
}
