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
import byteback.specs.Facts.Constants;
import byteback.specs.Facts.Likely;
import byteback.specs.Facts.UnlessExtended;
import java.math.BigDecimal;
import java.math.BigInteger;

@Attach(BigDecimal.class)
@UnlessExtended({BigInteger.class, BigDecimal.class})
@Constants({"ZERO", "ONE", "TEN"})
abstract class BigDecimalSpec extends ArithmeticModel {
    @Predicate static boolean isZERO(Object constant) { return is(constant, 0, 0); }
    @Predicate static boolean isONE(Object constant) { return is(constant, 1, 0); }
    @Predicate static boolean isTEN(Object constant) { return is(constant, 10, 0); }

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("exactly") static native BigDecimal valueOf(long value);

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("scaled")
    static native BigDecimal valueOf(long unscaled, int scale);
    @Predicate static boolean scaled(long unscaled, int scale, BigDecimal result) {
        return is(result, unscaled, scale);
    }

    @Anew @Pure @Reads({}) @Return(when = "finite") @Modifies({}) @Ensure("printed")
    @Raise(exception = NumberFormatException.class, when = "notFinite")
    static native BigDecimal valueOf(double value);
    @Predicate static boolean finite(double value) { return -Double.MAX_VALUE <= value & value <= Double.MAX_VALUE; }
    @Predicate static boolean notFinite(double value) { return !finite(value); }
    @Predicate static boolean printed(double value, BigDecimal result) {
        return result != null & comesFrom(result, value) & digitsOf(result) <= 20;
    }

    @Pure static boolean comesFrom(Object number, double value) {
        return signOf(number) == (value > 0 ? 1 : value < 0 ? -1 : 0) & -309 < scaleOf(number) & scaleOf(number) < 1075;
    }

    @Return(when = "finite") @Modifies({}) @Ensure("binary")
    @Raise(exception = NumberFormatException.class, when = "notFinite")
    BigDecimalSpec(double value) {}
    @Predicate boolean binary(double value) { return comesFrom(this, value) & digitsOf(this) < 800; }

    @Return @Modifies({}) @Ensure("made") BigDecimalSpec(int value) {}
    @Predicate boolean made(int value) { return is(this, value, 0); }

    @Return @Modifies({}) @Ensure("made") BigDecimalSpec(long value) {}
    @Predicate boolean made(long value) { return is(this, value, 0); }

    @Return(when = "given") @Modifies({}) @Ensure("made") BigDecimalSpec(BigInteger value) {}
    @Predicate boolean made(BigInteger value) { return implies(value != null, isSigned(this, value, 1)); }

    @Return(when = "given") @Modifies({}) @Ensure("made") BigDecimalSpec(BigInteger unscaled, int scale) {}
    @Predicate static boolean given(BigInteger unscaled, int scale) { return unscaled != null; }
    @Predicate boolean made(BigInteger unscaled, int scale) {
        return scaleOf(this) == scale & implies(unscaled != null, hasDigitsOf(this, unscaled));
    }

    @Pure static boolean hasDigitsOf(Object number, Object other) {
        return signOf(number) == signOf(other) & digitsOf(number) == digitsOf(other)
            & implies(fits(other), hasUnscaled(number, unscaledOf(other)));
    }

    @Return(when = "literal") @Modifies({}) @Ensure("spelt") @Ensure("malformed") BigDecimalSpec(String text) {}
    @Predicate static boolean literal(String text) { return spellsDecimal(text); }
    @Predicate boolean spelt(String text) {
        return implies(spellsDecimal(text), is(this, unscaledSpelt(text), scaleSpelt(text)));
    }

    @Pure @Reads({}) @Return @Ensure("sign") int signum() { return signOf(this); }
    @Pure @Reads({}) @Return int scale() { return scaleOf(this); }
    @Pure @Reads({}) @Return @Ensure("digitCount") int precision() { return digitsOf(this); }
    @Predicate boolean digitCount(int result) { return result == digitsOf(this); }

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("unscaled") abstract BigInteger unscaledValue();
    @Predicate boolean unscaled(BigInteger result) { return result != null & hasDigitsOf(result, this); }

    @Pure @Reads({}) @Return(when = "given") @Ensure("comparison") abstract int compareTo(BigDecimal other);
    @Pure @Reads({}) @Return(when = "given") @Ensure("greater") abstract BigDecimal max(BigDecimal other);
    @Pure @Reads({}) @Return(when = "given") @Ensure("lesser") abstract BigDecimal min(BigDecimal other);

