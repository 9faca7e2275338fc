package library;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.old;

import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Verified subclasses of library classes, which need not keep their contracts. */
public class Subclasses {
    // The flag gives this file a run of its own: any HashMap from elsewhere could be a Forgetful.
    // flags: --arithmetic jvm

    static final class Forgetful extends LinkedHashMap<String, String> {
        private static final long serialVersionUID = 1;

        @Override
        protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
            return true;
        }
    }

    // Always breaks: the entry is evicted at once.
    static void badEviction() {
        Map<String, String> cache = new Forgetful();
        cache.put("key", "value");
        boolean found = cache.containsKey("key");
        assertion(found);
    }

    static final class Unprintable extends IOException {
        private static final long serialVersionUID = 1;

        @Override
        public String getMessage() {
            throw new UnsupportedOperationException();
        }
    }

    // Always breaks: the constructor asks the cause for its message.
    @Raise(exception = IllegalStateException.class)
    static void badWrap() {
        throw new IllegalStateException(new Unprintable());
    }

    static final class Counted extends AbstractList<Object> {
        int size;

        @Override
        public int size() {
            return size;
        }

        @Override
        public Object get(int index) {
            size--;
            return null;
        }
    }

    // Always breaks: the size is a field of the subclass.
    static void badSizeStandsStill(Counted counted) {
        List<Object> items = counted;
        int size = items.size();
        counted.size++;
        int later = items.size();
        assertion(later == size);
    }

    // Always breaks, as the same in a specification.
    static void badSizeInSpecification(Counted counted) {
        List<Object> items = counted;
        counted.size++;
        assertion(items.size() == old(items.size()));
    }

    // Breaks for a size of 1: copying calls get.
    static void badCopy(Counted counted) {
        int size = counted.size;
        new ArrayList<>(counted);
        assertion(counted.size == size);
    }

    static final class Refusing extends HashSet<Object> {
        private static final long serialVersionUID = 1;

        @Predicate static boolean single(ArrayList<Object> items) {
            return items != null && items.size() == 1 && items.get(0) == null;
        }

        // Always breaks: the superclass's constructor calls add.
        // verdict: Refusing.<init> failed
        @Require("single") @Return
        Refusing(ArrayList<Object> items) {
            super(items);
        }

        @Override
        public boolean add(Object item) {
            throw new UnsupportedOperationException();
        }
    }

    static final class Fickle extends HashMap<String, Object> {
        private static final long serialVersionUID = 1;
        int asked;

        @Override
        public boolean containsKey(Object key) {
            return asked > 0;
        }
    }

    // Breaks for asked = 0.
    static void badKeyInSpecification(Fickle fickle, String key) {
        Map<String, Object> table = fickle;
        fickle.asked++;
        assertion(!table.containsKey(key) || old(table.containsKey(key)));
    }

    @Return
    static void okOwnClass() {
        Map<String, String> table = new HashMap<>();
        table.put("key", "value");
        boolean found = table.containsKey("key");
        assertion(found);
    }
}
