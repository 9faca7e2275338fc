package soundness;

import static byteback.annotations.Contract.*;

import java.util.*;

/** What the JDK's usual collections do, and their interfaces do not promise. */
public class UnknownClasses {
    // Breaks for Guava's ImmutableMap.
    static void badValuesAreNoList(Map<String, String> map) {
        assumption(map != null);
        boolean isList = map.values() instanceof List;
        assertion(!isList);
    }

    static void okValuesAreNoList(HashMap<String, String> map) {
        assumption(map != null);
        boolean isList = map.values() instanceof List;
        assertion(!isList);
    }

    // Breaks for a set whose spliterator goes the other way, as that of a WeakHashMap's keys does.
    static void badFirstOfStream(Set<String> set) {
        assumption(set != null && set.size() > 1 && !set.contains(null));
        String streamed = set.stream().findFirst().get();
        String walked = set.iterator().next();
        assertion(streamed == walked);
    }

    // Breaks for a set that fills an array from its table, and iterates backwards.
    static void badFirstOfArray(Set<String> set) {
        assumption(set != null && set.size() > 1);
        Object copied = set.toArray()[0];
        String walked = set.iterator().next();
        assertion(copied == walked);
    }

    static void okFirstOfArray(List<String> list) {
        assumption(list != null && list.size() > 1);
        Object copied = list.toArray()[0];
        String walked = list.iterator().next();
        assertion(copied == walked);
    }
}
