package byteback.specs;

import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Every mutable object of a {@link World}, at one moment. */
final class State {
    final World world;
    final Map<Object, Snapshot> containers = new IdentityHashMap<>();
    final Map<Object, Object> arrays = new IdentityHashMap<>();
    final Map<Object, Scan> scans = new IdentityHashMap<>();
    final Map<Object, Cursor> cursors;

    /** The key and the value of each entry that can be read. */
    final Map<Object, Map.Entry<?, ?>> pairs = new IdentityHashMap<>();

    final Gauges gauges;

    private final int objectCount;
    private final Map<Object, Snapshot> hidden = new IdentityHashMap<>();
    private int longest;

    /** The model fields of an iterator, as worked out from the calls made on it. */
    record Cursor(Object collection, Object source, int position, Object expected, boolean removable) {
        static final Cursor UNKNOWN = new Cursor(null, null, 0, null, false);

        Cursor moved(int distance, Object stamp) {
            return new Cursor(collection, source, position + distance, stamp, distance > 0);
        }
    }

    State(World world, State previous) {
        this.world = world;
        cursors = new IdentityHashMap<>(previous == null ? Map.of() : previous.cursors);
        gauges = new Gauges(world, previous == null ? null : previous.gauges);
        objectCount = world.objects.size();
        for (Object object : world.objects) {
            if (Snapshot.covers(object)) {
                boolean watched = ContainerMeanings.owns(object) && !ContainerMeanings.isSuspect(object);
                Snapshot earlier = previous == null ? null : previous.containers.get(object);
                Snapshot taken = Snapshot.take(object, earlier, watched);
                containers.put(object, taken);
                taken.items.forEach(world::keyOf);
                taken.items.forEach(this::notePair);
                longest = Math.max(longest, taken.items.size());
            } else if (object.getClass().isArray()) {
                arrays.put(object, copy(object));
                longest = Math.max(longest, Array.getLength(object));
                Stream.of(object instanceof Object[] items ? items : new Object[0]).forEach(this::notePair);
            } else if (object instanceof Map.Entry) {
                notePair(object);
            } else if (Scan.of(object) != null) {
                scans.put(object, Scan.of(object));
                if (Scan.of(object).subject() instanceof Scan.Subject scanned && scanned.input() != null) {
                    longest = Math.max(longest, scanned.input().length());
                }
            } else if (object instanceof String text) {
                longest = Math.max(longest, text.length());
            }
        }
    }

    private void notePair(Object object) {
        try {
            if (object instanceof Map.Entry<?, ?> entry) {
                pairs.put(entry, new AbstractMap.SimpleImmutableEntry<>(entry));
            }
        } catch (IllegalStateException removed) {
            pairs.remove(object);
        }
    }

    /** Also of a collection that only a view leads to. */
    Snapshot snapshotOf(Object container) {
        Snapshot known = containers.get(container);
        return known != null || !Snapshot.covers(container) ? known
            : hidden.computeIfAbsent(container, unused -> Snapshot.take(container, null, false));
    }

    IntStream changedIndices(State previous, Object array) {
        Object then = previous.arrays.get(array);
        Object now = arrays.get(array);
        return IntStream.range(0, Array.getLength(array)).filter(i -> array instanceof Object[]
            ? Array.get(then, i) != Array.get(now, i) : !Objects.equals(Array.get(then, i), Array.get(now, i)));
    }

    private static Object copy(Object array) {
        Object copy = Array.newInstance(array.getClass().getComponentType(), Array.getLength(array));
        System.arraycopy(array, 0, copy, 0, Array.getLength(array));
        return copy;
    }

    /** Whether the object came after this state, and was not the result of any earlier call either. */
    boolean isNew(Object object) {
        return object != null && world.objects.stream().limit(objectCount).noneMatch(known -> known == object)
            && !world.earlierResults.contains(object);
    }

    Object elements(Object array) {
        return arrays.get(array);
    }

    /** How often an array or a list has each element. Boxes count by their values, and other objects by identity. */
    Map<Object, Long> bagOf(Object whole) {
        Object array = elements(whole);
        Stream<Object> items = array != null
            ? IntStream.range(0, Array.getLength(array)).mapToObj(i -> Array.get(array, i))
            : snapshotOf(whole) != null ? snapshotOf(whole).items.stream() : Stream.empty();
        return items.collect(Collectors.groupingBy(item -> Meanings.isBox(item) ? item : new Identity(item),
            Collectors.counting()));
    }

    private record Identity(Object object) {
        @Override public boolean equals(Object other) { return other instanceof Identity it && it.object == object; }
        @Override public int hashCode() { return System.identityHashCode(object); }
    }

    Cursor cursor(Object iterator) {
        return cursors.getOrDefault(iterator, Cursor.UNKNOWN);
    }

    Object stampOf(Object root) {
        return snapshotOf(root) == null ? null : snapshotOf(root).shape;
    }

    Object field(Object owner, String name) {
        return switch (name) {
            case "contents" -> snapshotOf(owner);
            case "source" -> owner instanceof Map.Entry ? world.entryRoots.get(owner) : cursor(owner).source;
            case "subject" -> scans.containsKey(owner) ? scans.get(owner).subject() : null;
            case "match" -> scans.containsKey(owner) ? scans.get(owner).match() : null;
            case "position" -> cursor(owner).position;
            case "expected" -> cursor(owner).expected;
            case "removable" -> cursor(owner).removable ? 1 : 0;
            case "state", "cursor", "backing" -> gauges.field(owner, name);
            default -> throw new AssertionError("no model field " + name);
        };
    }

    /** What a quantifier tries: every index and one past each end, or every key and one that is none. */
    List<?> range(Class<?> type) {
        if (type == long.class) {
            return LongStream.range(-1, world.keys.size()).boxed().toList();
        }
        if (type == int.class) {
            return IntStream.rangeClosed(-1, longest).boxed().toList();
        }
        throw new AssertionError("the tests cannot quantify over " + type + " yet");
    }
}
