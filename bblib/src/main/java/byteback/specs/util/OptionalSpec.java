package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

@Attach(Optional.class)
abstract class OptionalSpec {
    /** The value, or null if there is none. */
    @Pure @Reads({}) static native Object valueIn(Object optional);

    @Return @Modifies({}) @Ensure("nothing") static native Optional<?> empty();
    @Predicate static boolean nothing(Optional<?> result) { return result != null & valueIn(result) == null; }

    @Return(when = "given") @Modifies({}) @Ensure("holding")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native Optional<?> of(Object value);

    @Return @Modifies({}) @Ensure("holding") static native Optional<?> ofNullable(Object value);
    @Predicate static boolean given(Object value) { return value != null; }
    @Predicate static boolean missing(Object value) { return value == null; }
    @Predicate static boolean holding(Object value, Optional<?> result) {
        return result != null & valueIn(result) == value;
    }

    @Pure @Reads({}) @Return @Ensure("presence") abstract boolean isPresent();
    @Predicate boolean presence(boolean result) { return result == (valueIn(this) != null); }

    @Pure @Reads({}) @Return @Ensure("absence") abstract boolean isEmpty();
    @Predicate boolean absence(boolean result) { return result == (valueIn(this) == null); }

    @Pure @Reads({}) @Return(when = "present") @Ensure("value")
    @Raise(exception = NoSuchElementException.class, when = "absent")
    abstract Object get();

    @Pure @Reads({}) @Return(when = "present") @Ensure("value")
    @Raise(exception = NoSuchElementException.class, when = "absent")
    abstract Object orElseThrow();
    @Predicate boolean present() { return valueIn(this) != null; }
    @Predicate boolean absent() { return valueIn(this) == null; }
    @Predicate boolean value(Object result) { return implies(valueIn(this) != null, result == valueIn(this)); }

    @Pure @Reads({}) @Return @Ensure("valueOr") abstract Object orElse(Object other);
    @Predicate boolean valueOr(Object other, Object result) {
        return result == (valueIn(this) != null ? valueIn(this) : other);
    }

    @Return(when = "unasked") @Modifies(value = {}, when = "unasked") @Ensure("supplied")
    abstract Object orElseGet(Supplier<?> supplier);

    @Return(when = "unasked") @Modifies(value = {}, when = "unasked") @Ensure("supplied") @Ensure("demanded")
    abstract Object orElseThrow(Supplier<?> supplier);
    @Predicate boolean unasked(Supplier<?> supplier) { return valueIn(this) != null; }
    @Predicate boolean supplied(Supplier<?> supplier, Object result) {
        return implies(valueIn(this) != null, result == valueIn(this));
    }
    @Predicate boolean demanded(Supplier<?> supplier, Throwable thrown) {
        return implies(isVoid(thrown), valueIn(this) != null);
    }

    @Return(when = "skipped") @Modifies(value = {}, when = "skipped") abstract void ifPresent(Consumer<?> action);
    @Predicate boolean skipped(Consumer<?> action) { return valueIn(this) == null; }

    @Return(when = "unmapped") @Modifies(value = {}, when = "unmapped") @Ensure("mapped")
    abstract Optional<?> map(Function<?, ?> mapper);
    @Predicate boolean unmapped(Function<?, ?> mapper) { return valueIn(this) == null & mapper != null; }
    @Predicate boolean mapped(Function<?, ?> mapper, Optional<?> result) {
        return result != null & implies(valueIn(this) == null, valueIn(result) == null);
    }
}
