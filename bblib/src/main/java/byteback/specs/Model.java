package byteback.specs;

import byteback.specs.Facts.Edition;
import byteback.specs.Facts.Models;

/** The state that the verifier keeps for library objects, in place of their private fields. */
@Edition("2")
@Models(value = "java.util", stateless = "java.util.function")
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

    protected Model() {
        source = null;
    }
}
