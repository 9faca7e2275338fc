package soundness;

import static byteback.annotations.Contract.*;

/** Attempts to make a lambda that falls short of its interface. */
public class LambdaDuties {
    // The flag gives this file a run of its own, since it overrides library methods.
    // flags: --include soundness.LambdaDuties*
    interface Gauge {
        @Predicate default boolean natural(int x, int result) { return result >= 0; }

        @Pure @Return @Ensure("natural") int at(int x);
    }

    @Predicate static boolean natural(int x, int result) { return result >= 0; }

    @Pure @Return @Ensure("natural") static int spin(int x) { return x >= 0 ? x : spin(x); }
    @Pure @Return @Ensure("natural") static int clamp(int x) { return x >= 0 ? x : 0; }
    @Pure @Return @Ensure("natural") static int count(int x) { return x <= 0 ? 0 : (count(x - 1) + 1) % 9; }

    static Gauge okReference() { return LambdaDuties::clamp; }

    static Gauge okRecursion() { return x -> count(x); }

    // It never returns for x = -1.
    static Gauge illDivergent() { return x -> spin(x); }

    // No run breaks it, but a specification may pass x = -1.
    static Gauge illAssuming() {
        return x -> {
            assumption(x >= 0);
            return x;
        };
    }

    // It throws for x = -1, which a specification may pass.
    @Implicit({})
    static Gauge badIgnoredCheck(int[] a) { return x -> a[x] == 0 ? x : x; }

    @Predicate static boolean present(Gauge inner) { return inner != null; }

    @Require("present")
    static Gauge okCaptured(Gauge inner) { return x -> inner.at(inner.at(x)); }

    @Require("present")
    static Gauge okBoundReference(Gauge inner) { return inner::at; }

    interface Reader {
        @Predicate default boolean natural(Gauge gauge, int result) { return result >= 0; }

        @Pure @Return @Ensure("natural") int read(Gauge gauge);
    }

    static Reader okOtherInterface() { return gauge -> gauge == null ? 0 : gauge.at(1); }

    static void okUsesContract(int x) {
        Gauge gauge = LambdaDuties::clamp;
        assertion(gauge.at(x) >= 0);
    }

    interface Knot {
        @Predicate default boolean never(Knot other, int result) { return false; }
        @Predicate default boolean given(Knot other) { return other != null; }

        @Pure @Require("given") @Return @Ensure("never") int tie(Knot other);
    }

    // It never returns when it is given itself.
    static Knot illSelfApplied() { return other -> other.tie(other); }

    interface Named {
        @Predicate default boolean present(String result) { return result != null; }
        @Predicate default boolean reflexive(Object other, boolean result) { return other != this || result; }

        @Override @Return @Ensure("present") String toString();
        @Override @Return @Ensure("reflexive") boolean equals(Object other);
        @Override @Return @Modifies({}) int hashCode();

        void run();
    }

    static Named okObjectKeepsThem(int x) { return () -> clamp(x); }

    interface Hashed {
        @Predicate default boolean small(int result) { return result < 10; }

        @Override @Ensure("small") int hashCode();
    }

    interface Task extends Hashed { void run(); }

    // Breaks for nearly every identity hash.
    static Task badInherited() { return () -> {}; } // finding: postcondition

    // The same, through a marker interface.
    static Runnable badMarker() { return (Runnable & Hashed) () -> {}; }

    interface Equal {
        @Predicate default boolean always(Object other, boolean result) { return result; }

        @Override @Ensure("always") boolean equals(Object other);

        void run();
    }

    // Breaks for null.
    static Equal badEquals() { return () -> {}; }

    interface Shown {
        @Override @Pure String toString();

        void run();
    }

    // Each call makes a new string.
    static Shown illPureText() { return () -> {}; }

    @Invariant("never")
    interface Impossible {
        @Predicate default boolean never() { return false; }

        void run();
    }

    // No constructor is there to fail.
    static Impossible illInvariant() { return () -> {}; }

    interface Text { @Return String get(); }

    static final class Box<T> {
        T held;

        T get() { return held; }
    }

    @Predicate static boolean present(Box<String> box) { return box != null; }

    // Breaks for a box that was given a number through its raw type.
    @Require("present")
    static Text badResultCast(Box<String> box) { return box::get; }
}
