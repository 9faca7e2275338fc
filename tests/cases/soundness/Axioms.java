package soundness;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Special.*;

/** Attempts to use a contract in a specification that was proved only because the code gets to no exit. */
public class Axioms {
    @Predicate static boolean within(int n, int result) { return 0 < n && 0 < result && result <= n; }
    @Predicate static boolean natural(int n, int result) { return result >= 0; }

    @Pure @Return @Ensure("within")
    static int early(int n) {
        int rest = early(n / 2);
        return n <= 0 ? 0 : 1 + rest;
    }

    // Breaks for n = 0: the call is made before the test.
    static void badCallBeforeTest(int n) { assertion(early(n) == early(n) && n > 0); }

    @Predicate static boolean never(int n, boolean result) { return false; }

    @Pure @Return @Ensure("never")
    static boolean even(int n) { return n <= 0 | !odd(n - 1); }

    @Pure @Return @Ensure("never")
    static boolean odd(int n) { return implies(n > 0, !even(n - 1)); }

    // Breaks for n = 0: `|` and `implies` run both operands.
    static void badEagerPair(int n) { assertion(even(n) == even(n) && n > 0); }

    @Pure @Return @Ensure("natural")
    static int digits(int n) {
        if (n < 0 || n == 0) return 0;
        switch (n) {
            case 1: case 2: return 1;
            case 3: return digits(n - 1);
            default: return (digits(n / 10) + 1) % 100;
        }
    }

    static void okGuardedRecursion(int n) { assertion(digits(n) >= 0); }

    /** It has no contract, so all that is known of it are its equations. */
    @Pure static int steps(int n) { return conditional(n <= 0, 0, 1 + steps(n - 1)); }

    @Pure @Ensure("natural") @Return
    static int guarded(int n) { return n <= 0 ? 0 : (guarded(n - 1) + conditional(n > 5, 1, 2)) % 100; }

    static void okEagerWithoutRecursion(int n) { assertion(guarded(n) >= 0 && steps(2) == 2); }

    @Pure @Return @Ensure("natural")
    static int assumed(int n) {
        assumption(n >= 0);
        return n;
    }

    @Pure @Return @Ensure("natural")
    static int relayed(int n) { return assumed(n); }

    // Breaks for n = -1, although no run gets to the assumption.
    static void badAssumption(int n) { assertion(relayed(n) >= 0); }

    @Predicate static boolean inside(int[] a, int i, int result) { return a != null && i < a.length; }

    @Pure @Implicit({}) @Return @Ensure("inside")
    static int unchecked(int[] a, int i) { return a[i]; }

    // Breaks for a = null.
    static void badIgnoredCheck(int[] a) { assertion(unchecked(a, 0) == unchecked(a, 0) && a != null); }

    @Predicate static boolean wrong(int n, int result) { return n >= 0; }

    @Pure @Ensure("wrong")
    static int stuck(int n) {
        if (n < 0) {
            stuck(n);
            throw new IncompatibleClassChangeError();
        }
        return n <= 0 ? 0 : (stuck(n - 1) + 1) % 100;
    }

    // Breaks for n = -1: the call on the way to the error never returns.
    static void badCallBeforeError(int n) { assertion(stuck(n) == stuck(n) && n >= 0); }

    static int count;

    static int bump() { return count++; }

    @Pure
    static int sly(int n) {
        if (n < 0) {
            bump();
            throw new IncompatibleClassChangeError();
        }
        return n;
    }

    // Breaks for n = -1: the way to the error for a missing case has an effect.
    static void badEffectBeforeError(int n) {
        count = 0;
        try {
            sly(n);
        } catch (IncompatibleClassChangeError e) {
            assertion(count == 0);
        }
    }

    interface Step {
        @Predicate default boolean above(int x, int result) { return result > x; }

        @Pure @Return @Ensure("above") int next(int x);
    }

    // verdict: Spinner.next verified
    static final class Spinner implements Step {
        @Override public int next(int x) { return x < Integer.MAX_VALUE ? x + 1 : next(x); }
    }

    // Breaks for x = Integer.MAX_VALUE: the interface's contract does not speak for a class that may never return.
    static void badDivergentClass(int x) {
        Step step = new Spinner();
        assertion(step.next(x) == step.next(x) && x < Integer.MAX_VALUE);
    }

    // Breaks for a Spinner, likewise.
    static void badAnyImplementation(Step step, int x) {
        assertion(step == null || step.next(x) == step.next(x) && x < Integer.MAX_VALUE);
    }

    static void okOtherImplementation(Step step, int x) {
        assertion(step == null || step instanceof Spinner || step.next(x) > x);
    }

    interface Measure<T> {
        @Predicate default boolean ofText(T value, int result) { return value == null || value instanceof String; }

        @Pure @Return @Ensure("ofText") int of(T value);
    }

    // verdict: Zero.of verified
    static final class Zero implements Measure<String> {
        @Override public int of(String value) { return 0; }
    }

    // Breaks for value = 1, for which the bridge throws.
    @SuppressWarnings({"unchecked", "rawtypes"})
    static void badThroughBridge(Object value) {
        Measure measure = new Zero();
        assertion(measure.of(value) == 0 && (value == null || value instanceof String));
    }

    record Level(int value) {
        @Predicate boolean raised(int result) { return value() > 0; }

        // Breaks for value = 0: a contract must not help to prove itself.
        // verdict: Level.value failed invalid
        @Override @Ensure("raised") public int value() { return value; }
    }
}
