package byteback.specs.math;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;

import byteback.annotations.Contract.Predicate;
import byteback.specs.Facts.Exact;

/** The predicates that BigInteger and BigDecimal share. A postcondition must be satisfiable where the call throws. */
abstract class ArithmeticModel extends NumberModel {
    @Predicate boolean tame() { return isTame(this); }
    @Predicate boolean tame(Object other) { return isTame(this) & isTame(other); }
    @Predicate boolean byZero(Object divisor) { return divisor != null & rankOf(divisor) == 0; }
    @Predicate boolean divisible(Object divisor) { return tame(divisor) & rankOf(divisor) != 0; }

    @Predicate static boolean arithmetic(Throwable thrown) {
        return isVoid(thrown) | thrown instanceof ArithmeticException;
    }

    @Predicate static boolean arithmetic(Object other, Throwable thrown) { return other == null | arithmetic(thrown); }

    @Predicate static boolean malformed(String text, Throwable thrown) {
        return text == null | isVoid(thrown) | thrown instanceof NumberFormatException;
    }

    @Predicate static boolean exactly(long value, Object result) { return is(result, value, 0); }
    @Predicate boolean sign(int result) { return result == signOf(this) & digitsOf(this) > 0; }
    @Predicate boolean negated(Object result) { return isSigned(result, this, -1); }
    @Predicate boolean absolute(Object result) { return isSigned(result, this, rankOf(this) < 0 ? -1 : 1); }

    @Predicate boolean comparison(Object other, int result) {
        return implies(other != null, result == compared(this, other) & areInOrder(this, other));
    }

    @Predicate boolean greater(Object other, Object result) {
        return implies(other != null, areInOrder(this, other) & (result == this | result == other)
            & rankOf(result) == larger(rankOf(this), rankOf(other)));
    }

    @Predicate boolean lesser(Object other, Object result) {
        return implies(other != null, areInOrder(this, other) & (result == this | result == other)
            & -rankOf(result) == larger(-rankOf(this), -rankOf(other)));
    }

    @Predicate boolean sum(Object other, Object result) {
        return result != null & implies(tame(other), isSum(result, this, other, 1));
    }

    @Predicate boolean difference(Object other, Object result) {
        return result != null & implies(tame(other), isSum(result, this, other, -1));
    }

    @Predicate boolean product(Object other, Object result) {
        return result != null & implies(tame(other), isProduct(result, this, other));
    }

    @Exact @Predicate boolean sumDigits(Object other, Object result) {
        return implies(tame(other), hasDigitsOfSum(result, this, other, 1));
    }

    @Exact @Predicate boolean differenceDigits(Object other, Object result) {
        return implies(tame(other), hasDigitsOfSum(result, this, other, -1));
    }

    @Exact @Predicate boolean productDigits(Object other, Object result) {
        return implies(tame(other), hasDigitsOfProduct(result, this, other));
    }

    @Predicate boolean rest(Object divisor, Object result) {
        return result != null & implies(divisible(divisor), sizeOf(result) < sizeOf(divisor)
            & (rankOf(result) == 0 | signOf(result) == signOf(this)) & areInOrder(result, divisor));
    }

    @Predicate boolean asLong(long result) { return implies(hasSmallWhole(this), result == whole(this)); }
    @Predicate boolean asInt(int result) { return implies(hasSmallWhole(this), result == (int) whole(this)); }
    @Predicate boolean aLong() { return isLong(this); }
    @Predicate boolean anInt() { return isLong(this) & scaleOf(this) >= 0 & (int) whole(this) == whole(this); }

    @Predicate boolean asDouble(double result) {
        return rankOf(this) > 0 ? result >= 0 : rankOf(this) < 0 ? result <= 0 : result == 0;
    }
}
