package paper;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;

// Each clause in a container counts, and `isVoid` takes an `Object`.
public class ClauseLists {
    @Predicate static boolean above(int n) { return n > -9; }
    @Predicate static boolean below(int n) { return n < 9; }
    @Predicate static boolean negative(int n) { return n < 0; }
    @Predicate static boolean zero(int n) { return n == 0; }
    @Predicate static boolean positive(int n) { return n > 0; }
    @Predicate static boolean small(int n, int result, Throwable e) { return implies(isVoid((Object) e), result < 9); }
    @Predicate static boolean large(int n, int result, Throwable e) { return implies(isVoid((Object) e), result > 1); }
    @Predicate static boolean ends(int n, int result, Throwable e) { return isVoid((Object) e); }

    @Requires({@Require("above"), @Require("below")})
    @Ensures({@Ensure("small")})
    @Raises({@Raise(exception = IllegalArgumentException.class, when = "negative")})
    @Returns({@Return(when = "zero"), @Return(when = "positive")})
    static int okAll(int n) {
        if (n < 0) throw new IllegalArgumentException();
        return n;
    }

    static void okMeetsBoth() { okAll(8); }

    static void badMeetsOnlyTheFirst() { okAll(9); }

    // n = 1
    @Require("below") @Ensures({@Ensure("small"), @Ensure("large")})
    static int badSecondEnsure(int n) { return n; }

    // n = 0
    @Raises({
        @Raise(exception = IllegalArgumentException.class, when = "negative"),
        @Raise(exception = IllegalArgumentException.class, when = "zero")})
    static void badSecondRaise(int n) { if (n < 0) throw new IllegalArgumentException(); }

    // n = 0
    @Returns({@Return(when = "positive"), @Return(when = "zero")})
    static int badSecondReturn(int n) { return 1 / n; }

    // n = 0
    @Ensure("ends")
    static int badThrows(int n) { return 1 / n; }
}
