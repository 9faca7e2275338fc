package byteback.specs.util;

import static byteback.annotations.Operator.identical;
import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

final class OptionalNumberSpecs {
    private OptionalNumberSpecs() {}

    abstract static class Presence {
        @Pure @Reads({}) static native boolean hasNumber(Object optional);

        @Predicate boolean presence(boolean result) { return result == hasNumber(this); }
        @Predicate boolean absence(boolean result) { return result != hasNumber(this); }
        @Predicate boolean present() { return hasNumber(this); }
        @Predicate boolean absent() { return !hasNumber(this); }
    }

    @Attach(OptionalInt.class)
    abstract static class OfInt extends Presence {
        @Pure @Reads({}) static native int intIn(Object optional);

        @Return @Modifies({}) @Ensure("nothing") static native OptionalInt empty();
        @Predicate static boolean nothing(OptionalInt result) { return result != null & !hasNumber(result); }

        @Return @Modifies({}) @Ensure("holding") static native OptionalInt of(int value);
        @Predicate static boolean holding(int value, OptionalInt result) {
            return result != null & hasNumber(result) & intIn(result) == value;
        }

        @Pure @Reads({}) @Return @Ensure("presence") abstract boolean isPresent();
        @Pure @Reads({}) @Return @Ensure("absence") abstract boolean isEmpty();

        @Pure @Reads({}) @Return(when = "present") @Ensure("value")
        @Raise(exception = NoSuchElementException.class, when = "absent")
        abstract int getAsInt();
        @Pure @Reads({}) @Return(when = "present") @Ensure("value")
        @Raise(exception = NoSuchElementException.class, when = "absent")
        abstract int orElseThrow();
        @Predicate boolean value(int result) { return implies(hasNumber(this), result == intIn(this)); }

        @Pure @Reads({}) @Return @Ensure("valueOr") abstract int orElse(int other);
        @Predicate boolean valueOr(int other, int result) {
            return result == (hasNumber(this) ? intIn(this) : other);
        }
    }

    @Attach(OptionalLong.class)
    abstract static class OfLong extends Presence {
        @Pure @Reads({}) static native long longIn(Object optional);

        @Return @Modifies({}) @Ensure("nothing") static native OptionalLong empty();
        @Predicate static boolean nothing(OptionalLong result) { return result != null & !hasNumber(result); }

        @Return @Modifies({}) @Ensure("holding") static native OptionalLong of(long value);
        @Predicate static boolean holding(long value, OptionalLong result) {
            return result != null & hasNumber(result) & longIn(result) == value;
        }

        @Pure @Reads({}) @Return @Ensure("presence") abstract boolean isPresent();
        @Pure @Reads({}) @Return @Ensure("absence") abstract boolean isEmpty();

        @Pure @Reads({}) @Return(when = "present") @Ensure("value")
        @Raise(exception = NoSuchElementException.class, when = "absent")
        abstract long getAsLong();
        @Pure @Reads({}) @Return(when = "present") @Ensure("value")
        @Raise(exception = NoSuchElementException.class, when = "absent")
        abstract long orElseThrow();
        @Predicate boolean value(long result) { return implies(hasNumber(this), result == longIn(this)); }

        @Pure @Reads({}) @Return @Ensure("valueOr") abstract long orElse(long other);
        @Predicate boolean valueOr(long other, long result) {
            return result == (hasNumber(this) ? longIn(this) : other);
        }
    }

    @Attach(OptionalDouble.class)
    abstract static class OfDouble extends Presence {
        @Pure @Reads({}) static native double doubleIn(Object optional);

        @Return @Modifies({}) @Ensure("nothing") static native OptionalDouble empty();
        @Predicate static boolean nothing(OptionalDouble result) { return result != null & !hasNumber(result); }

        @Return @Modifies({}) @Ensure("holding") static native OptionalDouble of(double value);
        @Predicate static boolean holding(double value, OptionalDouble result) {
            return result != null & hasNumber(result) & identical(doubleIn(result), value);
        }

        @Pure @Reads({}) @Return @Ensure("presence") abstract boolean isPresent();
        @Pure @Reads({}) @Return @Ensure("absence") abstract boolean isEmpty();

        @Pure @Reads({}) @Return(when = "present") @Ensure("value")
        @Raise(exception = NoSuchElementException.class, when = "absent")
        abstract double getAsDouble();
        @Pure @Reads({}) @Return(when = "present") @Ensure("value")
        @Raise(exception = NoSuchElementException.class, when = "absent")
        abstract double orElseThrow();
        @Predicate boolean value(double result) { return implies(hasNumber(this), identical(result, doubleIn(this))); }

        @Pure @Reads({}) @Return @Ensure("valueOr") abstract double orElse(double other);
        @Predicate boolean valueOr(double other, double result) {
            return identical(result, hasNumber(this) ? doubleIn(this) : other);
        }
    }
}
