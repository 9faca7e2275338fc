package byteback.specs;

import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.isFresh;
import static byteback.specs.Containers.holds;
import static byteback.specs.Containers.holdsNullValue;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.valueAt;
import static byteback.specs.Views.behind;
import static byteback.specs.Views.stateOf;

import byteback.annotations.Contract.Pure;

/** What the verifier guesses of the collections in a loop, and what it works out of those in private fields. */
public final class Holdings {
    private Holdings() {}

    /** See {@link Iterators#isValid}. */
    @Pure public static boolean isValid(Object iterator) { return Iterators.isValid(iterator); }

    /** See {@link Containers#stampOf}. */
    @Pure public static Object stampOf(Object c) { return Containers.stampOf(c); }

    /** The {@link #stampOf stamp} of what the iterator walks. */
    @Pure public static Object walked(Object iterator) { return contentsOf(Iterators.sourceOf(iterator)); }

    /** How many elements the iterator gives in all. */
    @Pure public static int lengthOfWalk(Object iterator) {
        return Containers.sizeOf(Iterators.collectionOf(iterator));
    }

    /** Whether no element of the collection is null. */
    @Pure public static boolean hasNoNull(Object c) { return !holds(c, null); }

    /** Whether no value of the map is null. */
    @Pure public static boolean hasNoNullValue(Object map) { return !holdsNullValue(map); }

    /** Whether each value of the map is null, or of just that class. */
    @Pure public static boolean hasValuesOf(Object map, Class<?> type) {
        long k = longInteger();
        Object value = valueAt(stateOf(map), k);
        return forall(k, implies(has(stateOf(map), k), value == null | value.getClass() == type));
    }

    /** Whether each value of the map is a new object of just that class. */
    @Pure public static boolean hasNewValuesOf(Object map, Class<?> type) {
        long k = longInteger();
        Object value = valueAt(stateOf(map), k);
        return forall(k, implies(has(stateOf(map), k), isFresh(value) & value.getClass() == type));
    }

    /** Whether the first is no view of the second. */
    @Pure public static boolean isApart(Object c, Object other) { return behind(c) != other; }
}
