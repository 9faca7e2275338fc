package byteback.specs.util;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Calls go by the models. These contracts are for what a class initialiser leaves in a constant. */
@Attach(Comparator.class)
@SuppressWarnings("overloads")
abstract class ComparatorSpec {
    @Ensure("made") static native Comparator<?> naturalOrder();
    @Ensure("made") static native Comparator<?> reverseOrder();
    @Ensure("made") abstract Comparator<?> reversed();
    @Predicate static boolean made(Comparator<?> result) { return result != null; }

    @Ensure("made") static native Comparator<?> comparing(Function<?, ?> key);
    @Ensure("made") abstract Comparator<?> thenComparing(Function<?, ?> key);
    @Predicate static boolean made(Function<?, ?> key, Comparator<?> result) { return result != null; }

    @Ensure("made") static native Comparator<?> comparingInt(ToIntFunction<?> key);
    @Ensure("made") abstract Comparator<?> thenComparingInt(ToIntFunction<?> key);
    @Predicate static boolean made(ToIntFunction<?> key, Comparator<?> result) { return result != null; }

    @Ensure("made") static native Comparator<?> comparingLong(ToLongFunction<?> key);
    @Ensure("made") abstract Comparator<?> thenComparingLong(ToLongFunction<?> key);
    @Predicate static boolean made(ToLongFunction<?> key, Comparator<?> result) { return result != null; }

    @Ensure("made") static native Comparator<?> comparingDouble(ToDoubleFunction<?> key);
    @Ensure("made") abstract Comparator<?> thenComparingDouble(ToDoubleFunction<?> key);
    @Predicate static boolean made(ToDoubleFunction<?> key, Comparator<?> result) { return result != null; }

    @Ensure("paired") static native Comparator<?> comparing(Function<?, ?> key, Comparator<?> order);
    @Ensure("paired") abstract Comparator<?> thenComparing(Function<?, ?> key, Comparator<?> order);
    @Predicate static boolean paired(Function<?, ?> key, Comparator<?> order, Comparator<?> result) {
        return result != null;
    }

    @Ensure("chained") abstract Comparator<?> thenComparing(Comparator<?> next);
    @Predicate static boolean chained(Comparator<?> next, Comparator<?> result) { return result != null; }
}
