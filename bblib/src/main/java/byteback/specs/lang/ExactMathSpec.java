package byteback.specs.lang;

import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;

@Attach(Math.class)
abstract class ExactMathSpec {
    @Pure static boolean isInt(long value) { return Integer.MIN_VALUE <= value & value <= Integer.MAX_VALUE; }

    @Pure @Reads({}) @Return(when = "narrowingFits") @Ensure("narrowing")
    @Raise(exception = ArithmeticException.class, when = "narrowingOverflows")
    static native int toIntExact(long a);
    @Predicate static boolean narrowingFits(long a) { return isInt(a); }
    @Predicate static boolean narrowingOverflows(long a) { return !narrowingFits(a); }
    @Predicate static boolean narrowing(long a, int result) { return implies(narrowingFits(a), result == a); }

    @Pure @Reads({}) @Return(when = "sumFits") @Ensure("sum")
    @Raise(exception = ArithmeticException.class, when = "sumOverflows")
    static native int addExact(int a, int b);
    @Predicate static boolean sumFits(int a, int b) { return isInt((long) a + b); }
    @Predicate static boolean sumOverflows(int a, int b) { return !sumFits(a, b); }
    @Predicate static boolean sum(int a, int b, int result) { return implies(sumFits(a, b), result == (long) a + b); }

    @Pure @Reads({}) @Return(when = "differenceFits") @Ensure("difference")
    @Raise(exception = ArithmeticException.class, when = "differenceOverflows")
    static native int subtractExact(int a, int b);
    @Predicate static boolean differenceFits(int a, int b) { return isInt((long) a - b); }
    @Predicate static boolean differenceOverflows(int a, int b) { return !differenceFits(a, b); }
    @Predicate static boolean difference(int a, int b, int result) {
        return implies(differenceFits(a, b), result == (long) a - b);
    }

    @Pure @Reads({}) @Return(when = "productFits") @Ensure("product")
    @Raise(exception = ArithmeticException.class, when = "productOverflows")
    static native int multiplyExact(int a, int b);
    @Predicate static boolean productFits(int a, int b) { return isInt((long) a * b); }
    @Predicate static boolean productOverflows(int a, int b) { return !productFits(a, b); }
    @Predicate static boolean product(int a, int b, int result) {
        return implies(productFits(a, b), result == (long) a * b);
    }

    @Pure @Reads({}) @Return(when = "sumFits") @Ensure("sum")
    @Raise(exception = ArithmeticException.class, when = "sumOverflows")
    static native long addExact(long a, long b);
    @Predicate static boolean sumFits(long a, long b) {
        return b > 0 ? a <= Long.MAX_VALUE - b : a >= Long.MIN_VALUE - b;
    }
    @Predicate static boolean sumOverflows(long a, long b) { return !sumFits(a, b); }
    @Predicate static boolean sum(long a, long b, long result) { return implies(sumFits(a, b), result == a + b); }

    @Pure @Reads({}) @Return(when = "differenceFits") @Ensure("difference")
    @Raise(exception = ArithmeticException.class, when = "differenceOverflows")
    static native long subtractExact(long a, long b);
    @Predicate static boolean differenceFits(long a, long b) {
        return b < 0 ? a <= Long.MAX_VALUE + b : a >= Long.MIN_VALUE + b;
    }
    @Predicate static boolean differenceOverflows(long a, long b) { return !differenceFits(a, b); }
    @Predicate static boolean difference(long a, long b, long result) {
        return implies(differenceFits(a, b), result == a - b);
    }

    @Pure @Reads({}) @Return(when = "productFits") @Ensure("product")
    @Raise(exception = ArithmeticException.class, when = "productOverflows")
    static native long multiplyExact(long a, long b);
    @Predicate static boolean productFits(long a, long b) {
        return isInt(a) && isInt(b) || b == 0 || (b == -1 ? a != Long.MIN_VALUE : a * b / b == a);
    }
    @Predicate static boolean productOverflows(long a, long b) { return !productFits(a, b); }
    @Predicate static boolean product(long a, long b, long result) {
        return implies(productFits(a, b), result == a * b);
    }

