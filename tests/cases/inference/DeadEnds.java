package inference;

import static byteback.annotations.Contract.*;

/** What an initialiser calls on a path that never returns need not find what the other paths leave. */
public class DeadEnds {
    static boolean isConfigured;
    static int setting;

    static final class Serves {
        private static int share;

        static {
            if (isConfigured) {
                share = 2;
            } else {
                share = 0;
                while (true) badShare();
            }
        }

        @Return static int badShare() { return 1 / share; }
        @Return static int okShare() { return 1 / share; }
    }

    static final class Reports {
        private static final int SHARE = setting;

        static {
            if (SHARE == 0) {
                badShare();
                stop();
            }
        }

        static void stop() { throw new IllegalStateException(); }

        @Return static int badShare() { return 1 / SHARE; }
        @Return static int okShare() { return 1 / SHARE; }
    }

    static final class Crashes {
        private static final int SHARE = setting;

        static {
            if (SHARE == 0) {
                badShare();
                int[] none = new int[0];
                none[0] = 1;
            }
        }

        @Return static int badShare() { return 1 / SHARE; }
        @Return static int okShare() { return 1 / SHARE; }
    }

    static final class NeverSet {
        static final int[] EARLY = new int[1];
        static final int[] LATE;

        static {
            if (isConfigured) {
                LATE = new int[1];
            } else {
                while (true) setting = okEarly() + badLate();
            }
        }

        @Return static int okEarly() { return EARLY.length; }
        @Return static int badLate() { return LATE.length; }
        @Return static int okLate() { return LATE.length; }
    }
}
