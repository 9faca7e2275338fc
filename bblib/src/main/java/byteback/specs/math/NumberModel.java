package byteback.specs.math;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Values.decimalScaleOf;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.specs.lang.Results;
import java.math.BigDecimal;
import java.math.BigInteger;

/** A big number is {@code unscaled * 10^-scale}, and a BigInteger has the scale 0. */
abstract class NumberModel extends Results {
    /** Big numbers are assumed to have fewer digits. With scales and exponents below it too, nothing overflows. */
    static final int LIMIT = 100_000_000;

    /**
     * Stands for the value, which no {@code long} could hold. Ranks are in the order of the values, and opposite values
     * have opposite ranks. Any run has few enough numbers to be ranked so.
     */
    @Pure @Reads({}) @Ensure("symmetric") static native long rankOf(Object number);
    @Predicate static boolean symmetric(Object number, long result) { return result != Long.MIN_VALUE; }

    @Pure static int scaleOf(Object number) { return number instanceof BigInteger ? 0 : decimalScaleOf(number); }

    /** The unscaled value, if that {@link #fits}. */
    @Pure @Reads({}) static native long unscaledOf(Object number);

    /** Whether an unscaled value of 19 digits is a {@code long}. */
    @Pure @Reads({}) static native boolean barelyFits(Object number);

    /** The number of digits in the unscaled value. */
    @Pure @Reads({}) @Ensure("counted") static native int digitsOf(Object number);
    @Predicate static boolean counted(Object number, int result) {
        long unscaled = unscaledOf(number);
        return 1 <= result & implies(rankOf(number) == 0, result == 1)
            & implies(result <= 18 | result == 19 & barelyFits(number),
                result == digits(unscaled > 0 ? -unscaled : unscaled) & order(unscaled, 0) == signOf(number));
    }

    @Pure static int digits(long negative) {
        return negative > -1_000_000_000L ? fewDigits(negative)
            : negative > -10_000_000_000L ? 10 : negative > -100_000_000_000L ? 11
            : negative > -1_000_000_000_000L ? 12 : negative > -10_000_000_000_000L ? 13
            : negative > -100_000_000_000_000L ? 14 : negative > -1_000_000_000_000_000L ? 15
            : negative > -10_000_000_000_000_000L ? 16 : negative > -100_000_000_000_000_000L ? 17
            : negative > -1_000_000_000_000_000_000L ? 18 : 19;
    }

    @Pure static int fewDigits(long negative) {
        return negative > -10 ? 1 : negative > -100 ? 2 : negative > -1_000 ? 3 : negative > -10_000 ? 4
            : negative > -100_000 ? 5 : negative > -1_000_000 ? 6 : negative > -10_000_000 ? 7
            : negative > -100_000_000 ? 8 : 9;
    }

    // The rank of what an operation gives for two ranks. They let code and a specification agree on a result.
    @Pure @Reads({}) static native long rankOfSum(long a, long b);
    @Pure @Reads({}) static native long rankOfProduct(long a, long b);

    // What a literal such as "-0.30" spells, if it has at most 18 digits. The verifier defines these.
    @Pure @Reads({}) static native boolean spellsDecimal(String text);
    @Pure @Reads({}) static native long unscaledSpelt(String text);
    @Pure @Reads({}) static native int scaleSpelt(String text);

    @Pure static int order(long a, long b) { return a < b ? -1 : a == b ? 0 : 1; }
    @Pure static int signOf(Object number) { return order(rankOf(number), 0); }
    @Pure static long sizeOf(Object number) { return rankOf(number) < 0 ? -rankOf(number) : rankOf(number); }
    @Pure static int compared(Object a, Object b) { return order(rankOf(a), rankOf(b)); }
    @Pure static long larger(long a, long b) { return a > b ? a : b; }

    /** The value is below 10 to this power. */
    @Pure static long wholeDigits(Object number) { return (long) digitsOf(number) - scaleOf(number); }

    @Pure static boolean isModerate(long scale) { return -LIMIT < scale & scale < LIMIT; }

    /** Whether arithmetic on the number cannot overflow. */
    @Pure static boolean isTame(Object number) { return number != null & isModerate(scaleOf(number)); }

    /** Whether the unscaled value is a {@code long}. */
    @Pure static boolean fits(Object number) {
        return digitsOf(number) <= 18 | digitsOf(number) == 19 & barelyFits(number);
    }

    @Pure static boolean hasUnscaled(Object number, long unscaled) {
        return fits(number) & unscaledOf(number) == unscaled;
    }

    @Pure static boolean is(Object number, long unscaled, int scale) {
        return number != null & hasUnscaled(number, unscaled) & scaleOf(number) == scale;
    }

    /** Multiplies by a power of ten up to the fourth, in a way that keeps the arithmetic linear. */
    @Pure static long raised(long value, int places) {
        return places == 0 ? value : places == 1 ? value * 10 : places == 2 ? value * 100
            : places == 3 ? value * 1_000 : value * 10_000;
    }

