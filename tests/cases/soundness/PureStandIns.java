package soundness;

import static byteback.annotations.Contract.*;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

// flags: --include soundness.PureStandIns*
/** What runs in the place of a pure method that has no body. */
public class PureStandIns {
    static int count;

    static final class Noisy {
        @Override public int hashCode() { return count++; }
        @Override public boolean equals(Object other) { return this == other; }
    }

    interface Keyed { @Pure boolean containsKey(Object key); }

    @SuppressWarnings("serial")
    static final class Table extends HashMap<Object, Object> implements Keyed {}

    // With a `Table` that is not empty and a `Noisy`, `count` ends as 1.
    static void badAdoptedLookup(Keyed keyed, Object key) {
        count = 0;
        keyed.containsKey(key);
        assertion(count == 0);
    }

    interface Hollow { @Pure boolean isEmpty(); }

    static final class Counting extends AbstractList<Object> implements Hollow {
        @Override public int size() { return count++; }
        @Override public Object get(int index) { return this; }
    }

    // The `isEmpty` that `Counting` inherits calls its `size`.
    static void badAdoptedByOverrider(Hollow hollow) {
        count = 0;
        hollow.isEmpty();
        assertion(count == 0);
    }

    interface Sized { @Pure int size(); }

    @SuppressWarnings("serial")
    static final class Plain extends ArrayList<Object> implements Sized {}

    static void okAdopted(Sized sized) {
        count = 0;
        sized.size();
        assertion(count == 0);
    }

    interface Probe { @Pure boolean test(); }

    interface LooseProbe extends Probe {
        @Predicate default boolean never() { return false; }

        @Override @Modifies(value = {}, when = "never") boolean test();
    }

    interface QuietProbe extends Probe { @Override @Modifies({}) boolean test(); }

    // A caller of `Probe.test` knows nothing of the frame, and takes the call to have no effects.
    static Probe illLooseFrame(Map<Object, Object> map, Object key) {
        return (LooseProbe) () -> map.containsKey(key);
    }

    static Probe okEmptyFrame() {
        return (QuietProbe) () -> java.util.Objects.equals("a", "b");
    }
}
