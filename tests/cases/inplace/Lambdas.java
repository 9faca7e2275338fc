package inplace;

import static byteback.Spec.*;

import byteback.annotations.Contract.Invariant;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** What the lambdas of a specification may be, and where a header may not stand. */
public class Lambdas {
    static int calls;

    static char okNarrowResult(char c) {
        ensures((int r) -> 0 <= r && r == c);
        return c;
    }

    static float okFloatResult(float x) {
        requires(x > 1);
        ensures((double r) -> r > 1);
        return x;
    }

    static String okWiderResult() {
        ensures((Object r) -> r != null);
        return "";
    }

    static Object illNarrowerResult() {
        ensures((String r) -> r == null);
        return null;
    }

    static long illIntForLong() {
        ensures((int r) -> r == 0);
        return 1L << 32;
    }

    static long okCapturesWideValues(long a, double b, int c) {
        requires(b > 0 && a > c);
        ensures((long r) -> {
            long gap = r - c;
            if (b < 0) return false;
            return r == a && gap != 0;
        });
        return a;
    }

    @Pure
    static boolean isEven(int k) {
        return k % 2 == 0;
    }

    static void okMethodReference(int n) {
        requires(n >= 4);
        assertion(exists(1, n, Lambdas::isEven));
    }

    static void badMethodReference(int n) {
        requires(n >= 4);
        assertion(forall(0, n, Lambdas::isEven));
    }

    @Pure
    static boolean isSorted(int[] a, int to) {
        return forall(0, to, i -> forall(i, to, j -> a[i] <= a[j]));
    }

    static int okSmallest(int[] a) {
        requires(a != null && a.length > 0 && isSorted(a, a.length));
        ensures((int r) -> forall(0, a.length, k -> r <= a[k]));
        return a[0];
    }

    static void okShifts(int[] a) {
        requires(a != null && forall(0, a.length, k -> a[k] < 100));
        ensures(() -> forall(0, a.length, k -> a[k] == old(a[k]) + 1));
        for (int i = 0; i < a.length; i++) a[i]++;
    }

    static boolean okCopiesFlag(int[] a) {
        requires(a != null);
        ensures((boolean r) -> r == exists(0, a.length, k -> a[k] < 0));
        boolean seen = false;
        for (int i = 0; i < a.length; i++) {
            boolean soFar = seen;
            invariant(forall(0, i, k -> a[k] >= 0 || soFar) && (!seen || exists(0, i, k -> a[k] < 0)));
            if (a[i] < 0) seen = true;
        }
        return seen;
    }

    /** The copy stands for the variable at the loop's head, and not for what it holds later. */
    static void badCopiesLate(int n) {
        int last = -1;
        for (int i = 0; i < n; i++) {
            last = i;
            int copy = last;
            invariant(forall(0, 1, k -> copy >= k));
        }
    }

    static void badOldCopy(int n) {
        while (n > 0) {
            int copy = n;
            invariant(forall(0, 1, k -> old(copy) == copy));
            n--;
        }
    }

    Lambdas next;

    @Pure
    final boolean isSmall(int k) {
        return k < 9;
    }

    int illBoundToField() {
        ensures((IntPredicate) next::isSmall);
        return 0;
    }

    int okBoundToThis() {
        ensures((IntPredicate) this::isSmall);
        return 0;
    }

    static void illEntangled(int x) {
        requires((x = x + 1) > 1);
        calls = x;
    }

    static void illComputesInLoop(int[] a) {
        for (int i = 0; i < a.length; i++) {
            int next = i + 1;
            invariant(forall(0, i, k -> k < next));
        }
    }

    static boolean illQuantifiesInCode(int[] a) {
        requires(a != null);
        return forall(0, a.length, k -> a[k] > 0);
    }

    static void illQuantifiesOverValue(int n, IntPredicate test) {
        assertion(forall(0, n, test));
    }

    static void illEffectInQuantifier(int n) {
        assertion(forall(0, n, k -> calls++ >= 0));
    }

    static void illChosenLambda(boolean easy) {
        ensures(easy ? () -> true : (java.util.function.BooleanSupplier) () -> false);
    }

    static void illChosenException(boolean first) {
        mayRaise(first ? IllegalStateException.class : ArithmeticException.class);
    }

    static IntUnaryOperator illHeaderInLambda() {
        return x -> {
            ensures((int r) -> r > 0);
            return x;
        };
    }

    static void illHeaderInLoop(int x) {
        while (true) {
            requires(x > 0);
            x--;
        }
    }

    static void illHeaderInTry(int x) {
        try {
            requires(x > 0);
            calls = 1 / x;
        } catch (ArithmeticException zero) {
            calls = 0;
        }
    }

    static void illHeaderAfterAssertion(int x) {
        assertion(true);
        requires(x > 0);
    }

    @Invariant("isNatural")
    static final class Tally {
        private final int[] counts = new int[4];

        @Predicate
        boolean isNatural() {
            return counts.length == 4 && forall(0, counts.length, k -> counts[k] >= 0);
        }

        int okRead(int i) {
            requires(0 <= i && i < 4);
            ensures((int r) -> r >= 0);
            return counts[i];
        }

        void badLower(int i) {
            requires(0 <= i && i < 4);
            counts[i]--;
        }
    }
}