    @Override @Pure @Reads({}) @Return @Modifies({}) @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return other instanceof BigDecimal
            ? result == (compared(this, other) == 0 & scaleOf(this) == scaleOf(other)) & areInOrder(this, other)
            : !result;
    }

    @Override @Pure @Reads({}) @Return @Modifies({}) public abstract int hashCode();
    @Override @Return @Modifies({}) @Ensure("worded") public abstract String toString();
    @Return(when = "tame") @Modifies({}) @Ensure("worded") abstract String toPlainString();

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("negated") abstract BigDecimal negate();
    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("absolute") abstract BigDecimal abs();

    @Anew @Pure @Reads({}) @Return(when = "tame") @Modifies({}) @Ensure("sum") @Ensure("sumDigits")
    @Ensure("arithmetic") @Likely("isTame")
    abstract BigDecimal add(BigDecimal other);

    @Anew @Pure @Reads({}) @Return(when = "tame") @Modifies({}) @Ensure("difference") @Ensure("differenceDigits")
    @Ensure("arithmetic") @Likely("isTame")
    abstract BigDecimal subtract(BigDecimal other);

    @Anew @Pure @Reads({}) @Return(when = "tame") @Modifies({}) @Ensure("product") @Ensure("productDigits")
    @Ensure("arithmetic") @Likely("isTame")
    abstract BigDecimal multiply(BigDecimal other);

    @Anew @Pure @Reads({}) @Return(when = "near") @Modifies({}) @Ensure("movedLeft")
    abstract BigDecimal movePointLeft(int places);

    @Anew @Pure @Reads({}) @Return(when = "near") @Modifies({}) @Ensure("movedRight")
    abstract BigDecimal movePointRight(int places);
    @Predicate boolean near(int places) { return isTame(this) & isModerate(places); }
    @Predicate boolean movedRight(int places, BigDecimal result) { return movedLeft(-places, result); }
    @Predicate boolean movedLeft(int places, BigDecimal result) {
        int scale = scaleOf(this) + places;
        // JDKs differ in whether moving by nothing raises a negative scale to zero.
        return result != null & implies(near(places), signOf(result) == signOf(this)
            & order(sizeOf(this), sizeOf(result)) == (rankOf(this) == 0 ? 0 : order(places, 0))
            & (scale >= 0 ? scaleOf(result) == scale & hasDigitsOf(result, this)
                : scale <= scaleOf(result) & scaleOf(result) <= 0 & digitsOf(result) <= (long) digitsOf(this) - scale
                    & implies(places != 0, scaleOf(result) == 0
                        & implies(isKnownAt(this, -places), hasUnscaled(result, at(this, -places))))));
    }

    @Anew @Pure @Reads({}) @Return(when = "near") @Modifies({}) @Ensure("multiplied")
    abstract BigDecimal scaleByPowerOfTen(int exponent);
    @Predicate boolean multiplied(int exponent, BigDecimal result) {
        return result != null
            & implies(near(exponent), scaleOf(result) == scaleOf(this) - exponent & hasDigitsOf(result, this));
    }

    @Anew @Pure @Reads({}) @Return(when = "tame") @Modifies({}) @Ensure("stripped")
    abstract BigDecimal stripTrailingZeros();
    @Predicate boolean stripped(BigDecimal result) {
        return result != null & compared(result, this) == 0 & digitsOf(result) <= digitsOf(this)
            & (rankOf(this) == 0 ? scaleOf(result) == 0 : implies(tame(), wholeDigits(result) == wholeDigits(this)));
    }

    @Anew @Pure @Reads({}) @Return(when = "raisable") @Modifies({}) @Ensure("power") @Likely("isTame")
    abstract BigDecimal pow(int exponent);
    @Predicate boolean raisable(int exponent) {
        return 0 <= exponent & exponent < 100_000 & digitsOf(this) <= 1_000 & -1_000 <= scaleOf(this)
            & scaleOf(this) <= 1_000;
    }
    @Predicate boolean power(int exponent, BigDecimal result) {
        return result != null & implies(rankOf(this) > 0, rankOf(result) > 0)
            & implies(rankOf(this) == 0 | exponent % 2 == 0, rankOf(result) >= 0)
            & implies(raisable(exponent), -1_000 * exponent <= scaleOf(result) & scaleOf(result) <= 1_000 * exponent);
    }

    @Anew @Pure @Reads({}) @Return(when = "tame") @Modifies({}) @Ensure("truncated") abstract BigInteger toBigInteger();

    @Anew @Pure @Reads({}) @Return(when = "integral") @Modifies({}) @Ensure("truncated") @Ensure("arithmetic")
    abstract BigInteger toBigIntegerExact();
    @Predicate boolean integral() { return isTame(this) & scaleOf(this) <= 0; }
    @Predicate boolean truncated(BigInteger result) {
        return result != null & sizeOf(result) <= sizeOf(this) & (rankOf(result) == 0 | signOf(result) == signOf(this))
            & implies(integral(), compared(result, this) == 0)
            & implies(hasSmallWhole(this), hasUnscaled(result, whole(this)));
    }

    @Pure @Reads({}) @Return(when = "tame") @Modifies({}) @Ensure("asLong") abstract long longValue();
    @Pure @Reads({}) @Return(when = "tame") @Modifies({}) @Ensure("asInt") abstract int intValue();
    @Pure @Reads({}) @Return(when = "tame") @Modifies({}) @Ensure("asDouble") abstract double doubleValue();
    @Pure @Reads({}) @Return(when = "tame") @Modifies({}) abstract float floatValue();
    @Pure @Reads({}) @Return(when = "aLong") @Ensure("asLong") @Ensure("arithmetic") abstract long longValueExact();
    @Pure @Reads({}) @Return(when = "anInt") @Ensure("asInt") @Ensure("arithmetic") abstract int intValueExact();
}
