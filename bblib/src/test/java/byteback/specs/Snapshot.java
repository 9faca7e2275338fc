package byteback.specs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** What a collection, a map or a string builder held at one moment: the real meaning of {@link Model#contents}. */
final class Snapshot {
    /** The elements, keys or characters. Empty for a view that can no longer be read. */
    final List<Object> items = new ArrayList<>();
    final Map<Object, Object> values = new IdentityHashMap<>();
    final Object owner;
    /** Stays the same while iterators stay valid. */
    Object shape = new Object();
    boolean isReadable = true;
    private final boolean ordered;
    private Iterator<?> probe;

    private Snapshot(Object owner) {
        this.owner = owner;
        ordered = !(owner instanceof Map || owner instanceof Set);
        try {
            if (owner instanceof Map<?, ?> map) {
                for (Map.Entry<?, ?> entry : map.entrySet()) {
                    items.add(entry.getKey());
                    values.put(entry.getKey(), entry.getValue());
                }
            } else if (owner instanceof Collection<?> collection) {
                collection.iterator().forEachRemaining(items::add);
            } else {
                owner.toString().chars().forEach(c -> items.add((char) c));
            }
        } catch (ConcurrentModificationException | NoSuchElementException | IndexOutOfBoundsException unreadable) {
            // The last two come from CopyOnWriteArrayList.subList(1, Integer.MIN_VALUE), whose check overflows.
            items.clear();
            isReadable = false;
        }
    }

    static boolean covers(Object o) {
        return o instanceof Collection || o instanceof Map || isText(o);
    }

    static boolean isText(Object o) {
        return o instanceof StringBuilder || o instanceof StringBuffer || o instanceof StringJoiner;
    }

    /** The previous snapshot if nothing has changed, which includes that no iterator would have been broken. */
    static Snapshot take(Object owner, Snapshot previous, boolean watchIterators) {
        Snapshot taken = new Snapshot(owner);
        if (previous != null && !previous.brokeProbe()) {
            boolean hasSameKeys = owner instanceof Map && taken.values.keySet().equals(previous.values.keySet());
            boolean isGrowable = owner instanceof ArrayList || owner instanceof LinkedList;
            if (taken.holdsSame(previous)) {
                taken = previous;
            } else if (hasSameKeys || isGrowable && taken.items.size() == previous.items.size()) {
                taken.shape = previous.shape;
            }
        }
        if (watchIterators) {
            taken.probe = (owner instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) owner).iterator();
        }
        return taken;
    }

    private boolean holdsSame(Snapshot other) {
        if (items.size() != other.items.size() || !values.equals(other.values)) {
            return false;
        }
        return ordered ? IntStream.range(0, items.size()).allMatch(i -> isSame(items.get(i), other.items.get(i)))
            : items.stream().allMatch(item -> other.items.stream().anyMatch(known -> isSame(item, known)));
    }

    /** Characters are boxed, and some maps wrap their entries, anew on each reading. */
    private static boolean isSame(Object a, Object b) {
        return a == b || a instanceof Character && a.equals(b)
            || a instanceof Map.Entry<?, ?> x && b instanceof Map.Entry<?, ?> y && x.getKey() == y.getKey();
    }

    private boolean brokeProbe() {
        try {
            if (probe != null) {
                probe.next();
            }
            return false;
        } catch (NoSuchElementException empty) {
            return false;
        } catch (ConcurrentModificationException changed) {
            return true;
        }
    }
}
