package soundness;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

import java.util.function.Supplier;

/** Attempts to run code that no contract has been held against. */
public class Overriding {
    interface Source {
        @Predicate default boolean isNatural(int result) { return result >= 0; }

        @Return @Ensure("isNatural")
        int next();
    }

    // Always breaks for an instance of Adopter.
    // verdict: Negative.next failed
    static class Negative {
        public int next() {
            return -1;
        }
    }

    static final class Adopter extends Negative implements Source {}

    // verdict: Zero.next verified
    static class Zero {
        public int next() {
            return 0;
        }
    }

    static final class Heir extends Zero implements Source {}

    interface Hashed {
        @Predicate default boolean isNatural(int result) { return result >= 0; }

        @Ensure("isNatural")
        int nextInt();
    }

    // Breaks for half of all seeds, by code of the JDK's.
    // verdict: Dice.nextInt failed
    @SuppressWarnings("serial")
    static final class Dice extends java.util.Random implements Hashed {}

    interface Maker<T> {
        @Predicate default boolean isPresent(T given, T result) { return result != null; }

        @Return @Ensure("isPresent")
        T make(T given);
    }

    // Always breaks; the bridge is in the subclass.
    // verdict: Nothing.make failed
    static class Nothing {
        public String make(String given) {
            return null;
        }
    }

    static final class Bridged extends Nothing implements Maker<String> {}

    // Breaks for given = null.
    // verdict: Echo.make failed
    static final class Echo implements Maker<String> {
        @Override
        public String make(String given) {
            return given;
        }
    }

    static Maker<String> okGenericLambda() {
        return given -> given == null ? "" : given;
    }

    // The lambda breaks its postcondition for given = null.
    static Maker<String> badGenericLambda() {
        return given -> given; // finding: postcondition
    }

    int level;

    // The lambda runs later, when the field may be negative.
    Source badLambdaReadsField() {
        level = 1;
        return () -> level;
    }

    @Predicate static boolean isPositive(int x) { return x > 0; }

    @Require("isPositive")
    static Source okLambdaCaptures(int x) {
        return () -> x;
    }

    // The inner lambda breaks its postcondition.
    static Supplier<Source> badNestedLambda() {
        return () -> () -> -1;
    }

    static Source okLambdaWithLoop(int n) {
        return () -> {
            int i = 0;
            while (i < n) {
                i++;
            }
            return i;
        };
    }

    @Require("isPositive")
    static void needsPositive(int x) {}

    // Breaks for 0, which IntConsumer allows.
    static java.util.function.IntConsumer badReferenceDropsPrecondition() {
        return Overriding::needsPositive; // finding: precondition
    }

    // Always breaks, in a lambda whose interface has no contract.
    static Runnable badAssertionInLambda() {
        return () -> needsPositive(0); // finding: precondition
    }

    static class Strict {
        @Predicate boolean isAccepted(int result) { return result > 0; }

        @Ensure("isAccepted")
        int value() {
            return 1;
        }
    }

    // Always breaks: overriding the predicate does not weaken what was promised.
    // verdict: Lax.value failed
    static final class Lax extends Strict {
        @Override @Predicate boolean isAccepted(int result) { return true; }

        @Override
        int value() {
            return 0;
        }
    }

    // Runnable promises its callers that there is no precondition.
    // verdict: Picky.run failed
    static final class Picky implements Runnable {
        boolean ready;

        @Predicate boolean isReady() { return ready; }

        @Override @Require("isReady")
        public void run() {}
    }

    interface Plain {
        default int level() { return 0; }
    }

    interface Reopened extends Plain {
        @Predicate default boolean isPositive(int result) { return result > 0; }

        @Override @Ensure("isPositive")
        int level();
    }

    // Always breaks for an instance of Both.
    // verdict: Low.level failed
    static class Low implements Plain {
        @Override
        public int level() { return 0; }
    }

    static final class Both extends Low implements Reopened {}
}
