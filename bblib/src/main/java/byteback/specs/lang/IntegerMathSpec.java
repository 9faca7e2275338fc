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
abstract class IntegerMathSpec {
    @Pure @Reads({}) @Return @Ensure("magnitude") static native int abs(int a);
    @Predicate static boolean magnitude(int a, int result) { return result == (a < 0 ? -a : a); }

    @Pure @Reads({}) @Return @Ensure("larger") static native int max(int a, int b);
    @Predicate static boolean larger(int a, int b, int result) { return result == (a >= b ? a : b); }

    @Pure @Reads({}) @Return @Ensure("smaller") static native int min(int a, int b);
    @Predicate static boolean smaller(int a, int b, int result) { return result == (a <= b ? a : b); }

    @Pure @Reads({}) @Return(when = "ordered") @Ensure("clamped")
    @Raise(exception = IllegalArgumentException.class, when = "reversed")
    static native int clamp(long value, int min, int max);
    @Predicate static boolean ordered(long value, int min, int max) { return min <= max; }
    @Predicate static boolean reversed(long value, int min, int max) { return min > max; }
    @Predicate static boolean clamped(long value, int min, int max, int result) {
        return implies(min <= max, result == (value < min ? min : value > max ? max : value));
    }

    @Pure @Reads({}) @Return @Ensure("magnitude") static native long abs(long a);
    @Predicate static boolean magnitude(long a, long result) { return result == (a < 0 ? -a : a); }

    @Pure @Reads({}) @Return @Ensure("larger") static native long max(long a, long b);
    @Predicate static boolean larger(long a, long b, long result) { return result == (a >= b ? a : b); }

    @Pure @Reads({}) @Return @Ensure("smaller") static native long min(long a, long b);
    @Predicate static boolean smaller(long a, long b, long result) { return result == (a <= b ? a : b); }

    @Pure @Reads({}) @Return(when = "ordered") @Ensure("clamped")
    @Raise(exception = IllegalArgumentException.class, when = "reversed")
    static native long clamp(long value, long min, long max);
    @Predicate static boolean ordered(long value, long min, long max) { return min <= max; }
    @Predicate static boolean reversed(long value, long min, long max) { return min > max; }
    @Predicate static boolean clamped(long value, long min, long max, long result) {
        return implies(min <= max, result == (value < min ? min : value > max ? max : value));
    }

    @Pure @Reads({}) @Return(when = "divisor") @Ensure("flooredQuotient")
    @Raise(exception = ArithmeticException.class, when = "zero")
    static native int floorDiv(int a, int b);

    @Pure @Reads({}) @Return(when = "divisor") @Ensure("flooredRemainder")
    @Raise(exception = ArithmeticException.class, when = "zero")
    static native int floorMod(int a, int b);
    @Predicate static boolean divisor(int a, int b) { return b != 0; }
    @Predicate static boolean zero(int a, int b) { return b == 0; }
    @Predicate static boolean flooredQuotient(int a, int b, int result) {
        return b == 0 || result == (a % b != 0 && a < 0 != b < 0 ? a / b - 1 : a / b);
    }
    @Predicate static boolean flooredRemainder(int a, int b, int result) {
        return b == 0 || result == (a % b != 0 && a < 0 != b < 0 ? a % b + b : a % b)
            && (b > 0 ? 0 <= result && result < b : b < result && result <= 0);
    }

    @Pure @Reads({}) @Return(when = "divisor") @Ensure("flooredQuotient")
    @Raise(exception = ArithmeticException.class, when = "zero")
    static native long floorDiv(long a, long b);

    @Pure @Reads({}) @Return(when = "divisor") @Ensure("flooredRemainder")
    @Raise(exception = ArithmeticException.class, when = "zero")
    static native long floorMod(long a, long b);
    @Predicate static boolean divisor(long a, long b) { return b != 0; }
    @Predicate static boolean zero(long a, long b) { return b == 0; }
    @Predicate static boolean flooredQuotient(long a, long b, long result) {
        return b == 0 || result == (a % b != 0 && a < 0 != b < 0 ? a / b - 1 : a / b);
    }
    @Predicate static boolean flooredRemainder(long a, long b, long result) {
        return b == 0 || result == (a % b != 0 && a < 0 != b < 0 ? a % b + b : a % b)
            && (b > 0 ? 0 <= result && result < b : b < result && result <= 0);
    }

    @Pure @Reads({}) @Return(when = "divisor") @Ensure("flooredQuotient")
    @Raise(exception = ArithmeticException.class, when = "zero")
    static native long floorDiv(long a, int b);

    @Pure @Reads({}) @Return(when = "divisor") @Ensure("flooredRemainder")
    @Raise(exception = ArithmeticException.class, when = "zero")
    static native int floorMod(long a, int b);
    @Predicate static boolean divisor(long a, int b) { return b != 0; }
    @Predicate static boolean zero(long a, int b) { return b == 0; }
    @Predicate static boolean flooredQuotient(long a, int b, long result) {
        return b == 0 || result == (a % b != 0 && a < 0 != b < 0 ? a / b - 1 : a / b);
    }
    @Predicate static boolean flooredRemainder(long a, int b, int result) {
        return b == 0 || result == (a % b != 0 && a < 0 != b < 0 ? a % b + b : a % b)
            && (b > 0 ? 0 <= result && result < b : b < result && result <= 0);
    }
}
