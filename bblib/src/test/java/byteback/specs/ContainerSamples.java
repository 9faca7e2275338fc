package byteback.specs;

import java.lang.reflect.Method;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kotlin.collections.CollectionsKt;

/** Collections, maps and iterators of every kind that the JDK has, with views and stale views among them. */
final class ContainerSamples {
    private static final Method LIST_ITERATOR_AT = Stream.of(List.class.getMethods())
        .filter(each -> each.getName().equals("listIterator") && each.getParameterCount() == 1).findAny().orElseThrow();

    private final World world;
    private final Samples samples;
    private final Random random;

    ContainerSamples(World world, Samples samples) {
        this.world = world;
        this.samples = samples;
        random = world.random;
    }

    Object of(Class<?> type) {
        if (type == Iterator.class || type == ListIterator.class) {
            return iterator(type == ListIterator.class);
        }
        if (type == Map.Entry.class) {
            return entry();
        }
        // Drawing until one of these turns up would take long.
        if (type == Stack.class) {
            return filled(new Stack<>());
        }
        if (SortedSet.class.isAssignableFrom(type)) {
            return random.nextInt(4) > 0 ? new TreeSet<>(words()) : random.nextBoolean()
                ? new ConcurrentSkipListSet<>(words()) : filled(new TreeSet<>(comparator()));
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

    /** Often of one class, as those of a declared type are. */
    private List<Object> items() {
        return random.nextInt(3) == 0 ? words() : Stream.generate(samples::item).limit(random.nextInt(5)).toList();
    }

    private List<Object> words() {
        return Stream.generate(() -> samples.pick("a", new String("a"), "b", "")).limit(random.nextInt(4)).toList();
    }

    private Object view(String kind) {
        return world.call(method(Map.class, kind), map()).result();
    }

    /** One that iteration has given, of a map that may have changed since. */
    private Object entry() {
        Object iterator = world.call(method(Iterable.class, "iterator"), view("entrySet")).result();
        Object entry = world.call(method(Iterator.class, "next"), iterator).result();
        if (random.nextInt(4) == 0) {
            disturb(world.objects.get(random.nextInt(world.objects.size())));
        }
        return entry != null ? entry : samples.pick(Map.entry(1, 2), new AbstractMap.SimpleEntry<>("a", null));
    }

    private Collection<?> rareCollection() {
        return switch (random.nextInt(8)) {
            case 0, 1 -> new TreeSet<>(words());
            case 2, 3 -> new PriorityQueue<>(words());
            case 4 -> random.nextBoolean() ? EnumSet.of(TimeUnit.DAYS) : EnumSet.noneOf(TimeUnit.class);
            case 5 -> filled(random.nextBoolean() ? ConcurrentHashMap.newKeySet() : new ConcurrentLinkedQueue<>());
            case 6 -> Collections.unmodifiableCollection(collection());
            default -> random.nextBoolean() ? new LinkedBlockingQueue<>(words()) : new ConcurrentSkipListSet<>(words());
        };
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
        return world.add(switch (random.nextInt(19)) {
            case 0, 1 -> filled(new ArrayDeque<>());
            case 2 -> new HashSet<>(items());
            case 3 -> new LinkedHashSet<>(items());
            case 4 -> (Collection<?>) samples.pick(Set.copyOf(nonNullItems()), Collections.emptySet(),
                Collections.unmodifiableSet(filled(new HashSet<>())));
            case 5 -> (Collection<?>) samples.pick(filled(new TreeSet<>(comparator())).headSet("z"),
                filled(new PriorityQueue<>(comparator())), filled(new ConcurrentLinkedDeque<>()));
            case 6, 7, 9 -> (Collection<?>) view((String) samples.pick("keySet", "values", "entrySet"));
            case 10, 11, 12 -> rareCollection();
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

    private Map<?, ?> map() {
        if (random.nextInt(4) == 0) {
            Map<Object, Object> sorted = random.nextInt(4) > 0 ? new TreeMap<>() : new ConcurrentSkipListMap<>();
            words().forEach(word -> sorted.put(word, samples.pick("x", 1)));
            Map<TimeUnit, Object> units = new EnumMap<>(TimeUnit.class);
            words().forEach(word -> units.put((TimeUnit) samples.pick(TimeUnit.DAYS, TimeUnit.HOURS), samples.item()));
            return world.add(random.nextInt(3) > 0 ? sorted : units);
        }
        Map<Object, Object> map = switch (random.nextInt(12)) {
            case 0, 1 -> new LinkedHashMap<>();
            case 2 -> new LinkedHashMap<>(4, 0.75f, true);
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

    /** An iterator part of the way through its collection, which may have been changed or read meanwhile. */
    private Object iterator(boolean isOfList) {
        Object iterable = samples.receiver(isOfList ? List.class : Iterable.class);
        Object iterator = (!isOfList ? world.call(method(Iterable.class, "iterator"), iterable)
            : random.nextBoolean() ? world.call(method(List.class, "listIterator"), iterable)
            : world.call(LIST_ITERATOR_AT, iterable, 1)).result();
        if (iterator == null) {
            return iterator(isOfList);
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
            Object key = map.keySet().iterator().next();
            world.call(method(Map.class, (String) samples.pick("get", "remove")), map, key);
        } else if (object instanceof Collection) {
            world.call(method(Collection.class, "add"), object, "late");
        }
    }

    private static Method method(Class<?> type, String name) {
        return Stream.of(type.getMethods()).filter(method -> method.getName().equals(name))
            .min(Comparator.comparing(Method::getParameterCount)).orElseThrow();
    }
}
