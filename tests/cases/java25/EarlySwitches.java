package java25;

import static byteback.annotations.Contract.*;

/** A pattern switch that runs before its enum is complete never matches the constants that it looked for then. */
public class EarlySwitches {
    enum Light {
        RED, GREEN;

        Light() {
            byName(this);
            byDescription(this);
            rank(this);
            pureRank(this);
            caught(this);
        }
    }

    // verdict: EarlySwitches.byName unsupported
    static void byName(Light light) {
        int rank = switch (light) { case RED -> 1; case Light _ -> 2; };
        assertion(rank == 1 || light != Light.RED);
    }

    // verdict: EarlySwitches.byDescription unsupported
    static void byDescription(Object any) {
        int rank = switch (any) { case Light.RED -> 1; default -> 2; };
        assertion(rank == 1 || any != Light.RED);
    }

    static int rank(Light light) { return switch (light) { case RED -> 1; case Light _ -> 2; }; }

    // verdict: EarlySwitches.inPlace unsupported
    static void inPlace() {
        int rank = rank(Light.RED);
        assertion(rank == 1);
    }

    @Pure static int pureRank(Object any) { return switch (any) { case Light.RED -> 1; default -> 2; }; }

    // verdict: EarlySwitches.inLogic unsupported
    static void inLogic() { assertion(pureRank(Light.RED) == 1); }

    // verdict: EarlySwitches.caught unsupported
    static void caught(Light light) {
        try {
            switch (light) { case null -> {} case RED -> {} default -> {} }
        } catch (NullPointerException early) {
            assertion(false);
        }
    }

    static void okLater(Light light) {
        int rank = switch (light) { case RED -> 1; case Light _ -> 2; };
        assertion(rank == 1 || light != Light.RED);
    }

    enum Stage {
        FIRST(null), SECOND(FIRST);

        private final int rank;

        Stage(Object before) { rank = rankAfter(before); }

        static int rankAfter(Object before) {
            return switch (before) { case null -> 0; case Stage.FIRST -> 1; default -> 2; };
        }

        static void badStored() { assertion(SECOND.rank == 1); }
    }
}
