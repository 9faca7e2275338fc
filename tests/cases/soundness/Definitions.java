package soundness;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

/** Attempts to get a contradiction out of pure methods and their contracts. */
public class Definitions {
    @Pure
    static String asText(int steps, Object value) {
        return steps <= 0 ? (String) value : asText(steps - 1, value);
    }

    // Breaks for value = 1: a cast in a specification proves nothing about its operand.
    static void badCastInRecursion(Object value) {
        assertion(asText(0, value) != value || value == null || value instanceof String);
    }

    @Predicate static boolean never(int x, int result) { return false; }
    @Predicate static boolean natural(int x, int result) { return result >= 0; }

    /** Its contract holds, since it never returns. */
    @Pure @Ensure("never") @Return
    static int okSpin(int x) {
        return okSpin(x);
    }

    // Breaks for x = 0: the contract of a method that may diverge is no axiom.
    static void badUsesDivergentContract(int x) {
        assertion(okSpin(x) == okSpin(x) && x > 0);
    }

    @Predicate static boolean isOwnSuccessor(int x, int result) { return badCircular(x) == x + 1; }

    // Breaks for any x: a contract must not help to prove itself.
    @Pure @Ensure("isOwnSuccessor") @Return
    static int badCircular(int x) {
        return x;
    }

    @Pure @Ensure("natural") @Return
    static int okDigitSum(int x) {
        return x <= 0 ? 0 : (okDigitSum(x / 10) + x % 10) % 1000;
    }

    static void okUsesProvedContract(int x) {
        assertion(okDigitSum(x) >= 0);
    }

    @Predicate static boolean isNatural(int n) { return n >= 0; }

    /** It comes to an end only under its precondition. */
    @Pure @Require("isNatural")
    static int okCount(int n) {
        return n == 0 ? 0 : okCount(n - 1) + 1;
    }

    static void okCountInDomain(int n) {
        assertion(okCount(7) == 7 && (n <= 0 || okCount(n) == okCount(n - 1) + 1));
    }

    // No run shows it: outside its precondition the definition says nothing.
    static void badCountOutsideDomain() {
        assertion(okCount(-1) == okCount(-2) + 1);
    }

    // Without the precondition it wraps around at Integer.MIN_VALUE.
    @Pure
    static int illCount(int n) {
        return n == 0 ? 0 : illCount(n - 1) + 1;
    }

    // Each call decreases some parameter, but no one parameter decreases at both.
    @Pure
    static int illSeesaw(int a, int b) {
        return a <= 0 || b <= 0 || a > 9 || b > 9 ? 0 : illSeesaw(a - 1, b + 1) + illSeesaw(a + 1, b - 1) + 1;
    }

    // The recursion is in a quantifier, which is no tail position.
    @Pure
    static boolean illThroughQuantifier(int x) {
        int k = integer();
        return !forall(k, illThroughQuantifier(k));
    }

    static class Chain {
        Chain next;

        @Pure int depth() { return 0; }
    }

    // verdict: Link.depth invalid
    // verdict: Chain.depth trivial
    static final class Link extends Chain {
        @Override @Pure int depth() { return next.depth() + 1; }
    }

    // An override makes the call recursive.
    static void illThroughOverride(Chain chain) {
        assertion(chain.depth() == chain.depth());
    }

    @Pure
    static int sum(int[] a, int to) {
        return to <= 0 ? 0 : sum(a, to - 1) + a[to - 1];
    }

    static void okSumSurvivesOtherArray(int[] a, int n) {
        assumption(sum(a, n) == 7);
        int[] other = new int[1];
        other[0] = 1;
        assertion(sum(a, n) == 7);
    }

    // Breaks for a = b = {7}, n = 1.
    static void badSumSurvivesAlias(int[] a, int[] b, int n) {
        assumption(sum(a, n) == 7);
        b[0] = 1;
        assertion(sum(a, n) == 7);
    }

    interface Sized {
        @Predicate default boolean isSize(int result) { return result >= 0; }
        @Predicate default boolean grew() { return size() == old(size()) + 1; }
        @Predicate default boolean hasRoom() { return size() < 100; }

        @Pure @Return @Ensure("isSize") int size();

        @Require("hasRoom") @Ensure("grew") @Return void grow();
    }

    // verdict: Tally.grow verified
    // verdict: Tally.size verified
    @Invariant("isNatural")
    static final class Tally implements Sized {
        private int count;

        @Predicate boolean isNatural() { return count >= 0; }

        @Override public int size() { return count; }

        @Override public void grow() { count++; }
    }

    static void okAbstractPure(Sized sized) {
        int before = sized.size();
        if (before < 50) {
            sized.grow();
            assertion(sized.size() == before + 1 && sized.size() > 0);
        }
    }

    // Breaks for a task that grows it.
    static void badAbstractPureSurvives(Sized sized, Runnable task) {
        int before = sized.size();
        task.run();
        assertion(sized.size() == before);
    }

    interface Gauge {
        @Pure int level();
    }

    static int readings;

    // A specification would take it for a function.
    static Gauge illImpureLambda() {
        return () -> readings++;
    }

    // The quantifier has no value at run time.
    static int illQuantifierInCode(int[] a) {
        int k = integer();
        return forall(k, a[k] > 0) ? 1 : 0;
    }

    static void illUnboundBinding(int[] a) {
        int k = integer();
        assertion(a[k] > 0);
    }

    static void illEffectInAssertion(int x) {
        assertion(x++ > 0);
        readings = x;
    }

    static void okQuantifiersOfEachSort(double d) {
        int i = integer();
        long l = longInteger();
        boolean b = bool();
        double x = real();
        assertion(forall(i, i <= Integer.MAX_VALUE) && forall(l, l >= Long.MIN_VALUE) && exists(b, b));
        assertion(forall(x, !(x < d && d < x)));
    }

    // Breaks for k = Integer.MAX_VALUE.
    static void badQuantifierWraps() {
        int k = integer();
        assertion(forall(k, k + 1 > k));
    }

    // Breaks for x = NaN.
    static void badQuantifierOverDoubles() {
        double x = real();
        assertion(forall(x, x == x));
    }
}
