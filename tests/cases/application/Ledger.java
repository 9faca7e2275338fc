package application;

import static byteback.annotations.Contract.*;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

// BigDecimal and BigInteger.
class Ledger {
    private static final BigDecimal MINIMUM_FEE = new BigDecimal("0.30");

    @Pure static boolean isMoney(BigDecimal amount) { return amount != null && amount.scale() == 2 && amount.precision() <= 18; }

    @Predicate static boolean aLine(BigDecimal price, int quantity) { return isMoney(price) && quantity >= 0; }
    @Predicate static boolean inCents(BigDecimal price, int quantity, BigDecimal result) { return result.scale() == 2; }

    @Require("aLine") @Return @Ensure("inCents")
    static BigDecimal okLineTotal(BigDecimal price, int quantity) {
        return price.multiply(BigDecimal.valueOf(quantity)).setScale(2, RoundingMode.HALF_EVEN);
    }

    @Require("aLine") @Return @Ensure("inCents")
    static BigDecimal okUnitPrice(BigDecimal total, int quantity) {
        if (quantity == 0) {
            return BigDecimal.ZERO.setScale(2);
        }
        return total.divide(new BigDecimal(quantity), 2, RoundingMode.HALF_UP);
    }

    @Predicate static boolean anAmount(BigDecimal amount) { return isMoney(amount); }
    @Predicate static boolean charged(BigDecimal amount, BigDecimal result) { return result != null; }

    @Require("anAmount") @Return @Ensure("charged")
    static BigDecimal okCardFee(BigDecimal amount) {
        return amount.abs().multiply(new BigDecimal("0.029")).setScale(2, RoundingMode.UP).max(MINIMUM_FEE);
    }

    @Require("anAmount") @Return @Ensure("charged")
    static BigDecimal badCardFee(BigDecimal amount) {
        return amount.abs().multiply(new BigDecimal("0.029")).setScale(2).max(MINIMUM_FEE); // 1.00 needs rounding
    }

    @Predicate static boolean aDebit(BigDecimal amount, BigDecimal result) { return result.signum() <= 0; }

    @Require("anAmount") @Return @Ensure("aDebit")
    static BigDecimal okAsDebit(BigDecimal amount) {
        return amount.signum() > 0 ? amount.negate() : amount;
    }

    @Predicate static boolean twoAmounts(BigDecimal part, BigDecimal whole) { return isMoney(part) && isMoney(whole); }

    @Require("twoAmounts") @Return
    static BigDecimal okPercentage(BigDecimal part, BigDecimal whole) {
        if (whole.compareTo(BigDecimal.ZERO) == 0) {
            return BigDecimal.ZERO;
        }
        return part.multiply(BigDecimal.valueOf(100)).divide(whole, 1, RoundingMode.HALF_UP);
    }

    @Require("twoAmounts") @Return
    static BigDecimal badPercentage(BigDecimal part, BigDecimal whole) {
        if (whole.equals(BigDecimal.ZERO)) { // 0.00 does not equal 0
            return BigDecimal.ZERO;
        }
        return part.multiply(BigDecimal.valueOf(100)).divide(whole, 1, RoundingMode.HALF_UP);
    }

    @Predicate static boolean someEntries(long[] cents) { return cents != null; }
    @Predicate static boolean someBalance(long[] cents, BigDecimal result) { return result != null; }

    @Require("someEntries") @Return @Ensure("someBalance")
    static BigDecimal okBalance(long[] cents) {
        BigDecimal balance = BigDecimal.ZERO;
        for (long entry : cents) {
            balance = balance.add(BigDecimal.valueOf(entry, 2));
        }
        return balance;
    }

    @Predicate static boolean someText(long cents, String result) { return result != null; }

    @Return @Ensure("someText")
    static String okDisplay(long cents) {
        return "EUR " + BigDecimal.valueOf(cents).movePointLeft(2).toPlainString();
    }

    @Predicate static boolean aBid(BigDecimal bid, BigDecimal cap) { return bid != null && cap != null; }
    @Predicate static boolean capped(BigDecimal bid, BigDecimal cap, BigDecimal result) { return result.compareTo(cap) <= 0; }

    @Require("aBid") @Return @Ensure("capped")
    static BigDecimal okCapBid(BigDecimal bid, BigDecimal cap) {
        return bid.max(BigDecimal.ZERO).min(cap);
    }

    @Predicate static boolean aDigest(BigInteger digest, int shards) { return digest != null && shards > 0; }
    @Predicate static boolean aShard(BigInteger digest, int shards, int result) { return 0 <= result && result < shards; }

    @Require("aDigest") @Return @Ensure("aShard")
    static int okShard(BigInteger digest, int shards) {
        return digest.mod(BigInteger.valueOf(shards)).intValueExact();
    }

    @Return
    static long okSaturatedProduct(long units, long price) {
        BigInteger product = BigInteger.valueOf(units).multiply(BigInteger.valueOf(price));
        return product.min(BigInteger.valueOf(Long.MAX_VALUE)).max(BigInteger.valueOf(Long.MIN_VALUE)).longValueExact();
    }

    @Return
    static long badSaturatedProduct(long units, long price) {
        BigInteger product = BigInteger.valueOf(units).multiply(BigInteger.valueOf(price));
        return product.min(BigInteger.valueOf(Long.MAX_VALUE)).longValueExact(); // Long.MIN_VALUE times 2 does not fit
    }
}
