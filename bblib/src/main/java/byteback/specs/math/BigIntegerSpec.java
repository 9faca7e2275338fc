package byteback.specs.math;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Special.isFresh;
import static byteback.specs.Facts.Kept.ELEMENTS;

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
import byteback.specs.Facts.Exact;
import byteback.specs.Facts.Keeps;
import byteback.specs.Facts.UnlessExtended;
import java.math.BigDecimal;
import java.math.BigInteger;

@Attach(BigInteger.class)
@UnlessExtended({BigInteger.class, BigDecimal.class})
@Constants({"ZERO", "ONE", "TWO", "TEN"})
abstract class BigIntegerSpec extends ArithmeticModel {
    @Predicate static boolean isZERO(Object constant) { return is(constant, 0, 0); }
    @Predicate static boolean isONE(Object constant) { return is(constant, 1, 0); }
    @Predicate static boolean isTWO(Object constant) { return is(constant, 2, 0); }
    @Predicate static boolean isTEN(Object constant) { return is(constant, 10, 0); }

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("exactly") static native BigInteger valueOf(long value);

    @Return(when = "literal") @Modifies({}) @Ensure("spelt") @Ensure("malformed") BigIntegerSpec(String text) {}
    @Predicate static boolean literal(String text) { return spellsDecimal(text) & scaleSpelt(text) == 0; }
    @Predicate boolean spelt(String text) { return implies(literal(text), is(this, unscaledSpelt(text), 0)); }

    @Modifies({}) BigIntegerSpec(String text, int radix) {}

    @Keeps(ELEMENTS) @Return(when = "someBytes") @Modifies({}) BigIntegerSpec(byte[] bytes) {}
    @Predicate static boolean someBytes(byte[] bytes) {
        return bytes != null && 0 < bytes.length & bytes.length < LIMIT;
    }

    @Keeps(ELEMENTS) @Return(when = "magnitude") @Modifies({}) @Ensure("directed")
    BigIntegerSpec(int sign, byte[] bytes) {}
    @Predicate static boolean magnitude(int sign, byte[] bytes) {
        return (sign == 1 | sign == -1) & bytes != null && bytes.length < LIMIT;
    }
    @Predicate boolean directed(int sign, byte[] bytes) { return rankOf(this) == 0 | signOf(this) == sign; }

    @Pure @Reads({}) @Return @Ensure("sign") int signum() { return signOf(this); }
    @Pure @Reads({}) @Return(when = "given") @Ensure("comparison") abstract int compareTo(BigInteger other);
    @Pure @Reads({}) @Return(when = "given") @Ensure("greater") abstract BigInteger max(BigInteger other);
    @Pure @Reads({}) @Return(when = "given") @Ensure("lesser") abstract BigInteger min(BigInteger other);