    @Pure static long lowered(long value, int places) {
        return places == 0 ? value : places == 1 ? value / 10 : places == 2 ? value / 100
            : places == 3 ? value / 1_000 : value / 10_000;
    }

    /** Whether {@link #at} gives the unscaled value at that scale, and two such can be added. */
    @Pure static boolean isKnownAt(Object number, int scale) {
        long places = (long) scale - scaleOf(number);
        return 0 <= places & places <= 4 & digitsOf(number) + places <= 18;
    }

    @Pure static long at(Object number, int scale) { return raised(unscaledOf(number), scale - scaleOf(number)); }
    @Pure static int finerScale(Object a, Object b) { return scaleOf(a) > scaleOf(b) ? scaleOf(a) : scaleOf(b); }

    /** How the order of two numbers shows in their digits. It is true of any two. */
    @Pure static boolean areInOrder(Object a, Object b) {
        int scale = finerScale(a, b);
        return implies(isKnownAt(a, scale) & isKnownAt(b, scale), compared(a, b) == order(at(a, scale), at(b, scale)))
            & implies(scaleOf(a) == scaleOf(b), compared(a, b) == (fits(a)
                ? fits(b) ? order(unscaledOf(a), unscaledOf(b)) : -signOf(b) : fits(b) ? signOf(a) : compared(a, b)))
            & implies(rankOf(b) != 0 & wholeDigits(a) < wholeDigits(b), sizeOf(a) < sizeOf(b))
            & implies(rankOf(a) != 0 & wholeDigits(b) < wholeDigits(a), sizeOf(b) < sizeOf(a));
    }

    /** Whether {@code sum} is {@code a} plus {@code b}, or minus if {@code sign} is -1. */
    @Pure static boolean isSum(Object sum, Object a, Object b, int sign) {
        long added = sign * rankOf(b);
        return scaleOf(sum) == finerScale(a, b) & wholeDigits(sum) <= larger(wholeDigits(a), wholeDigits(b)) + 1
            & rankOf(sum) == rankOfSum(rankOf(a), added) & rankOf(sum) == rankOfSum(added, rankOf(a))
            & signOf(sum) == order(rankOf(a), -added)
            & compared(sum, a) == order(added, 0) & order(rankOf(sum), added) == signOf(a);
    }

    @Pure static boolean hasDigitsOfSum(Object sum, Object a, Object b, int sign) {
        int scale = finerScale(a, b);
        return implies(isKnownAt(a, scale) & isKnownAt(b, scale), hasUnscaled(sum, at(a, scale) + sign * at(b, scale)));
    }

    @Pure static boolean isProduct(Object product, Object a, Object b) {
        return scaleOf(product) == scaleOf(a) + scaleOf(b) & digitsOf(product) <= (long) digitsOf(a) + digitsOf(b)
            & rankOf(product) == rankOfProduct(rankOf(a), rankOf(b))
            & rankOf(product) == rankOfProduct(rankOf(b), rankOf(a))
            & signOf(product) == (rankOf(a) > 0 ? signOf(b) : rankOf(a) < 0 ? -signOf(b) : 0);
    }

    @Pure static boolean hasDigitsOfProduct(Object product, Object a, Object b) {
        return implies((long) digitsOf(a) + digitsOf(b) <= 18, hasUnscaled(product, unscaledOf(a) * unscaledOf(b)))
            & implies(rankOf(a) != 0, order(sizeOf(product), sizeOf(a)) == order(sizeOf(b), rankOf(BigDecimal.ONE)))
            & implies(rankOf(b) != 0, order(sizeOf(product), sizeOf(b)) == order(sizeOf(a), rankOf(BigDecimal.ONE)))
            & areInOrder(a, BigDecimal.ONE) & areInOrder(b, BigDecimal.ONE);
    }

    /** Whether the number is the other one, or its opposite if {@code sign} is -1. */
    @Pure static boolean isSigned(Object number, Object other, int sign) {
        return number != null & scaleOf(number) == scaleOf(other) & digitsOf(number) == digitsOf(other)
            & rankOf(number) == (sign < 0 ? -rankOf(other) : rankOf(other))
            & implies(fits(other) & (sign > 0 | unscaledOf(other) != Long.MIN_VALUE),
                hasUnscaled(number, sign < 0 ? -unscaledOf(other) : unscaledOf(other)));
    }

    /** Whether {@link #whole} gives the number without its fraction. */
    @Pure static boolean hasSmallWhole(Object number) {
        return fits(number) & 0 <= scaleOf(number) & scaleOf(number) <= 4;
    }

    @Pure static long whole(Object number) { return lowered(unscaledOf(number), scaleOf(number)); }

    @Pure static boolean isLong(Object number) {
        return hasSmallWhole(number) & raised(whole(number), scaleOf(number)) == unscaledOf(number)
            | -18 <= scaleOf(number) & scaleOf(number) < 0 & wholeDigits(number) <= 18;
    }
}
