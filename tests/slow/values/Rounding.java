package values;

import static byteback.annotations.Contract.*;

class Rounding {
    @Predicate static boolean yes(boolean result) { return result; }

    @Ensure("yes") static boolean okWhole() {
        return Math.floor(-0.5) == -1 && Math.ceil(2.1) == 3 && Math.rint(2.5) == 2;
    }
    @Ensure("yes") static boolean badRint() { return Math.rint(2.5) == 3; }
    @Ensure("yes") static boolean okHalves() { return Math.round(-2.5) == -2 && Math.round(2.5f) == 3; }
    @Ensure("yes") static boolean badHalves() { return Math.round(-2.5) == -3; }
    @Ensure("yes") static boolean okRoot() { return Math.sqrt(49) == 7; }
    @Ensure("yes") static boolean badRoot() { return Math.sqrt(2) * Math.sqrt(2) == 2; }

    @Predicate static boolean percent(double x) { return 0 <= x && x <= 100; }
    @Predicate static boolean inRange(double x, long result) { return 0 <= result && result <= 100; }

    @Require("percent") @Ensure("inRange") static long okRounded(double x) { return Math.round(x); }
    @Require("percent") @Ensure("inRange") static long okCeiling(double x) { return (long) Math.ceil(x); }
    @Require("percent") @Ensure("inRange") static long badRounded(double x) { return Math.round(x + 0.5); }
}