    @Override @Pure @Reads({}) @Return @Modifies({}) @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return other instanceof BigInteger ? result == (compared(this, other) == 0) & areInOrder(this, other) : !result;
    }

    @Override @Pure @Reads({}) @Return @Modifies({}) public abstract int hashCode();
    @Override @Return @Modifies({}) @Ensure("worded") public abstract String toString();
    @Return @Modifies({}) @Ensure("present") abstract String toString(int radix);

    @Keeps(ELEMENTS) @Return @Modifies({}) @Ensure("bytes") abstract byte[] toByteArray();
    @Predicate static boolean bytes(byte[] result) { return isFresh(result) && result.length > 0; }

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("negated") abstract BigInteger negate();
    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("absolute") abstract BigInteger abs();

    @Anew @Pure @Reads({}) @Return(when = "given") @Modifies({}) @Ensure("sum") @Ensure("sumDigits")
    abstract BigInteger add(BigInteger other);

    @Anew @Pure @Reads({}) @Return(when = "given") @Modifies({}) @Ensure("difference") @Ensure("differenceDigits")
    abstract BigInteger subtract(BigInteger other);

    @Anew @Pure @Reads({}) @Return(when = "given") @Modifies({}) @Ensure("product") @Ensure("productDigits")
    abstract BigInteger multiply(BigInteger other);

    @Anew @Pure @Reads({}) @Return(when = "divisible") @Modifies({}) @Ensure("quotient") @Ensure("quotientDigits")
    @Raise(exception = ArithmeticException.class, when = "byZero")
    abstract BigInteger divide(BigInteger divisor);
    @Predicate boolean quotient(BigInteger divisor, BigInteger result) {
        return result != null & implies(divisible(divisor), sizeOf(result) <= sizeOf(this)
            & digitsOf(result) <= digitsOf(this) & signOf(result)
                == (sizeOf(this) < sizeOf(divisor) ? 0 : signOf(this) == signOf(divisor) ? 1 : -1));
    }
    @Exact @Predicate boolean quotientDigits(BigInteger divisor, BigInteger result) {
        return implies(divisible(divisor) & digitsOf(this) <= 18 & fits(divisor),
            hasUnscaled(result, unscaledOf(this) / unscaledOf(divisor)));
    }

    @Anew @Pure @Reads({}) @Return(when = "divisible") @Modifies({}) @Ensure("rest") @Ensure("restDigits")
    @Raise(exception = ArithmeticException.class, when = "byZero")
    abstract BigInteger remainder(BigInteger divisor);
    @Exact @Predicate boolean restDigits(BigInteger divisor, BigInteger result) {
        return implies(divisible(divisor) & fits(divisor), isSmaller(result, divisor)
            & implies(fits(this), unscaledOf(result) == unscaledOf(this) % unscaledOf(divisor)));
    }

    @Pure static boolean isSmaller(Object number, Object small) {
        long negative = unscaledOf(small) > 0 ? -unscaledOf(small) : unscaledOf(small);
        return fits(number) & negative < unscaledOf(number) & negative < -unscaledOf(number);
    }

    @Anew @Pure @Reads({}) @Return(when = "positive") @Modifies({}) @Ensure("residue") @Ensure("residueDigits")
    @Raise(exception = ArithmeticException.class, when = "notPositive")
    abstract BigInteger mod(BigInteger modulus);
    @Predicate static boolean positive(BigInteger modulus) { return modulus != null & rankOf(modulus) > 0; }
    @Predicate static boolean notPositive(BigInteger modulus) { return modulus != null & rankOf(modulus) <= 0; }
    @Predicate static boolean residue(BigInteger modulus, BigInteger result) {
        return result != null & implies(positive(modulus),
            0 <= rankOf(result) & rankOf(result) < rankOf(modulus) & areInOrder(result, modulus));
    }
    @Exact @Predicate boolean residueDigits(BigInteger modulus, BigInteger result) {
        long rest = unscaledOf(this) % unscaledOf(modulus);
        return implies(positive(modulus) & fits(this) & fits(modulus),
            hasUnscaled(result, rest < 0 ? rest + unscaledOf(modulus) : rest));
    }

    @Return(when = "raisable") @Modifies({}) @Ensure("modularPower")
    abstract BigInteger modPow(BigInteger exponent, BigInteger modulus);
    @Predicate static boolean raisable(BigInteger exponent, BigInteger modulus) {
        return exponent != null & rankOf(exponent) >= 0 & positive(modulus);
    }
    @Predicate static boolean modularPower(BigInteger exponent, BigInteger modulus, BigInteger result) {
        return residue(modulus, result);
    }

    @Modifies({}) @Ensure("residue") @Ensure("arithmetic") abstract BigInteger modInverse(BigInteger modulus);

    @Anew @Pure @Reads({}) @Return(when = "given") @Modifies({}) @Ensure("divisor")
    abstract BigInteger gcd(BigInteger other);
    @Predicate boolean divisor(BigInteger other, BigInteger result) {
        return result != null & implies(other != null, signOf(result) == (rankOf(this) == 0 & rankOf(other) == 0 ? 0
            : 1)
            & (rankOf(this) == 0 | rankOf(result) <= sizeOf(this))
            & (rankOf(other) == 0 | rankOf(result) <= sizeOf(other)));
    }

    @Anew @Pure @Reads({}) @Return(when = "raisable") @Modifies({}) @Ensure("power")
    abstract BigInteger pow(int exponent);
    @Predicate boolean raisable(int exponent) {
        return 0 <= exponent & (exponent <= 2 | exponent <= 1_000_000 & digitsOf(this) <= 100);
    }
    @Predicate boolean power(int exponent, BigInteger result) {
        return result != null & implies(rankOf(this) > 0, rankOf(result) > 0)
            & implies(rankOf(this) == 0 | exponent % 2 == 0, rankOf(result) >= 0);
    }

    @Return(when = "near") @Modifies({}) @Ensure("shifted") abstract BigInteger shiftLeft(int distance);
    @Return(when = "near") @Modifies({}) @Ensure("present") abstract BigInteger shiftRight(int distance);
    @Predicate static boolean near(int distance) { return isModerate(distance); }
    @Predicate boolean shifted(int distance, BigInteger result) {
        return result != null & implies(distance >= 0, signOf(result) == signOf(this));
    }

    @Return(when = "given") @Modifies({}) @Ensure("present") abstract BigInteger and(BigInteger other);
    @Return(when = "given") @Modifies({}) @Ensure("present") abstract BigInteger or(BigInteger other);
    @Return(when = "given") @Modifies({}) @Ensure("present") abstract BigInteger xor(BigInteger other);
    @Pure @Reads({}) @Return(when = "natural") abstract boolean testBit(int index);
    @Pure @Reads({}) @Return @Ensure("natural") abstract int bitCount();

    @Pure @Reads({}) @Return @Ensure("width") abstract int bitLength();
    @Predicate boolean width(int result) {
        return result >= 0 & result < 64 == fits(this)
            & result < 32 == (fits(this) & (int) unscaledOf(this) == unscaledOf(this));
    }

    @Pure @Reads({}) @Return @Modifies({}) @Ensure("asLong") abstract long longValue();
    @Pure @Reads({}) @Return @Modifies({}) @Ensure("asInt") abstract int intValue();
    @Pure @Reads({}) @Return @Modifies({}) @Ensure("asDouble") abstract double doubleValue();
    @Pure @Reads({}) @Return(when = "aLong") @Ensure("asLong") @Ensure("arithmetic") abstract long longValueExact();
    @Pure @Reads({}) @Return(when = "anInt") @Ensure("asInt") @Ensure("arithmetic") abstract int intValueExact();
}
