package byteback.specs.math;

import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Anew;
import byteback.specs.Facts.Exact;
import byteback.specs.Facts.Likely;
import byteback.specs.Facts.UnlessExtended;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** The methods of BigDecimal that round, or that throw because they cannot. */
@Attach(BigDecimal.class)
@UnlessExtended({BigInteger.class, BigDecimal.class})
abstract class RoundingSpec extends RoundingModel {
    @Anew @Pure @Reads({}) @Return(when = "rescalable") @Modifies({}) @Ensure("rescaled") @Ensure("rescaledDigits")
    @Ensure("inexact") @Likely("isTame")
    abstract BigDecimal setScale(int scale, RoundingMode mode);
    @Predicate boolean rescalable(int scale, RoundingMode mode) {
        return isTame(this) & isModerate(scale) & mode != null & (rounds(mode) | scale >= scaleOf(this));
    }
    @Predicate boolean rescaled(int scale, RoundingMode mode, BigDecimal result) {
        return result != null & scaleOf(result) == scale
            & implies(rescalable(scale, mode), isRescaled(result, this, scale, mode));
    }
    @Exact @Predicate boolean rescaledDigits(int scale, RoundingMode mode, BigDecimal result) {
        return implies(rescalable(scale, mode), hasRescaledDigits(result, this, scale, mode));
    }
    @Predicate static boolean inexact(int scale, RoundingMode mode, Throwable thrown) {
        return arithmetic(mode, thrown);
    }

    @Anew @Pure @Reads({}) @Return(when = "extensible") @Modifies({}) @Ensure("extended") @Ensure("inexact")
    abstract BigDecimal setScale(int scale);
    @Predicate boolean extensible(int scale) { return isTame(this) & isModerate(scale) & scale >= scaleOf(this); }
    @Predicate boolean extended(int scale, BigDecimal result) {
        return result != null & scaleOf(result) == scale & implies(extensible(scale), compared(result, this) == 0
            & digitsOf(result) <= wholeDigits(this) + scale
            & implies(isKnownAt(this, scale), hasUnscaled(result, at(this, scale))));
    }
    @Predicate static boolean inexact(int scale, Throwable thrown) { return arithmetic(thrown); }

    @Anew @Pure @Reads({}) @Return(when = "divisible") @Modifies({}) @Ensure("quotient") @Ensure("quotientDigits")
    @Raise(exception = ArithmeticException.class, when = "byZero") @Likely("isTame")
    abstract BigDecimal divide(BigDecimal divisor, int scale, RoundingMode mode);
    @Predicate boolean divisible(BigDecimal divisor, int scale, RoundingMode mode) {
        return divisible(divisor) & isModerate(scale) & rounds(mode);
    }
    @Predicate boolean byZero(BigDecimal divisor, int scale, RoundingMode mode) {
        return byZero(divisor) & mode != null;
    }
    @Predicate boolean quotient(BigDecimal divisor, int scale, RoundingMode mode, BigDecimal result) {
        return result != null & implies(divisible(divisor, scale, mode), isQuotient(result, this, divisor, scale,
            mode));
    }
    @Exact @Predicate boolean quotientDigits(BigDecimal divisor, int scale, RoundingMode mode, BigDecimal result) {
        return implies(divisible(divisor, scale, mode), hasQuotientDigits(result, this, divisor, scale, mode));
    }

    @Anew @Pure @Reads({}) @Return(when = "divisible") @Modifies({}) @Ensure("quotient") @Ensure("quotientDigits")
    @Likely("isTame")
    abstract BigDecimal divide(BigDecimal divisor, RoundingMode mode);
    @Predicate boolean divisible(BigDecimal divisor, RoundingMode mode) { return divisible(divisor) & rounds(mode); }
    @Predicate boolean quotient(BigDecimal divisor, RoundingMode mode, BigDecimal result) {
        return quotient(divisor, scaleOf(this), mode, result);
    }
    @Exact @Predicate boolean quotientDigits(BigDecimal divisor, RoundingMode mode, BigDecimal result) {
        return quotientDigits(divisor, scaleOf(this), mode, result);
    }

