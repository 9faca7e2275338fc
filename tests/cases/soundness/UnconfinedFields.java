package soundness;

import static byteback.annotations.Contract.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

// expect: rejected
/** Ways in which null gets into a collection that its class never gives away. */
public class UnconfinedFields {
    static final class Counts {
        private final Map<String, Integer> counts = new HashMap<>();

        Map<String, Integer> all() {
            return Collections.unmodifiableMap(counts);
        }

        // verdict: Counts.badCount failed
        @Return
        int badCount() {
            return counts.getOrDefault("k", 0);
        }
    }

    static void spoil(Counts counts) {
        Map.Entry<?, ?>[] entries = counts.all().entrySet().toArray(Map.Entry<?, ?>[]::new);
        entries[0].setValue(null);
    }

    @Pure
    static boolean areEqual(Object one, Object other) {
        return Objects.equals(one, other);
    }

    static final class Compared {
        private final List<String> names = new ArrayList<>();

        boolean isSame(Object other) {
            return areEqual(other, names);
        }

        // verdict: Compared.badFirst failed
        @Return
        int badFirst() {
            return names.isEmpty() ? 0 : names.get(0).length();
        }
    }

    static final class Reentered {
        private final List<String> names = new ArrayList<>();

        void reset() {
            names.clear();
            names.add("z");
        }

        void sort() {
            names.sort((one, other) -> {
                reset();
                return -1;
            });
        }

        // verdict: Reentered.badFirst failed
        @Return
        int badFirst() {
            return names.isEmpty() ? 0 : names.get(0).length();
        }
    }

    static final class Sorted {
        private final List<String> names = new ArrayList<>();

        void startAgain() {
            names.clear();
            names.add("z");
        }

        void sort() {
            names.sort((one, other) -> -1);
        }

        @Return
        int okFirst() {
            return names.isEmpty() ? 0 : names.get(0).length();
        }
    }

    static class Ranked {
        public int compareTo(Key other) {
            if ((Object) getClass() != Ranked.class) throw new IllegalStateException();
            return 0;
        }
    }

    static final class Key extends Ranked implements Comparable<Key> {}

    // verdict: UnconfinedFields.badInheritedOrder failed
    @Return
    static void badInheritedOrder() {
        Set<Key> keys = new HashSet<>();
        keys.add(new Key());
    }
}
