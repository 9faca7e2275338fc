package confirmed;

import static byteback.Spec.*;

import java.util.Set;

/** True contracts that have no proof. The solver has a counterexample to each. */
public class Alarms {
    // never broken: Alarms.badNotInductive
    static void badNotInductive(int n) {
        int a = 0;
        int b = 1;
        for (int i = 0; i < n && i < 20; i++) {
            invariant(a != 4);
            int next = a + b;
            a = b;
            b = next;
        }
    }

    // never broken: Alarms.badLibrary
    static int badLibrary(int x) {
        ensures((int r) -> r == x);
        return Integer.reverseBytes(Integer.reverseBytes(x));
    }

    // never broken: Alarms.badOrderOfSet
    // It holds in some runs of a JVM and not in others, so no input is certain to break it.
    static void badOrderOfSet() {
        boolean isFirst = Set.of("a", "b", "c").iterator().next().equals("a");
        assertion(isFirst);
    }

    // never broken: Alarms.badClock
    static void badClock() {
        long now = System.nanoTime();
        assertion(now != 0);
    }

    // never broken: Alarms.badUndefined
    static void badUndefined(int[] a) {
        requires(a != null && a.length == 0);
        assertion(a[0] == 0);
    }

    /** No sequence of calls makes the field odd. */
    static final class Pairs {
        private int shoes;

        void add() {
            shoes += 2;
        }

        // never broken: Pairs.badEven
        int badEven() {
            ensures((int r) -> r == 0);
            return shoes % 2;
        }
    }

    interface Source {
        @byteback.annotations.Contract.Return
        @byteback.annotations.Contract.Ensure("isSeven")
        int next();

        @byteback.annotations.Contract.Predicate
        default boolean isSeven(int result) {
            return result == 7;
        }
    }

    // never broken: Alarms.badLawfulStandIn
    static int badLawfulStandIn(Source source) {
        requires(source != null);
        ensures((int r) -> r == 7);
        return Integer.reverseBytes(Integer.reverseBytes(source.next()));
    }

    // never broken: Alarms.badOnlyCalledWell
    private static void badOnlyCalledWell(int x) {
        assertion(x == 1);
    }

    static void caller() {
        badOnlyCalledWell(Integer.reverseBytes(1 << 24));
    }

    // never broken: Alarms.badAssumed
    static void badAssumed(int x) {
        assumption(x == 1);
        int swapped = Integer.reverseBytes(x);
        assertion(swapped == 1 << 24);
    }
}
