// flags: --include inplace.Descents*
package inplace;

import static byteback.Spec.*;

import byteback.annotations.Contract.Pure;
import java.util.ArrayList;
import java.util.Objects;

/** The measures of recursions, and the ways by which a call may lead back. */
public class Descents {

    static boolean okEven(int n) {
        requires(n >= 0);
        decreases(n);
        return n == 0 || okOdd(n - 1);
    }

    static boolean okOdd(int n) {
        requires(n >= 0);
        decreases(n);
        return n != 0 && okEven(n - 1);
    }

    // n = 1 never ends.
    static void badPing(int n) {
        decreases(n);
        if (n > 0 && n < 9) okPong(n + 1); // finding: termination
    }

    static void okPong(int n) {
        decreases(n);
        if (n > 0) badPing(n - 1);
    }

    static void okRows(int rows) {
        decreases(rows);
        if (rows > 0) okCells(rows, 9);
    }

    static void okCells(int rows, int cells) {
        requires(rows > 0);
        decreases(rows, cells);
        if (cells > 0) okCells(rows, cells - 1);
        else okRows(rows - 1);
    }

    static void okAllRows(int rows) {
        decreases(rows);
        if (rows > 0) badCells(rows, 9);
    }

    // rows = 1 never ends.
    static void badCells(int rows, int cells) {
        decreases(rows, cells);
        if (cells > 0) badCells(rows, cells - 1);
        else okAllRows(rows); // finding: termination
    }

    static void okThroughHelper(int n) {
        decreases(n);
        if (n > 0) lower(n);
    }

    static void lower(int n) {
        okThroughHelper(n - 1);
    }

    // n = 1 never ends.
    static void badThroughHelper(int n) {
        decreases(n);
        if (n > 0) same(n); // finding: termination
    }

    static void same(int n) {
        badThroughHelper(n);
    }

    // n = 1 never ends.
    static void badThroughContract(int n) {
        decreases(n);
        if (n > 0) okUnmeasured(n - 1); // finding: termination
    }

    static void okUnmeasured(int n) {
        requires(n >= 0);
        badThroughContract(1);
    }

    static void okThroughLoopingHelper(int n) {
        decreases(n);
        allBelow(n);
    }

    static void allBelow(int n) {
        for (int i = 0; i < n; i++) okThroughLoopingHelper(i);
    }

    // n = 1 never ends.
    static void badThroughLoopingHelper(int n) {
        decreases(n);
        mayRaise(Throwable.class);
        allUpTo(n); // finding: termination
    }

    static void allUpTo(int n) {
        for (int i = n; i > 0; i--) badThroughLoopingHelper(i);
    }

    // n = 1 never ends.
    static void badThroughRecursiveHelper(int n) {
        decreases(n);
        mayRaise(Throwable.class);
        if (n > 0) later(n, n); // finding: termination
    }

    static void later(int n, int wait) {
        if (wait > 0) later(n, wait - 1);
        else badThroughRecursiveHelper(n);
    }

    static void okInUnrolledLoop(int n) {
        decreases(n);
        for (int i = 1; i < 4; i++) {
            if (n > 0) okInUnrolledLoop(n - i);
        }
    }

    // n = 1 calls itself with 1 in the last round.
    static void badInUnrolledLoop(int n) {
        decreases(n);
        for (int i = 3; i >= 0; i--) {
            if (n > 0) badInUnrolledLoop(n - i); // finding: termination
        }
    }

    // The measure is that of the entry, and n = 1 never ends.
    static void badRaisesItsParameter(int n) {
        decreases(n);
        if (n > 0 && n < 9) {
            n++;
            badRaisesItsParameter(n - 1); // finding: termination
        }
    }

    int fuel;

    void okBurns() {
        decreases(fuel);
        if (fuel > 0) {
            fuel--;
            okBurns();
        }
    }

    // fuel = 1 never ends.
    void badBurnsTooLate() {
        decreases(fuel);
        if (fuel > 0) {
            badBurnsTooLate(); // finding: termination
            fuel--;
        }
    }

    static class Base {
        void okStep(int n) {
            decreases(n);
            if (n > 0) okStep(n - 1);
        }

        void walk(int n) {
            decreases(n);
        }