    @Pure @Reads({}) @Return(when = "productFits") @Ensure("product")
    @Raise(exception = ArithmeticException.class, when = "productOverflows")
    static native long multiplyExact(long a, int b);
    @Predicate static boolean productFits(long a, int b) { return productFits(a, (long) b); }
    @Predicate static boolean productOverflows(long a, int b) { return !productFits(a, b); }
    @Predicate static boolean product(long a, int b, long result) {
        return implies(productFits(a, b), result == a * b);
    }

    @Pure @Reads({}) @Return(when = "successorFits") @Ensure("successor")
    @Raise(exception = ArithmeticException.class, when = "successorOverflows")
    static native int incrementExact(int a);
    @Predicate static boolean successorFits(int a) { return a < Integer.MAX_VALUE; }
    @Predicate static boolean successorOverflows(int a) { return !successorFits(a); }
    @Predicate static boolean successor(int a, int result) { return implies(successorFits(a), result == a + 1); }

    @Pure @Reads({}) @Return(when = "predecessorFits") @Ensure("predecessor")
    @Raise(exception = ArithmeticException.class, when = "predecessorOverflows")
    static native int decrementExact(int a);
    @Predicate static boolean predecessorFits(int a) { return a > Integer.MIN_VALUE; }
    @Predicate static boolean predecessorOverflows(int a) { return !predecessorFits(a); }
    @Predicate static boolean predecessor(int a, int result) { return implies(predecessorFits(a), result == a - 1); }

    @Pure @Reads({}) @Return(when = "negationFits") @Ensure("negation")
    @Raise(exception = ArithmeticException.class, when = "negationOverflows")
    static native int negateExact(int a);
    @Predicate static boolean negationFits(int a) { return a > Integer.MIN_VALUE; }
    @Predicate static boolean negationOverflows(int a) { return !negationFits(a); }
    @Predicate static boolean negation(int a, int result) { return implies(negationFits(a), result == -a); }

    @Pure @Reads({}) @Return(when = "magnitudeFits") @Ensure("magnitude")
    @Raise(exception = ArithmeticException.class, when = "magnitudeOverflows")
    static native int absExact(int a);
    @Predicate static boolean magnitudeFits(int a) { return a > Integer.MIN_VALUE; }
    @Predicate static boolean magnitudeOverflows(int a) { return !magnitudeFits(a); }
    @Predicate static boolean magnitude(int a, int result) {
        return implies(magnitudeFits(a), result == (a < 0 ? -a : a));
    }

    @Pure @Reads({}) @Return(when = "successorFits") @Ensure("successor")
    @Raise(exception = ArithmeticException.class, when = "successorOverflows")
    static native long incrementExact(long a);
    @Predicate static boolean successorFits(long a) { return a < Long.MAX_VALUE; }
    @Predicate static boolean successorOverflows(long a) { return !successorFits(a); }
    @Predicate static boolean successor(long a, long result) { return implies(successorFits(a), result == a + 1); }

    @Pure @Reads({}) @Return(when = "predecessorFits") @Ensure("predecessor")
    @Raise(exception = ArithmeticException.class, when = "predecessorOverflows")
    static native long decrementExact(long a);
    @Predicate static boolean predecessorFits(long a) { return a > Long.MIN_VALUE; }
    @Predicate static boolean predecessorOverflows(long a) { return !predecessorFits(a); }
    @Predicate static boolean predecessor(long a, long result) { return implies(predecessorFits(a), result == a - 1); }

    @Pure @Reads({}) @Return(when = "negationFits") @Ensure("negation")
    @Raise(exception = ArithmeticException.class, when = "negationOverflows")
    static native long negateExact(long a);
    @Predicate static boolean negationFits(long a) { return a > Long.MIN_VALUE; }
    @Predicate static boolean negationOverflows(long a) { return !negationFits(a); }
    @Predicate static boolean negation(long a, long result) { return implies(negationFits(a), result == -a); }

    @Pure @Reads({}) @Return(when = "magnitudeFits") @Ensure("magnitude")
    @Raise(exception = ArithmeticException.class, when = "magnitudeOverflows")
    static native long absExact(long a);
    @Predicate static boolean magnitudeFits(long a) { return a > Long.MIN_VALUE; }
    @Predicate static boolean magnitudeOverflows(long a) { return !magnitudeFits(a); }
    @Predicate static boolean magnitude(long a, long result) {
        return implies(magnitudeFits(a), result == (a < 0 ? -a : a));
    }
}
