package byteback.specs.math;

import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import java.math.MathContext;
import java.math.RoundingMode;

/** What holds of a decimal that has been rounded. */
abstract class RoundingModel extends ArithmeticModel {
    /** The rank of a value that is rounded to a scale. */
    @Pure @Reads({}) static native long rankOfRounded(long rank, int scale, RoundingMode mode);

    /** The rank of a quotient that is rounded to a scale. */
    @Pure @Reads({}) static native long rankOfQuotient(long dividend, long divisor, int scale, RoundingMode mode);

    /** The precision of a MathContext. */
    @Pure @Reads({}) @Ensure("notNegative") static native int digitsAskedBy(Object context);
    @Predicate static boolean notNegative(Object context, int result) { return result >= 0; }

    @Pure @Reads({}) static native Object modeOf(Object context);

    @Pure static boolean rounds(Object mode) { return mode != null & mode != RoundingMode.UNNECESSARY; }

    @Pure static boolean limits(MathContext context) {
        return context != null & 0 < digitsAskedBy(context) & digitsAskedBy(context) < LIMIT & rounds(modeOf(context));
    }

    /** Whether rounding may have turned a value of that sign into the number. */
    @Pure static boolean keepsSign(Object number, int sign) { return signOf(number) == sign | rankOf(number) == 0; }

    /** A quotient that was cut off, rounded by what the division left. All are magnitudes. */
    @Pure static long rounded(long quotient, long rest, long divisor, boolean isNegative, RoundingMode mode) {
        int toHalf = order(rest, divisor - rest);
        boolean isRaised = mode == RoundingMode.UP | mode == (isNegative ? RoundingMode.FLOOR : RoundingMode.CEILING)
            | mode == RoundingMode.HALF_UP & toHalf >= 0 | mode == RoundingMode.HALF_DOWN & toHalf > 0
            | mode == RoundingMode.HALF_EVEN & (toHalf > 0 | toHalf == 0 & quotient % 2 == 1);
        long magnitude = rest != 0 & isRaised ? quotient + 1 : quotient;
        return isNegative ? -magnitude : magnitude;
    }

    @Pure static long magnitude(long value) { return value < 0 ? -value : value; }

    @Pure static boolean isRescaled(Object result, Object number, int scale, RoundingMode mode) {
        return scaleOf(result) == scale & rankOf(result) == rankOfRounded(rankOf(number), scale, mode)
            & digitsOf(result) <= larger(1, wholeDigits(number) + scale + (scale < scaleOf(number) ? 1 : 0))
            & keepsSign(result, signOf(number)) & implies(scale >= scaleOf(number), compared(result, number) == 0)
            & implies(mode == RoundingMode.DOWN, sizeOf(result) <= sizeOf(number))
            & implies(mode == RoundingMode.UP, sizeOf(result) >= sizeOf(number))
            & implies(mode == RoundingMode.FLOOR, compared(result, number) <= 0)
            & implies(mode == RoundingMode.CEILING, compared(result, number) >= 0);
    }

    @Pure static boolean hasRescaledDigits(Object result, Object number, int scale, RoundingMode mode) {
        int places = scaleOf(number) - scale;
        long all = magnitude(unscaledOf(number));
        long kept = lowered(all, places);
        return implies(isKnownAt(number, scale), hasUnscaled(result, at(number, scale)))
            & implies(0 < places & places <= 4 & digitsOf(number) <= 18, hasUnscaled(result,
                rounded(kept, all - raised(kept, places), raised(1, places), rankOf(number) < 0, mode)));
    }

    @Pure static int signOfQuotient(Object dividend, Object divisor) {
        return rankOf(divisor) > 0 ? signOf(dividend) : -signOf(dividend);
    }

    @Pure static boolean isQuotient(Object result, Object dividend, Object divisor, int scale, RoundingMode mode) {
        return scaleOf(result) == scale & keepsSign(result, signOfQuotient(dividend, divisor))
            & rankOf(result) == rankOfQuotient(rankOf(dividend), rankOf(divisor), scale, mode)
            & digitsOf(result) <= larger(1, wholeDigits(dividend) - wholeDigits(divisor) + scale + 2)
            & implies(scale >= scaleOf(dividend) & wholeDigits(divisor) > 0, sizeOf(result) <= sizeOf(dividend));
    }

    @Pure static boolean hasQuotientDigits(Object result, Object dividend, Object divisor, int scale,
        RoundingMode mode) {
        long above = magnitude(at(dividend, scale + scaleOf(divisor)));
        long below = magnitude(unscaledOf(divisor));
        return implies(isKnownAt(dividend, scale + scaleOf(divisor)) & digitsOf(divisor) <= 18, hasUnscaled(result,
            rounded(above / below, above % below, below, signOfQuotient(dividend, divisor) < 0, mode)));
    }

    /** What is left of a value's bounds once a context has rounded it: its scale is near those of the operands. */
    @Pure static boolean isLimited(Object result, MathContext context, long leastScale, long greatestScale) {
        return digitsOf(result) <= digitsAskedBy(context)
            & leastScale <= scaleOf(result) & scaleOf(result) <= greatestScale;
    }
}
