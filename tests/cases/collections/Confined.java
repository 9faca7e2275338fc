package collections;

import static byteback.annotations.Contract.*;

import java.util.*;

/** What the collection in a private field holds. Each `bad` method breaks once the rest of its class has run. */
public class Confined {
    static final class Counts {
        private final Map<String, Integer> counts = new HashMap<>();

        void reset(String key) { counts.put(key, 0); }
        void add(String key) { counts.merge(key, 1, Integer::sum); }

        @Return int okCount(String key) { return counts.getOrDefault(key, 0); }
    }

    static final class Nullable {
        private final Map<String, Integer> counts = new HashMap<>();

        void set(String key, Integer count) { counts.put(key, count); }

        @Return int badCount(String key) { return counts.getOrDefault(key, 0); }
    }

    static final class Returned {
        private final Map<String, Integer> counts = new HashMap<>();

        Map<String, Integer> all() { return counts; }

        @Return int badCount(String key) { return counts.getOrDefault(key, 0); }
    }

    static final class Adopted {
        private final Map<String, Integer> counts;

        Adopted(Map<String, Integer> start) { counts = new HashMap<>(start); }

        @Return int badCount(String key) { return counts.getOrDefault(key, 0); }
    }

    static final class Shared {
        static Map<String, Integer> last;
        private final Map<String, Integer> counts;

        Shared() {
            Map<String, Integer> made = new HashMap<>();
            last = made;
            counts = made;
        }

        @Return int badCount(String key) { return counts.getOrDefault(key, 0); }
    }

    static final class ByEntry {
        private final Map<String, Integer> counts = new HashMap<>();

        void reset(String key) { counts.put(key, 0); }
        void wipe() { counts.entrySet().iterator().next().setValue(null); }

        @Return int badCount(String key) { return counts.getOrDefault(key, 0); }
    }

    static final class Groups {
        private final Map<String, List<String>> groups = new HashMap<>();

        @Return void okFile(String key) { groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(key); }
    }

    static final class MixedGroups {
        private final Map<String, List<String>> groups = new HashMap<>();

        void close(String key) { groups.put(key, List.of()); }

        @Return void badFile(String key) { groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(key); }
    }

    static final class Names {
        private final List<String> names = new ArrayList<>();

        @Predicate boolean given(List<String> more) { return more != null; }

        @Require("given") @Return
        void okAddAll(List<String> more) {
            for (String name : more) {
                if (name != null) {
                    names.add(name);
                }
            }
        }

        @Return int okFirst() { return names.isEmpty() ? 0 : names.get(0).length(); }
    }

    static final class ShownNames {
        private final List<String> names = new ArrayList<>();

        List<String> all() { return Collections.unmodifiableList(names); }
        void add(String name, boolean isChecked) { names.add(isChecked ? Objects.requireNonNull(name) : name); }

        @Predicate boolean given(List<String> more) { return more != null; }

        @Require("given") @Return
        void badAddAll(List<String> more) {
            for (String name : more) {
                names.add("copy");
            }
        }

        @Return int badFirst() { return names.isEmpty() ? 0 : names.get(0).length(); }
    }
}
