package jvm;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Contract.assertion;
import static byteback.annotations.Operator.identical;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;

import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Require;

/** Floating-point comparisons under a quantifier, and the order of products. */
public class OrderAndProducts {

    @Predicate
    static boolean noneNegative(double[] a) {
        int k = integer();
        return a != null && a.length > 1 && forall(k, implies(0 <= k && k < a.length, !(a[k] < 0)));
    }

    @Require("noneNegative")
    static void okNumbersAreOrdered(double[] a) {
        assertion(a[0] != a[0] || a[0] >= -0.0 && a[0] > -Double.MIN_VALUE && a[0] <= Double.POSITIVE_INFINITY);
    }

    // a = {NaN, 0}.
    @Require("noneNegative")
    static void badNaNIsUnordered(double[] a) {
        assertion(a[0] >= 0); // finding: assertion
    }

    // a = {Infinity, 0}.
    @Require("noneNegative")
    static void badInfinityIsAValue(double[] a) {
        assertion(!(a[0] > Double.MAX_VALUE)); // finding: assertion
    }

    // a = {0.0, -0.0}.
    @Require("noneNegative")
    static void badZerosDiffer(double[] a) {
        assertion(a[0] != a[1] || identical(a[0], a[1])); // finding: assertion
    }

    @Predicate
    static boolean ordered(int x, int y) {
        return 0 <= x && x <= y;
    }

    @Require("ordered")
    static void okSquaresGrow(int x, int y) {
        assertion(y > 46_340 || x * x <= y * y);
    }

    // x = 0, y = 46341 wraps around.
    @Require("ordered")
    static void badSquaresGrow(int x, int y) {
        assertion(y > 46_341 || x * x <= y * y); // finding: assertion
    }
}
