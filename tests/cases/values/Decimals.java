package values;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.*;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

class Decimals {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final BigDecimal RATE = new BigDecimal("0.19");
    private static final BigDecimal NOTHING = new BigDecimal("0.00");
    private static final BigDecimal START = BigDecimal.TEN;
    private static final MathContext SHORT = new MathContext(5, RoundingMode.HALF_UP);

    @Pure static boolean isMoney(BigDecimal a) { return a != null && a.scale() == 2 && a.precision() <= 12; }
    @Predicate static boolean money(BigDecimal a) { return isMoney(a); }
    @Predicate static boolean present(BigDecimal a) { return a != null; }

    @Require("money") @Return static BigDecimal okByConstant(BigDecimal a) {
        return a.divide(RATE, 2, RoundingMode.UP);
    }
    @Require("money") @Return static BigDecimal badByZero(BigDecimal a) {
        return a.divide(NOTHING, 2, RoundingMode.UP);
    }
    @Require("money") @Return static BigDecimal okByLibraryConstant(BigDecimal a) { return a.divide(START); }
    @Require("money") @Return static BigDecimal okPercent(BigDecimal a) { return a.multiply(RATE).divide(HUNDRED); }
    @Require("money") @Return static BigDecimal badEndless(BigDecimal a) { return a.divide(RATE); }
    @Require("money") @Return static BigDecimal okInContext(BigDecimal a) { return a.divide(RATE, SHORT).add(a); }

    @Require("money") @Return
    static BigDecimal okInStandardContext(BigDecimal a) { return a.divide(RATE, MathContext.DECIMAL64).add(a); }

    @Require("money") @Return
    static BigDecimal badUnlimited(BigDecimal a) { return a.divide(RATE, MathContext.UNLIMITED); }

    // 1E+2000000000 overflows.
    @Require("present") @Return static BigDecimal badAnyScale(BigDecimal a) { return a.add(BigDecimal.ONE); }
    @Return static BigDecimal badLiteral() { return new BigDecimal("1,5"); }

    @Predicate static boolean text(String text) { return text != null; }

    @Require("text") @Return
    static BigDecimal okParse(String text) {
        try { return new BigDecimal(text); } catch (NumberFormatException e) { return BigDecimal.ZERO; }
    }

    @Require("text") @Return static BigDecimal badParse(String text) { return new BigDecimal(text); }

    @Predicate static boolean same(long cents, long result) { return result == cents; }

    @Return @Ensure("same")
    static long okRoundTrip(long cents) { return BigDecimal.valueOf(cents, 2).movePointRight(2).longValueExact(); }

    @Return
    static long badFraction(long cents) { return BigDecimal.valueOf(cents, 2).movePointRight(1).longValueExact(); }

    @Predicate static boolean even(long result) { return result == 2; }

    @Return @Ensure("even")
    static long okHalfEven() { return new BigDecimal("2.5").setScale(0, RoundingMode.HALF_EVEN).longValue(); }

    @Return @Ensure("even")
    static long badHalfUp() { return new BigDecimal("2.5").setScale(0, RoundingMode.HALF_UP).longValue(); }

    @Predicate static boolean rated(BigDecimal a, BigDecimal rate) {
        return isMoney(a) && a.signum() >= 0 && isMoney(rate) && rate.compareTo(BigDecimal.ONE) <= 0;
    }
    @Predicate static boolean notMore(BigDecimal a, BigDecimal rate, BigDecimal result) {
        return result.compareTo(a) <= 0;
    }

    @Require("rated") @Return @Ensure("notMore")
    static BigDecimal okShare(BigDecimal a, BigDecimal rate) { return a.multiply(rate).setScale(2, RoundingMode.DOWN); }

    // A negative rate adds to it.
    @Require("rated") @Return @Ensure("notMore")
    static BigDecimal badDiscount(BigDecimal a, BigDecimal rate) { return a.subtract(a.multiply(rate)); }

    static final class Account {
        BigDecimal balance;

        @Predicate boolean covered(BigDecimal a) { return isMoney(balance) && isMoney(a) && a.compareTo(balance) <= 0; }
        @Predicate boolean debited(BigDecimal a) {
            return balance.equals(old(balance).subtract(a)) && balance.signum() >= 0;
        }

        @Require("covered") @Return @Ensure("debited") @Modifies("balance")
        void okWithdraw(BigDecimal a) { balance = balance.add(a.negate()); }

        @Require("covered") @Return @Ensure("debited") @Modifies("balance")
        void badWithdraw(BigDecimal a) { balance = a.subtract(balance); }
    }

    // A specification sees one object for equal arguments, and a run need not.
    @Predicate static boolean yes(BigDecimal a, boolean result) { return result; }
    @Pure static BigDecimal opposite(BigDecimal a) { return a.negate(); }
    @Predicate static boolean itsOpposite(BigDecimal a, BigDecimal result) { return result == a.negate(); }

    @Require("money") @Ensure("yes") static boolean badSameObject(BigDecimal a) { return a.negate() == a.negate(); }
    @Require("money") @Ensure("yes") static boolean badSameThroughPure(BigDecimal a) {
        return opposite(a) == opposite(a);
    }
    @Require("money") @Ensure("itsOpposite") static BigDecimal illIdentity(BigDecimal a) { return a.negate(); }
    @Require("money") @Ensure("yes") static boolean okSameValue(BigDecimal a) { return a.negate().equals(a.negate()); }

    // A call that throws still has its paths.
    @Predicate static boolean never(BigDecimal a) { return false; }

    @Require("money") @Ensure("never")
    static void badAfterThrow(BigDecimal a) { a.divide(BigDecimal.ZERO, 2, RoundingMode.UP); }

    @Predicate static boolean some(long[] cents) { return cents != null && cents.length > 0; }

    @Require("some") @Return
    static BigDecimal okAverage(long[] cents) {
        BigDecimal total = BigDecimal.ZERO;
        for (long each : cents) {
            total = total.add(BigDecimal.valueOf(each, 2));
        }
        return total.divide(BigDecimal.valueOf(cents.length), 2, RoundingMode.HALF_UP);
    }

    // The scale doubles in each round.
    @Require("some") @Return
    static BigDecimal badSquares(long[] cents) {
        BigDecimal power = new BigDecimal("0.1");
        for (int i = 0; i < cents.length; i++) {
            power = power.multiply(power);
        }
        return power;
    }

    @Predicate static boolean positive(int n, BigInteger result) { return result.signum() > 0; }

    @Return @Ensure("positive")
    static BigInteger okFactorial(int n) {
        BigInteger product = BigInteger.ONE;
        for (int i = 1; i < n; i++) {
            product = product.multiply(BigInteger.valueOf(i + 1));
        }
        return product;
    }

    @Return @Ensure("positive")
    static BigInteger badFactorial(int n) {
        BigInteger product = BigInteger.ONE;
        for (int i = 0; i < n; i++) {
            product = product.multiply(BigInteger.valueOf(i));
        }
        return product;
    }
}
