package byteback.specs;

import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.shapeOf;

import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;

/** For the invariants of a loop that uses an iterator by name. A for-each needs none of this. */
public final class Iterators {
    private Iterators() {}

    /** Whether the iterator comes from a known collection, which has changed only through the iterator since. */
    @Pure public static boolean isValid(Object iterator) {
        return collectionOf(iterator) != null & ((Model) iterator).expected == shapeOf(contentsOf(sourceOf(iterator)));
    }

    /** The index of the element that {@code next} will give. */
    @Pure public static int position(Object iterator) { return ((Model) iterator).position; }

    /** The collection that an iterator walks, or null if nothing is known of the iterator. */
    @Pure @Reads({}) public static native Object collectionOf(Object iterator);

    @Pure static Object sourceOf(Object iterator) { return ((Model) iterator).source; }
}
