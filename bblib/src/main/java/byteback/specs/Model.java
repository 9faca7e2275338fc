package byteback.specs;

import byteback.annotations.Contract.Pure;
import byteback.specs.Facts.Edition;
import byteback.specs.Facts.Models;

/** The state that the verifier keeps for library objects, in place of their private fields. */
@Edition("2")
@Models("java.util")
public abstract class Model {
    /** All that a collection, a map or a string builder holds, as one value that {@link Contents} takes apart. */
    public Object contents;

    /** The collection or map that an iterator walks, or null if nothing is known of the iterator. */
    public final Object source;

    /** How many elements an iterator has given, less those that it has removed. */
    public int position;

    /** The {@link Containers#stampOf stamp} that an iterator expects of its source. */
    public Object expected;

    /** Whether an iterator has given an element that it has not removed yet. */
    public boolean removable;

    /** Whether a collection can never change, so that several instances may share it under their invariants. */
    @Pure public static boolean neverChanges(Object collection) {
        return Containers.isFrozen(collection) & Containers.isForeign(collection);
    }

    protected Model() {
        source = null;
    }
}
