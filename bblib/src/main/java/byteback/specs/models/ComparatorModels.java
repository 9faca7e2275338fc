package byteback.specs.models;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

@Attach(Comparator.class)
@Inlined
final class ComparatorModels {
    private ComparatorModels() {}

    static Comparator<Object> naturalOrder() { return NaturalOrder::compare; }

    static Comparator<Object> reverseOrder() { return (first, second) -> NaturalOrder.compare(second, first); }

    static Comparator<Object> comparing(Function<Object, Object> key) {
        Required.present(key);
        return (first, second) -> NaturalOrder.compare(key.apply(first), key.apply(second));
    }

    static Comparator<Object> comparing(Function<Object, Object> key, Comparator<Object> order) {
        Required.present(key);
        Required.present(order);
        return (first, second) -> order.compare(key.apply(first), key.apply(second));
    }

    static Comparator<Object> comparingInt(ToIntFunction<Object> key) {
        Required.present(key);
        return (first, second) -> Integer.compare(key.applyAsInt(first), key.applyAsInt(second));
    }

    static Comparator<Object> comparingLong(ToLongFunction<Object> key) {
        Required.present(key);
        return (first, second) -> Long.compare(key.applyAsLong(first), key.applyAsLong(second));
    }

    static Comparator<Object> comparingDouble(ToDoubleFunction<Object> key) {
        Required.present(key);
        return (first, second) -> Double.compare(key.applyAsDouble(first), key.applyAsDouble(second));
    }

    static Comparator<Object> nullsFirst(Comparator<Object> order) { return new WithNulls(order, -1); }

    static Comparator<Object> nullsLast(Comparator<Object> order) { return new WithNulls(order, 1); }

    static Comparator<Object> reversed(Comparator<Object> order) {
        return order instanceof Any.Lambda ? (first, second) -> order.compare(second, first) : order.reversed();
    }

    static Comparator<Object> thenComparing(Comparator<Object> order, Comparator<Object> next) {
        return order instanceof Any.Lambda ? chained(order, next) : order.thenComparing(next);
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    static Comparator<Object> thenComparing(Comparator<Object> order, Function<Object, Object> key) {
        return order instanceof Any.Lambda ? chained(order, comparing(key)) : order.thenComparing((Function) key);
    }

    static Comparator<Object> thenComparing(Comparator<Object> order, Function<Object, Object> key,
        Comparator<Object> ofKeys) {
        return order instanceof Any.Lambda ? chained(order, comparing(key, ofKeys)) : order.thenComparing(key, ofKeys);
    }

    static Comparator<Object> thenComparingInt(Comparator<Object> order, ToIntFunction<Object> key) {
        return order instanceof Any.Lambda ? chained(order, comparingInt(key)) : order.thenComparingInt(key);
    }

    static Comparator<Object> thenComparingLong(Comparator<Object> order, ToLongFunction<Object> key) {
        return order instanceof Any.Lambda ? chained(order, comparingLong(key)) : order.thenComparingLong(key);
    }

    static Comparator<Object> thenComparingDouble(Comparator<Object> order, ToDoubleFunction<Object> key) {
        return order instanceof Any.Lambda ? chained(order, comparingDouble(key)) : order.thenComparingDouble(key);
    }

    private static Comparator<Object> chained(Comparator<Object> order, Comparator<Object> next) {
        Required.present(next);
        return (first, second) -> {
            int result = order.compare(first, second);
            return result != 0 ? result : next.compare(first, second);
        };
    }

    /** It is no lambda, since the real one has a {@code thenComparing} of its own. */
    @Inlined
    static final class WithNulls implements Comparator<Object> {
        private final Comparator<Object> order;
        private final int ofNull;

        WithNulls(Comparator<Object> order, int ofNull) {
            this.order = order;
            this.ofNull = ofNull;
        }

        @Override
        public int compare(Object first, Object second) {
            if (first == null || second == null) {
                return first == second ? 0 : first == null ? ofNull : -ofNull;
            }
            return order == null ? 0 : order.compare(first, second);
        }
    }

    @Attach(Map.Entry.class)
    @Inlined
    static final class OfEntries {
        private OfEntries() {}

        static Comparator<Map.Entry<Object, Object>> comparingByKey() {
            return (first, second) -> NaturalOrder.compare(first.getKey(), second.getKey());
        }

        static Comparator<Map.Entry<Object, Object>> comparingByValue() {
            return (first, second) -> NaturalOrder.compare(first.getValue(), second.getValue());
        }

        static Comparator<Map.Entry<Object, Object>> comparingByValue(Comparator<Object> order) {
            Required.present(order);
            return (first, second) -> order.compare(first.getValue(), second.getValue());
        }
    }
}
