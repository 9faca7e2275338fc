package collections;

import static byteback.annotations.Contract.*;

import java.util.*;

/** Where verified code has a set of its own, any other set may be a view of one. */
public class OwnSet {
    // The flag gives this file a run of its own.
    // flags: --arithmetic jvm --timeout 22

    static final class Broken extends AbstractSet<String> {
        @Override public Iterator<String> iterator() { throw new IllegalStateException(); }
        @Override public int size() { throw new IllegalStateException(); }
    }

    @Predicate static boolean other(Set<String> names) { return names != null && !(names instanceof Broken); }

    // Breaks for Collections.unmodifiableSet(new Broken()).
    @Require("other") @Return
    static int badSize(Set<String> names) { return names.size(); }

    @Predicate static boolean given(List<String> names) { return names != null; }

    @Require("given") @Return
    static int okSize(List<String> names) { return names.size(); }
}
