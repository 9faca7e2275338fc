package soundness;

import static byteback.annotations.Contract.*;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

// expect: rejected
/** A library may show a user's code an instance that is being changed, or its own receiver. */
public class ShownByLibraries {
    @Invariant("isNatural")
    static final class Level {
        final int id;
        int height;

        Level(int id) {
            this.id = id;
        }

        @Predicate
        boolean isNatural() {
            return height >= 0;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Level && ((Level) other).id == id;
        }

        @Ensure("isNatural")
        @Override
        public int hashCode() {
            return id;
        }

        @Ensure("isNatural")
        @Override
        public String toString() {
            return "height " + height;
        }

        // verdict: Level.badPrint failed
        String badPrint() {
            height = -1;
            try {
                return "" + this;
            } finally {
                height = 0;
            }
        }

        // verdict: Level.badHash failed
        void badHash() {
            height = -1;
            try {
                new HashSet<Level>().add(this);
            } finally {
                height = 0;
            }
        }
    }

    static Collection<?> seen;

    static final class Keeper extends AbstractSet<String> {
        @Override
        public int size() {
            return 0;
        }

        @Override
        public Iterator<String> iterator() {
            return Collections.emptyIterator();
        }

        @Override
        public boolean containsAll(Collection<?> other) {
            seen = other;
            return true;
        }
    }

    static final class Groups {
        private final Map<String, Collection<String>> groups = new ConcurrentHashMap<>();

        void fill() {
            groups.put("a", new HashSet<>());
        }

        Map<String, Collection<String>> view() {
            return Collections.unmodifiableMap(groups);
        }

        // verdict: Groups.badClass failed
        void badClass() {
            Collection<String> group = groups.get("a");
            assertion(group == null || group instanceof HashSet);
        }
    }

    @Invariant("isFilled")
    static final class Table {
        Map<String, String> entries;

        @Predicate
        boolean isFilled() {
            return entries == null || entries.size() > 0;
        }

        // verdict: Table.badCompare failed
        void badCompare() {
            Collections.unmodifiableMap(entries).keySet().equals(new Keeper());
        }

        // verdict: Table.badLoad failed
        void badLoad(Set<String> other) {
            Map<String, String> loaded = new ConcurrentHashMap<>();
            loaded.keySet().equals(other);
            loaded.put("a", "b");
            if (loaded.size() > 0) entries = loaded;
        }
    }
}
