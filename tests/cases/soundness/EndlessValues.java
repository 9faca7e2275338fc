package soundness;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.*;

/** Every guess holds of a recursion that never ends, so none may prove a contract that specifications then use. */
public class EndlessValues {
    @Pure static int spin(int n) { return n > 0 ? spin(n) : 0; }
    @Pure static int eager(int n) { return conditional(n <= 0, 0, 1 + eager(n - 1)); }
    @Pure static int sign(int n) { return n <= 0 ? 0 : sign(n - 1) > 0 ? 1 : 0; }

    @Predicate static boolean small(int n, int result) { return n <= 0; }
    @Predicate static boolean never(int n, int result) { return result < 0 && result > 0; }
    @Predicate static boolean nonNegative(int n, int result) { return result >= 0; }

    // No run breaks these three, but a specification that used one could prove anything.
    @Pure @Ensure("small") static int badTail(int n) { return spin(n); }
    @Pure @Ensure("never") static int badEager(int n) { return eager(n); }

    interface Gauge {
        @Predicate default boolean low(int n, int result) { return n <= 0; }

        @Pure @Ensure("low") int at(int n);
    }

    static Gauge badLambda() { return n -> spin(n); }

    @Pure @Return @Ensure("nonNegative") static int okEnding(int n) { return sign(n); }

    // Only callers use this contract, and only once the call is back.
    @Ensure("small") static int okCode(int n) { return spin(n); }
}
