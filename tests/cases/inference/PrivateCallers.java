// flags: --java-asserts
package inference;

import static byteback.annotations.Contract.*;

import java.util.function.IntConsumer;

/** A private method's own obligations under what its callers give it. Each bad method fails on a JVM under -ea. */
public class PrivateCallers {
    private static void okTwoLevels(int n) { assert n > 0; }
    private static void between(int n) { okTwoLevels(n); }
    static void top(int n) { if (n > 0) between(n); }

    private static void badTwoLevels(int n) { assert n > 0; }
    private static void passOn(int n) { badTwoLevels(n); }
    static void careful(int n) { if (n > 0) passOn(n); }
    static void careless(int n) { passOn(n); }

    private static void okInLoop(int[] cells, int at) { assertion(0 <= at && at < cells.length); }
    static void each(int[] cells) { for (int i = 0; i < cells.length; i++) okInLoop(cells, i); }

    private static void okRequired(int n) { assert n > 0; }
    @Predicate static boolean positive(int n) { return n > 0; }
    @Require("positive") static void okRequiring(int n) { okRequired(n); }

    private static int okRecursive(int n) { assert n >= 0; return n == 0 ? 0 : okRecursive(n - 1); }
    static int descend(int n) { return n < 0 ? 0 : okRecursive(n); }

    // n = 5 gets to -1.
    private static int badRecursive(int n) { assert n >= 0; return n == 0 ? 0 : badRecursive(n - 2); }
    static int skip(int n) { return n < 4 ? 0 : badRecursive(n); }

    private static void badByReference(int n) { assert n > 0; }
    static IntConsumer handOut() { badByReference(1); return PrivateCallers::badByReference; }

    private static void badInLambda(int n) { assert n > 0; }
    static IntConsumer wrap() { badInLambda(1); return n -> badInLambda(n); }

    private static void okInLambda(int n) { assert n > 0; }
    static IntConsumer guard() { return n -> { if (n > 0) okInLambda(n); }; }

    private static void badFromNested(int n) { assert n > 0; }
    static void direct() { badFromNested(1); }
    static final class Nested { void call() { badFromNested(0); } }

    // Nothing calls it yet, so nothing is known of its argument.
    private static void badUncalled(int n) { assert n > 0; }

    // A caller's own claim that fails excuses nothing.
    private static void badAfterFalseClaim(int n) { assert n > 0; }
    static void badClaim(int n) { assertion(n > 0); badAfterFalseClaim(n); }

    private static void badAfterUnmetPrecondition(int n) { assert n > 0; }
    static void badCall(int n) { okRequiring(n); badAfterUnmetPrecondition(n); }

    // Its lambda runs later, with any argument.
    private static IntConsumer badLater(int n) { return m -> { assert n > 0 && m > 0; }; }
    static IntConsumer later() { return badLater(1); }

    private int level;

    private void okField() { assert level > 0; }
    void raise() { level = 3; okField(); }

    private void badField() { assert level > 0; }
    void disturb(Runnable anything) { level = 3; anything.run(); badField(); }
}
