package byteback.specs.models;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Functions that are made of others. A class of the user's may override these methods, and a lambda cannot. */
@Attach(Function.class)
@Inlined
final class Functions {
    private Functions() {}

    static Function<Object, Object> identity() { return item -> item; }

    static Function<Object, Object> andThen(Function<Object, Object> first, Function<Object, Object> second) {
        if (!(first instanceof Any.Lambda)) {
            return first.andThen(second);
        }
        Required.present(second);
        return item -> second.apply(first.apply(item));
    }

    @Attach(Predicate.class)
    @Inlined
    static final class OfPredicates {
        private OfPredicates() {}

        static Predicate<Object> not(Predicate<Object> test) { return test.negate(); }

        static Predicate<Object> negate(Predicate<Object> test) {
            return test instanceof Any.Lambda ? item -> !test.test(item) : test.negate();
        }

        static Predicate<Object> and(Predicate<Object> first, Predicate<Object> second) {
            if (!(first instanceof Any.Lambda)) {
                return first.and(second);
            }
            Required.present(second);
            return item -> first.test(item) && second.test(item);
        }

        static Predicate<Object> or(Predicate<Object> first, Predicate<Object> second) {
            if (!(first instanceof Any.Lambda)) {
                return first.or(second);
            }
            Required.present(second);
            return item -> first.test(item) || second.test(item);
        }
    }

    @Attach(Objects.class)
    @Inlined
    static final class OfObjects {
        private OfObjects() {}

        static Object requireNonNull(Object value, Supplier<String> message) {
            if (value == null) {
                throw new NullPointerException(message == null ? null : message.get());
            }
            return value;
        }

        static Object requireNonNullElseGet(Object value, Supplier<Object> other) {
            return value != null ? value : Required.present(other.get());
        }
    }
}
