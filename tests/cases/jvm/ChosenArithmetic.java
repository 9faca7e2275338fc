package jvm;

import static byteback.annotations.Contract.Arithmetic.Mode.*;
import static byteback.annotations.Contract.*;

import byteback.annotations.Contract.Arithmetic;
import java.util.function.IntUnaryOperator;

/** Methods that choose what their numbers mean, in a run with the JVM's. */
public class ChosenArithmetic {

    @Arithmetic(CHECKED)
    static int okHalfway(int low, int high) {
        return low < 0 || high < low ? 0 : low + (high - low) / 2;
    }

    // low = high = MAX_VALUE wraps around.
    @Arithmetic(CHECKED)
    static int badHalfway(int low, int high) {
        return low < 0 || high < low ? 0 : (low + high) / 2; // finding: overflow
    }

    static int wraps(int x) {
        return 31 * x;
    }

    @Arithmetic(CHECKED)
    static void okCallsOneThatWraps(int x) {
        int hash = wraps(x);
        assertion(x != 1 || hash == 31);
    }

    // The lambda wraps around at MAX_VALUE.
    @Arithmetic(CHECKED)
    static IntUnaryOperator badLambda() {
        return x -> x + 1; // finding: overflow
    }

    static IntUnaryOperator plainLambda() {
        return x -> x + 2;
    }

    @Arithmetic(UNBOUNDED)
    static void okGrows(int x) {
        int next = x + 1;
        assertion(next > x);
    }

    // x = MAX_VALUE wraps around.
    static void badGrows(int x) {
        int next = x + 1;
        assertion(next > x);
    }

    // x = 0 stays.
    @Arithmetic(UNBOUNDED)
    static void badDoubles(int x) {
        assertion(2 * x > x);
    }

    @Arithmetic(UNBOUNDED)
    static int next(int x) {
        return x + 1;
    }

    // x = MAX_VALUE wraps around, and a body that is run in place has its caller's arithmetic.
    static void badRunsOneInPlace(int x) {
        int next = next(x);
        assertion(next > x);
    }

    @Predicate static boolean greater(int x, int result) { return result > x; }

    @Pure @Return @Ensure("greater") @Arithmetic(UNBOUNDED)
    static int okAbove(int x) {
        return x + 1;
    }

    // x = MAX_VALUE wraps around, and no run of `okAbove` is there to be assumed not to.
    static void badUsesItsContractAsFact(int x) {
        assertion(okAbove(x) > x);
    }

    @Pure
    static int zero(int x) {
        return x > Integer.MAX_VALUE ? zero(x) + 1 : 0;
    }

    static void okEndsOnInts(int x) {
        assertion(zero(x) == 0);
    }

    // Above MAX_VALUE its equation has no solution.
    @Arithmetic(UNBOUNDED)
    static void illEndsOnIntsAlone(int x) {
        assertion(zero(x) == 0);
    }

    // x = MAX_VALUE wraps around, whatever its one caller assumes.
    private static void badForUnboundedCaller(int x) {
        assertion(x + 1 > x);
    }

    @Arithmetic(UNBOUNDED)
    static void unboundedCaller(int x) {
        badForUnboundedCaller(x);
    }
}
