package byteback.specs.models;

import static byteback.annotations.Contract.assumption;
import static byteback.annotations.Operator.implies;
import static byteback.specs.Values.intOf;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.keepsContracts;
import static byteback.specs.Values.longOf;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Inlined;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.specs.Any;
import byteback.specs.Declared;
import byteback.specs.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.UUID;

/** What {@code compareTo} gives. The library's value classes are known to keep its laws. */
@Inlined
final class NaturalOrder {
    private NaturalOrder() {}

    /** A place in the order of its class. A run has too few objects to use up the numbers. */
    @Pure @Reads({}) static native long placeOf(Object value);

    /** The same for ordered objects that can be compared with one another, and for a collection of them. */
    @Pure @Reads({}) static native Object familyOf(Object value);

    @Pure @Reads({}) static native Object familyIn(Object container);

    /** What the collection's declared type says of an element. */
    static void recallType(Object container, Object item) {
        assumption(item == null | implies(Declared.arePlain(container), isPlain(item))
            & implies(Declared.areStrings(container), item instanceof String)
            & implies(Declared.areOrdered(container), Values.isOrdered(item) & familyOf(item) == familyIn(container)));
    }

    @Pure static long rank(Object value) {
        return value instanceof Integer ? intOf(value) : value instanceof Long ? longOf(value) : placeOf(value);
    }

    @Pure static boolean areRanked(Object first, Object second) {
        boolean isValue = first instanceof LocalDate | first instanceof LocalDateTime | first instanceof LocalTime
            | first instanceof Instant | first instanceof Duration | first instanceof YearMonth | first instanceof UUID;
        boolean areNumbers = first instanceof BigDecimal & second instanceof BigDecimal
            | first instanceof BigInteger & second instanceof BigInteger;
        return (isValue | Values.isOrdered(first)) & second != null & first.getClass() == second.getClass()
            | Values.isOrdered(first) & Values.isOrdered(second) & familyOf(first) == familyOf(second)
            | areNumbers & keepsContracts(first) & keepsContracts(second);
    }

    @SuppressWarnings("unchecked")
    static int compare(Object first, Object second) {
        if (!areRanked(first, second)) {
            return ((Comparable<Object>) first).compareTo(second);
        }
        return ranked(Any.intValue(), first, second);
    }

    static int ranked(int result, Object first, Object second) {
        assumption(result < 0 == rank(first) < rank(second) & result > 0 == rank(first) > rank(second));
        return result;
    }

    /** So that a comparator which calls it can be shown to fit an order. */
    @Attach(String.class)
    @Inlined
    static final class OfStrings {
        private OfStrings() {}

        static int compareTo(String first, String second) { return ranked(first.compareTo(second), first, second); }
    }
}