        // On a `Looping`, n = 1 never ends.
        void badRun(int n) {
            decreases(n);
            mayRaise(Throwable.class);
            if (n > 0) hook(n); // finding: termination
        }

        void hook(int n) {}
    }

    // verdict: Base.walk verified
    // verdict: Looping.walk failed
    static class Looping extends Base {
        @Override
        void okStep(int n) {
            if (n > 1) super.okStep(n - 2);
        }

        // It inherits the measure, and n = 1 never ends.
        @Override
        void walk(int n) {
            if (n > 0) walk(n); // finding: termination
        }

        @Override
        void hook(int n) {
            badRun(n);
        }
    }

    interface Step {
        void take(int n);
    }

    static Step again = n -> badThroughLambda(n);

    // n = 1 never ends.
    static void badThroughLambda(int n) {
        decreases(n);
        mayRaise(Throwable.class);
        if (n > 0) again.take(n); // finding: termination
    }

    static void okThroughModel(ArrayList<String> names, int n) {
        requires(names != null);
        decreases(n);
        modifies();
        if (n > 0) names.forEach(name -> okThroughModel(names, n - 1));
    }

    // n = 1 never ends, with any name.
    static void badThroughModel(ArrayList<String> names, int n) {
        requires(names != null);
        decreases(n);
        modifies();
        if (n > 0) names.forEach(name -> badThroughModel(names, n)); // finding: termination
    }

    // n = 1 never ends.
    static void badThroughLibrary(int n) {
        decreases(n);
        mayRaise(Throwable.class);
        if (n > 0) new Thread(() -> badThroughLibrary(n)).run(); // finding: termination
    }

    static void okBesideLibrary(int n) {
        decreases(n);
        mayRaise(Throwable.class);
        Thread.yield();
        if (n > 0) okBesideLibrary(n - 1);
    }

    static final class Text {
        // It never ends.
        String badShow(int n) {
            decreases(n);
            mayRaise(Throwable.class);
            return "<" + Objects.toString(this); // finding: termination
        }

        @Override
        public String toString() {
            return badShow(1);
        }
    }

    @Pure
    static int okAckermann(int m, int n) {
        requires(m >= 0);
        decreases(m, n);
        return m == 0 ? n + 1 : n <= 0 ? okAckermann(m - 1, 1) : okAckermann(m - 1, okAckermann(m, n - 1));
    }

    static void okUnfoldsAckermann(int n) {
        assertion(okAckermann(0, n) == n + 1 && okAckermann(1, 0) == 2);
    }

    // m = 1, n = 1 never ends.
    @Pure
    static int badAckermann(int m, int n) {
        requires(m >= 0);
        decreases(m, n);
        if (m == 0) return n + 1;
        return n <= 0 ? badAckermann(m - 1, 1) : badAckermann(m, badAckermann(m, n - 1)); // finding: termination
    }

    static void illUnfoldsBadAckermann(int n) {
        assertion(badAckermann(0, n) == n + 1);
    }

    @Pure
    static int okGcd(int a, int b) {
        requires(a > 0 && b >= 0);
        ensures((int r) -> r > 0);
        decreases(b);
        return b == 0 ? a : okGcd(b, a % b);
    }

    static void okUsesContractOfGcd(int a, int b) {
        requires(a > 0 && b > 0);
        assertion(okGcd(a, b) > 0);
    }

    // Without a measure, a tail recursion may never return, and so may keep any contract.
    @Pure
    static int okSpins(int a) {
        ensures((int r) -> r > 0 && r < 0);
        return okSpins(a);
    }

    // No run is there to break it, and no proof to show it.
    static void badUsesContractOfSpins(int a) {
        assertion(okSpins(a) > 0);
    }

    // Its recursion ends, but not by this measure.
    @Pure
    static int badMeasureOfPure(int n) {
        decreases(0);
        return n <= 0 ? 0 : 1 + badMeasureOfPure(n - 1); // finding: termination
    }

    // It never ends, and its measure is below itself only because its equation has no solution.
    @Pure
    static long badMeasuresItself(int n) {
        decreases(badMeasuresItself(n));
        return 1 + badMeasuresItself(n); // finding: termination
    }
}
