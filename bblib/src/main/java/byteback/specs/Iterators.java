package byteback.specs;

import static byteback.specs.Containers.stampOf;

import byteback.annotations.Contract.Pure;

/** For the invariants of a loop that uses an iterator by name. A for-each needs none of this. */
public final class Iterators {
    private Iterators() {}

    /** Whether the iterator comes from a known collection, which has changed only through the iterator since. */
    @Pure public static boolean isValid(Object iterator) {
        Object source = ((Model) iterator).source;
        return source != null & ((Model) iterator).expected == stampOf(source);
    }

    /** The index of the element that {@code next} will give. */
    @Pure public static int position(Object iterator) { return ((Model) iterator).position; }
}
