package byteback.specs;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import kotlin.collections.CollectionsKt;

/** Collections, maps and iterators of every kind that the JDK has, with views and stale views among them. */
final class ContainerSamples {
    private final World world;
    private final Samples samples;
    private final Random random;

    ContainerSamples(World world, Samples samples) {
        this.world = world;
        this.samples = samples;
        random = world.random;
    }

    Object of(Class<?> type) {
        if (type == Iterator.class) {
            return iterator();
        }
        if (type == Map.Entry.class) {
            return map().entrySet().stream().findFirst().<Object>map(entry -> entry).orElse(Map.entry(1, 2));
        }
        int known = world.objects.size();
        for (int attempt = 0; attempt < 1000; attempt++) {
            Object container = Map.class.isAssignableFrom(type) ? map() : collection();
            if (type.isInstance(container)) {
                return container;
            }
            world.objects.subList(known, world.objects.size()).clear();
        }
        throw new AssertionError("no samples of " + type);
    }

    private List<Object> items() {
        return Stream.generate(samples::item).limit(random.nextInt(5)).toList();
    }

    private List<Object> nonNullItems() {
        return items().stream().filter(Objects::nonNull).toList();
    }

    private Comparator<Object> comparator() {
        return (a, b) -> {
            world.callback();
            return String.valueOf(a).compareTo(String.valueOf(b));
        };
    }

    private <C extends Collection<Object>> C filled(C collection) {
        collection.addAll(nonNullItems());
        return world.add(collection);
    }

    private Collection<?> collection() {
        return world.add(switch (random.nextInt(16)) {
            case 0, 1 -> filled(new ArrayDeque<>());
            case 2 -> new HashSet<>(items());
            case 3 -> new LinkedHashSet<>(items());
            case 4 -> (Collection<?>) samples.pick(Set.copyOf(nonNullItems()), Collections.emptySet(),
                Collections.unmodifiableSet(filled(new HashSet<>())));
            case 5 -> (Collection<?>) samples.pick(filled(new TreeSet<>(comparator())).headSet("z"),
                filled(new PriorityQueue<>(comparator())), filled(new ConcurrentLinkedDeque<>()));
            case 6 -> map().keySet();
            case 7 -> random.nextBoolean() ? map().values() : map().entrySet();
            case 8 -> random.nextBoolean() ? new Spy.Sequence(world) : list();
            default -> list();
        });
    }

    private List<Object> list() {
        return world.add(switch (random.nextInt(17)) {
            case 0, 1, 2 -> new LinkedList<>(items());
            case 3 -> List.copyOf(nonNullItems());
            case 4 -> random.nextBoolean() ? Collections.emptyList() : CollectionsKt.emptyList();
            case 5 -> random.nextBoolean() ? Collections.singletonList(samples.item()) : items();
            case 6 -> Arrays.asList(world.add(items().toArray()));
            case 7 -> Collections.unmodifiableList(list());
            case 8 -> random.nextBoolean() ? Collections.synchronizedList(list())
                : Collections.checkedList(list(), Object.class);
            case 9, 10 -> subList();
            case 11 -> random.nextBoolean() ? new Vector<>(items()) : filled(new Stack<>());
            case 12 -> random.nextBoolean() ? new CopyOnWriteArrayList<>(items())
                : Collections.nCopies(random.nextInt(3), samples.item());
            default -> new ArrayList<>(items());
        });
    }

    private List<Object> subList() {
        List<Object> whole = list();
        try {
            List<Object> part = whole.subList(random.nextInt(Math.min(whole.size(), 1) + 1), whole.size());
            if (random.nextInt(3) == 0) {
                whole.add("late");
            }
            return part;
        } catch (RuntimeException staleOrUnmodifiable) {
            return whole;
        }
    }

    private Map<Object, Object> map() {
        Map<Object, Object> map = switch (random.nextInt(12)) {
            case 0, 1 -> new LinkedHashMap<>();
            case 2 -> accessOrdered();
            case 3 -> new TreeMap<>(comparator());
            case 4 -> random.nextBoolean() ? new IdentityHashMap<>() : new WeakHashMap<>();
            case 5 -> random.nextBoolean() ? new ConcurrentHashMap<>() : new Hashtable<>();
            default -> new HashMap<>();
        };
        boolean takesNull = map instanceof HashMap && random.nextBoolean();
        for (Object key : takesNull ? items() : nonNullItems()) {
            map.put(world.add(key), takesNull ? samples.item() : samples.pick("x", "y", 1));
        }
        world.add(map);
        return world.add(switch (takesNull ? -1 : random.nextInt(8)) {
            case 0 -> Collections.unmodifiableMap(map);
            case 1 -> map instanceof HashMap ? Map.copyOf(map) : Collections.emptyMap();
            default -> map;
        });
    }

    private Map<Object, Object> accessOrdered() {
        Map<Object, Object> map = new LinkedHashMap<>(4, 0.75f, true);
        world.accessOrdered.add(map);
        return map;
    }

    /** An iterator part of the way through its collection, which may have been changed or read meanwhile. */
    private Object iterator() {
        Object iterable = samples.receiver(Iterable.class);
        Object iterator = world.call(method(Iterable.class, "iterator"), iterable).result();
        if (iterator == null) {
            return iterator();
        }
        for (int steps = random.nextInt(4); steps > 0; steps--) {
            if (random.nextInt(6) == 0) {
                disturb(world.objects.get(random.nextInt(world.objects.size())));
            }
            world.call(method(Iterator.class, random.nextInt(6) == 0 ? "remove" : "next"), iterator);
        }
        if (random.nextInt(4) == 0) {
            disturb(world.objects.get(random.nextInt(world.objects.size())));
        }
        return iterator;
    }

    private void disturb(Object object) {
        if (object instanceof Map<?, ?> map && !map.isEmpty()) {
            map.get(map.keySet().iterator().next());
        } else if (object instanceof Collection) {
            world.call(method(Collection.class, "add"), object, "late");
        }
    }

    private static Method method(Class<?> type, String name) {
        return Stream.of(type.getMethods()).filter(method -> method.getName().equals(name)).findFirst().orElseThrow();
    }
}
