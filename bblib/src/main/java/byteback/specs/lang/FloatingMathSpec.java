package byteback.specs.lang;

import static byteback.annotations.Operator.identical;
import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Exact;

@Attach(Math.class)
abstract class FloatingMathSpec extends FloatingModel {
    @Pure @Reads({}) @Return @Ensure("magnitude") static native float abs(float a);
    @Predicate static boolean magnitude(float a, float result) { return identical(result, a <= 0 ? 0 - a : a); }

    @Pure @Reads({}) @Return @Ensure("larger") static native float max(float a, float b);
    @Predicate static boolean larger(float a, float b, float result) {
        return identical(result, a != a || a > b || a == b && identical(b, -0.0f) ? a : b);
    }

    @Pure @Reads({}) @Return @Ensure("smaller") static native float min(float a, float b);
    @Predicate static boolean smaller(float a, float b, float result) {
        return identical(result, a != a || a < b || a == b && identical(b, 0.0f) ? a : b);
    }

    @Pure @Reads({}) @Return @Ensure("sign") static native float signum(float a);
    @Predicate static boolean sign(float a, float result) { return identical(result, a > 0 ? 1 : a < 0 ? -1 : a); }

    @Pure @Reads({}) @Return @Ensure("rounded") @Ensure("nearest") static native int round(float a);
    @Exact @Predicate static boolean nearest(float a, int result) { return result == (int) nearest(a); }
    @Predicate static boolean rounded(float a, int result) {
        return a >= 0.5f ? result > 0 : a < -0.5f ? result < 0 : result == 0;
    }

    @Pure @Reads({}) @Return @Ensure("magnitude") static native double abs(double a);
    @Predicate static boolean magnitude(double a, double result) { return identical(result, a <= 0 ? 0 - a : a); }

    @Pure @Reads({}) @Return @Ensure("larger") static native double max(double a, double b);
    @Predicate static boolean larger(double a, double b, double result) {
        return identical(result, a != a || a > b || a == b && identical(b, -0.0) ? a : b);
    }

    @Pure @Reads({}) @Return @Ensure("smaller") static native double min(double a, double b);
    @Predicate static boolean smaller(double a, double b, double result) {
        return identical(result, a != a || a < b || a == b && identical(b, 0.0) ? a : b);
    }

    @Pure @Reads({}) @Return @Ensure("sign") static native double signum(double a);
    @Predicate static boolean sign(double a, double result) { return identical(result, a > 0 ? 1 : a < 0 ? -1 : a); }

    @Pure @Reads({}) @Return @Ensure("rounded") @Ensure("nearest") static native long round(double a);
    @Exact @Predicate static boolean nearest(double a, long result) { return result == (long) nearest(a); }
    @Predicate static boolean rounded(double a, long result) {
        return a >= 0.5 ? result > 0 : a < -0.5 ? result < 0 : result == 0;
    }

    @Pure @Reads({}) @Return @Ensure("below") @Ensure("floorExactly") static native double floor(double a);
    @Exact @Predicate static boolean floorExactly(double a, double result) { return identical(result, floorOf(a)); }
    @Predicate static boolean below(double a, double result) {
        return a != a ? result != result : result <= a & a <= result + 1 & result >= 0 == a >= 0;
    }

    @Pure @Reads({}) @Return @Ensure("above") @Ensure("ceilExactly") static native double ceil(double a);
    @Exact @Predicate static boolean ceilExactly(double a, double result) { return identical(result, ceilOf(a)); }
    @Predicate static boolean above(double a, double result) {
        return a != a ? result != result : result >= a & a >= result - 1 & result <= 0 == a <= 0;
    }

    @Pure @Reads({}) @Return @Ensure("root") @Ensure("sqrtExactly") static native double sqrt(double a);
    @Exact @Predicate static boolean sqrtExactly(double a, double result) { return identical(result, sqrtOf(a)); }
    @Predicate static boolean root(double a, double result) {
        return a >= 1 ? 1 <= result & result <= a : a >= 0 ? a <= result & result <= 1 : result != result;
    }

    @Pure @Reads({}) @Return @Ensure("rintExactly") static native double rint(double a);
    @Exact @Predicate static boolean rintExactly(double a, double result) { return identical(result, rintOf(a)); }

    @Pure @Reads({}) @Return static native double toRadians(double degrees);
    @Pure @Reads({}) @Return static native double toDegrees(double radians);

    @Return @Modifies({}) @Ensure("fraction") static native double random();
    @Predicate static boolean fraction(double result) { return 0 <= result & result < 1; }

    // The rest are not pure: compiled and interpreted code may round them differently.

    @Return @Modifies({}) @Ensure("unit") static native double sin(double a);
    @Return @Modifies({}) @Ensure("unit") static native double cos(double a);
    @Predicate static boolean unit(double a, double result) {
        return implies(-Double.MAX_VALUE <= a & a <= Double.MAX_VALUE, -1 <= result & result <= 1);
    }

    @Return @Modifies({}) @Ensure("notNegative") static native double exp(double a);
    @Predicate static boolean notNegative(double a, double result) { return implies(a == a, result >= 0); }

    @Return @Modifies({}) @Ensure("power") static native double pow(double base, double exponent);
    @Predicate static boolean power(double base, double exponent, double result) {
        return implies(base > 0, !(result < 0)) & implies(exponent == 2 & base == base, result >= 0);
    }

    @Return @Modifies({}) @Ensure("distance") static native double hypot(double x, double y);
    @Predicate static boolean distance(double x, double y, double result) {
        return implies(x == x & y == y, result >= 0);
    }

    @Return @Modifies({}) static native double tan(double a);
    @Return @Modifies({}) static native double asin(double a);
    @Return @Modifies({}) static native double acos(double a);
    @Return @Modifies({}) static native double atan(double a);
    @Return @Modifies({}) static native double log(double a);
    @Return @Modifies({}) static native double log10(double a);
    @Return @Modifies({}) static native double cbrt(double a);
    @Return @Modifies({}) static native double atan2(double y, double x);
}