    @Anew @Pure @Reads({}) @Return(when = "terminates") @Modifies({}) @Ensure("exactQuotient") @Ensure("arithmetic")
    @Raise(exception = ArithmeticException.class, when = "byZero")
    abstract BigDecimal divide(BigDecimal divisor);

    /** These are the usual divisors that have no prime factors but 2 and 5. */
    @Predicate boolean terminates(BigDecimal divisor) {
        long by = magnitude(unscaledOf(divisor));
        return tame(divisor) & fits(divisor) & (by == 1 | by == 2 | by == 4 | by == 5 | by == 8 | by == 10 | by == 20
            | by == 25 | by == 50 | by == 100 | by == 1_000 | by == 10_000 | by == 1_000_000);
    }
    @Predicate boolean exactQuotient(BigDecimal divisor, BigDecimal result) {
        int least = scaleOf(this) - scaleOf(divisor);
        return result != null & implies(divisible(divisor), signOf(result) == signOfQuotient(this, divisor))
            & implies(terminates(divisor), least <= scaleOf(result) & scaleOf(result) <= least + 6
                & digitsOf(result) <= digitsOf(this) + 6L);
    }

    @Anew @Pure @Reads({}) @Return(when = "divisible") @Modifies({}) @Ensure("rest")
    @Raise(exception = ArithmeticException.class, when = "byZero")
    abstract BigDecimal remainder(BigDecimal divisor);

    @Anew @Pure @Reads({}) @Return(when = "limited") @Modifies({}) @Ensure("shortened")
    abstract BigDecimal round(MathContext context);
    @Predicate boolean limited(MathContext context) { return isTame(this) & limits(context); }
    @Predicate boolean shortened(MathContext context, BigDecimal result) {
        return result != null & implies(limited(context),
            signOf(result) == signOf(this) & isLimited(result, context, -wholeDigits(this), scaleOf(this)));
    }

    @Anew @Pure @Reads({}) @Return(when = "limited") @Modifies({}) @Ensure("shortProduct")
    abstract BigDecimal multiply(BigDecimal other, MathContext context);
    @Predicate boolean limited(BigDecimal other, MathContext context) { return tame(other) & limits(context); }
    @Predicate boolean shortProduct(BigDecimal other, MathContext context, BigDecimal result) {
        return result != null & implies(limited(other, context),
            signOf(result) == (rankOf(other) == 0 ? 0 : signOfQuotient(this, other))
                & isLimited(result, context, -wholeDigits(this) - wholeDigits(other), scaleOf(this) + scaleOf(other)));
    }

    @Anew @Pure @Reads({}) @Return(when = "limited") @Modifies({}) @Ensure("shortSum")
    abstract BigDecimal add(BigDecimal other, MathContext context);
    @Predicate boolean shortSum(BigDecimal other, MathContext context, BigDecimal result) {
        return result != null & implies(limited(other, context),
            signOf(result) == order(rankOf(this), -rankOf(other)) & isNear(result, other, context));
    }

    @Anew @Pure @Reads({}) @Return(when = "limited") @Modifies({}) @Ensure("shortDifference")
    abstract BigDecimal subtract(BigDecimal other, MathContext context);
    @Predicate boolean shortDifference(BigDecimal other, MathContext context, BigDecimal result) {
        return result != null
            & implies(limited(other, context), signOf(result) == compared(this, other)
                & isNear(result, other, context));
    }
    @Predicate boolean isNear(BigDecimal result, BigDecimal other, MathContext context) {
        return isLimited(result, context, -larger(wholeDigits(this), wholeDigits(other)) - 1, finerScale(this, other));
    }

    @Anew @Pure @Reads({}) @Return(when = "divisible") @Modifies({}) @Ensure("shortQuotient")
    abstract BigDecimal divide(BigDecimal divisor, MathContext context);
    @Predicate boolean divisible(BigDecimal divisor, MathContext context) {
        return divisible(divisor) & limits(context);
    }
    @Predicate boolean shortQuotient(BigDecimal divisor, MathContext context, BigDecimal result) {
        long shift = wholeDigits(divisor) - wholeDigits(this);
        return result != null & implies(divisible(divisor, context), signOf(result) == signOfQuotient(this, divisor)
            & isLimited(result, context, shift - digitsOf(divisor) - 1, shift + digitsAskedBy(context)));
    }
}
