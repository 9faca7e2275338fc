package byteback.specs.models;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Inlined;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

@Attach(Optional.class)
@Inlined
final class OptionalModels {
    private OptionalModels() {}

    static Optional<Object> map(Optional<Object> optional, Function<Object, Object> change) {
        Required.present(change);
        return optional.isPresent() ? Optional.ofNullable(change.apply(optional.get())) : Optional.empty();
    }

    static Optional<?> flatMap(Optional<Object> optional, Function<Object, Object> change) {
        Required.present(change);
        return optional.isPresent() ? (Optional<?>) Required.present(change.apply(optional.get())) : Optional.empty();
    }

    static Optional<Object> filter(Optional<Object> optional, Predicate<Object> test) {
        Required.present(test);
        return !optional.isPresent() || test.test(optional.get()) ? optional : Optional.empty();
    }

    static Optional<?> or(Optional<Object> optional, Supplier<Object> other) {
        Required.present(other);
        return optional.isPresent() ? optional : (Optional<?>) Required.present(other.get());
    }

    static Object orElseGet(Optional<Object> optional, Supplier<Object> other) {
        return optional.isPresent() ? optional.get() : other.get();
    }

    static Object orElseThrow(Optional<Object> optional, Supplier<Throwable> failure) throws Throwable {
        if (!optional.isPresent()) {
            throw failure.get();
        }
        return optional.get();
    }

    static void ifPresent(Optional<Object> optional, Consumer<Object> action) {
        if (optional.isPresent()) {
            action.accept(optional.get());
        }
    }

    static void ifPresentOrElse(Optional<Object> optional, Consumer<Object> action, Runnable otherwise) {
        if (optional.isPresent()) {
            action.accept(optional.get());
        } else {
            otherwise.run();
        }
    }

    static ObjectStream stream(Optional<Object> optional) {
        return new ObjectStream(new Sources.OfOne(optional.orElse(null), optional.isPresent()));
    }

    @Attach(OptionalInt.class)
    @Inlined
    static final class OfInt {
        private OfInt() {}

        static void ifPresent(OptionalInt optional, IntConsumer action) {
            if (optional.isPresent()) {
                action.accept(optional.getAsInt());
            }
        }

        static int orElseGet(OptionalInt optional, IntSupplier other) {
            return optional.isPresent() ? optional.getAsInt() : other.getAsInt();
        }

        static int orElseThrow(OptionalInt optional, Supplier<Throwable> failure) throws Throwable {
            if (!optional.isPresent()) {
                throw failure.get();
            }
            return optional.getAsInt();
        }
    }

    @Attach(OptionalLong.class)
    @Inlined
    static final class OfLong {
        private OfLong() {}

        static void ifPresent(OptionalLong optional, LongConsumer action) {
            if (optional.isPresent()) {
                action.accept(optional.getAsLong());
            }
        }

        static long orElseGet(OptionalLong optional, LongSupplier other) {
            return optional.isPresent() ? optional.getAsLong() : other.getAsLong();
        }

        static long orElseThrow(OptionalLong optional, Supplier<Throwable> failure) throws Throwable {
            if (!optional.isPresent()) {
                throw failure.get();
            }
            return optional.getAsLong();
        }
    }

    @Attach(OptionalDouble.class)
    @Inlined
    static final class OfDouble {
        private OfDouble() {}

        static void ifPresent(OptionalDouble optional, DoubleConsumer action) {
            if (optional.isPresent()) {
                action.accept(optional.getAsDouble());
            }
        }

        static double orElseGet(OptionalDouble optional, DoubleSupplier other) {
            return optional.isPresent() ? optional.getAsDouble() : other.getAsDouble();
        }

        static double orElseThrow(OptionalDouble optional, Supplier<Throwable> failure) throws Throwable {
            if (!optional.isPresent()) {
                throw failure.get();
            }
            return optional.getAsDouble();
        }
    }
}
