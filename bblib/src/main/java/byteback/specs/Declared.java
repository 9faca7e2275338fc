package byteback.specs;

import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;

/**
 * What the generic type of a collection says of all its elements, or that of a map of all its keys. The verifier states
 * these before a call of the library, and never that one is false.
 */
public final class Declared {
    private Declared() {}

    /** Whether they are {@link Values#isPlain plain}. */
    @Pure @Reads({}) public static native boolean arePlain(Object container);

    /** Whether those that are not null are {@link Values#isOrdered ordered}, and comparable with one another. */
    @Pure @Reads({}) public static native boolean areOrdered(Object container);

    /** Whether those that are not null are strings. */
    @Pure @Reads({}) public static native boolean areStrings(Object container);

    /** Whether an array of this class can hold them. */
    @Pure @Reads({}) public static native boolean fitInto(Object container, Object arrayClass);

    /** Whether the container's {@code toString} is harmless now. */
    @Pure @Reads("contents") public static native boolean printsItems(Object container);

    /** What follows if the elements, or the keys and the values, print harmlessly. */
    @Pure public static boolean arePrintable(Object container) {
        return implies(Containers.isUsable(container), printsItems(container));
    }
}
