package byteback.specs;

import byteback.specs.World.MapView;
import java.lang.reflect.Field;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the model functions about collections, views and entries mean for real objects. */
final class ContainerMeanings {
    private static final Pattern FROZEN = Pattern.compile("(List|Set)(12|N)|Map[1N]|Empty(List|Set|Map)|SingletonList"
        + "|Singleton(Set|Map)|CopiesList|KeyValueHolder|SimpleImmutableEntry|(Regular|Singleton|JdkBacked|)Immutable\\w+");
    private static final Pattern NODE = Pattern.compile("java.util.((Linked)?HashMap.*|AbstractMap.SimpleEntry)");
    /** The fields in which the JDK's views keep what they show. */
    private static final List<String> LINKS = List.of("c", "m", "root", "parent", "list", "l", "this$0", "map", "a");
    private static final Map<Class<?>, Boolean> FROZEN_CLASSES = new HashMap<>();
    private static final Map<Class<?>, List<Field>> LINKS_BY_CLASS = new HashMap<>();

    private final State state;
    private final World world;

    ContainerMeanings(State state) {
        this.state = state;
        world = state.world;
    }

    static Object field(Object owner, Class<?> type, String name) {
        try {
            Field field = type.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(owner);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    /** What a view of the JDK's shows directly, or null. */
    static Object shownBy(Object view) {
        if (!(view instanceof Collection || view instanceof Map) || owns(view)) {
            return null;
        }
        List<Field> links = LINKS_BY_CLASS.computeIfAbsent(view.getClass(), own ->
            Stream.<Class<?>>iterate(own, Objects::nonNull, Class::getSuperclass)
                .filter(type -> type.getPackageName().startsWith("java.util"))
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(field -> LINKS.contains(field.getName()) && !field.getType().isPrimitive()).toList());
        return links.stream().map(link -> field(view, link.getDeclaringClass(), link.getName()))
            .filter(shown -> shown instanceof Collection || shown instanceof Map || shown instanceof Object[])
            .findFirst().orElse(null);
    }

    static Object rootOf(Object c) { return shownBy(c) == null ? c : rootOf(shownBy(c)); }

    static boolean owns(Object c) {
        return c instanceof ArrayList || c instanceof LinkedList || c instanceof ArrayDeque || c instanceof HashSet
            || c instanceof HashMap || kindOf(c) != 0 || isFrozen(c);
    }

    public static int kindOf(Object c) {
        return c instanceof Vector || c instanceof CopyOnWriteArrayList ? Kinds.OTHER_LIST
            : c instanceof ConcurrentLinkedQueue || c instanceof ConcurrentLinkedDeque ? Kinds.LINKED_QUEUE
            : c instanceof EnumMap || c instanceof EnumSet ? Kinds.OF_ENUMS
            : c instanceof ConcurrentHashMap || c instanceof ConcurrentHashMap.KeySetView && isStandalone(c)
                ? Kinds.CONCURRENT
            : c instanceof PriorityQueue<?> queue && queue.comparator() == null ? Kinds.HEAP
            : c instanceof TreeMap<?, ?> map && map.comparator() == null
                || c instanceof TreeSet<?> set && set.comparator() == null && isStandalone(c) ? Kinds.SORTED : 0;
    }

    public static boolean isStandalone(Object set) {
        return set instanceof TreeSet ? field(set, TreeSet.class, "m") instanceof TreeMap
            : !(set instanceof ConcurrentHashMap.KeySetView<?, ?> view) || view.getMappedValue() != null;
    }

    public static boolean isFrozen(Object c) {
        // A small immutable set asks its own elements whether they equal the one sought.
        return c != null
            && FROZEN_CLASSES.computeIfAbsent(c.getClass(), type -> FROZEN.matcher(type.getSimpleName()).matches())
            && (c instanceof Map<?, ?> map ? map.keySet() : c instanceof Set<?> set ? set : Set.of()).stream()
                .allMatch(Meanings::isPlain);
    }

    /** All that the verifier would not trust, had verified code made it. */
    public static boolean isSuspect(Object c) {
        boolean isTrusted = !(c instanceof Spy || c instanceof IdentityHashMap || c instanceof WeakHashMap
            || c instanceof SortedMap<?, ?> map && map.comparator() != null
            || c instanceof SortedSet<?> set && set.comparator() != null
            || c instanceof PriorityQueue<?> queue && queue.comparator() != null
            || c instanceof LinkedHashMap && (Boolean) field(c, LinkedHashMap.class, "accessOrder")
            || c != null && c.getClass().getName().contains("Sub"));
        return !isTrusted || shownBy(c) != null && isSuspect(shownBy(c));
    }

    public static boolean isOverridden(Object c) { return c instanceof Spy.Sequence; }
    public static boolean wasChanged(Object root) { return false; }

    /** As if it were declared with the one class that its keys have. */
    private Object specimenOf(Object c) {
        return world.specimens.computeIfAbsent(c, unused -> {
            List<Object> keys = new ArrayList<>(state.snapshotOf(c).items);
            keys.removeIf(Objects::isNull);
            Object first = keys.isEmpty() ? "a" : keys.get(0);
            boolean isUniform = keys.stream().allMatch(key -> key.getClass() == first.getClass());
            return c instanceof EnumMap || c instanceof EnumSet ? ((Class<?>) keyTypeOf(c)).getEnumConstants()[0]
                : isUniform ? first : new Spy.Item(world);
        });
    }

    public boolean suits(Object c, Object item) {
        return !(specimenOf(c) instanceof Spy) && (item == null || item.getClass() == specimenOf(c).getClass());
    }

    public boolean arePlain(Object c) { return Snapshot.covers(c) && Meanings.isPlain(specimenOf(c)); }
    public boolean areStrings(Object c) { return specimenOf(c) instanceof String; }
    public boolean areOrdered(Object c) { return arePlain(c) && specimenOf(c) instanceof Comparable; }

    public boolean fitInto(Object c, Object arrayClass) {
        return ((Class<?>) arrayClass).getComponentType() == specimenOf(c).getClass() && arePlain(c);
    }

    public boolean printsItems(Object c) {
        return c instanceof Collection && areStrings(c) && !isSuspect(c) && state.snapshotOf(c).isReadable;
    }

    public static Object keyTypeOf(Object c) {
        return c instanceof EnumMap ? field(c, EnumMap.class, "keyType")
            : c instanceof EnumSet ? field(c, EnumSet.class, "elementType") : null;
    }

    public static boolean foreignHolds(Object container, Object item) {
        return container instanceof Map<?, ?> map ? map.containsKey(item) : ((Collection<?>) container).contains(item);
    }

    public static boolean foreignHoldsValue(Object map, Object value) { return ((Map<?, ?>) map).containsValue(value); }

    public static Object foreignLookUp(Object map, Object item, Object otherwise) {
        return ((Map<?, ?>) map).containsKey(item) ? ((Map<?, ?>) map).get(item) : otherwise;
    }

    public static Object shapeOf(Object contents) { return contents == null ? null : ((Snapshot) contents).shape; }

    public static int originOf(Object now, Object before, int index) {
        List<Object> items = ((Snapshot) before).items;
        return IntStream.range(0, items.size()).filter(i -> items.get(i) == Meanings.at(now, index)).findFirst()
            .orElse(-1);
    }

    public Object behind(Object c) {
        if (!(c instanceof Collection || c instanceof Map || c instanceof Map.Entry)) {
            return null;
        }
        Object own = c instanceof AbstractMap.SimpleEntry ? c : null;
        return c instanceof Map.Entry ? world.entryRoots.getOrDefault(c, own)
            : world.mapViews.containsKey(c) ? rootOf(world.mapViews.get(c).map()) : rootOf(c);
    }

    /** What has the same state, by being guarded or by giving its keys. */
    private Object twinOf(Object view) {
        MapView made = world.mapViews.get(view);
        return made != null && made.kind().equals("keySet") ? made.map()
            : isReadOnly(view) && made == null ? shownBy(view) : null;
    }

    public Object viewed(Object view, Object shown) {
        return !owns(view) && twinOf(view) != null ? viewed(twinOf(view), shown) : state.snapshotOf(view);
    }

    public boolean mirrors(Object view) {
        Object twin = twinOf(view);
        return !owns(view) && twin != null && (owns(twin) || mirrors(twin));
    }

    public boolean writesThrough(Object view) {
        return world.mapViews.containsKey(view) && owns(world.mapViews.get(view).map())
            && !isFrozen(world.mapViews.get(view).map());
    }

    public boolean followsTable(Object view) { return writesThrough(view) && twinOf(view) == null; }
    public boolean viewsEntries(Object view) { return isKind(view, "entrySet"); }

    public boolean viewsValues(Object view) {
        return isKind(view, "values") || twinOf(view) != null && viewsValues(twinOf(view));
    }

    private boolean isKind(Object view, String kind) {
        return world.mapViews.containsKey(view) && world.mapViews.get(view).kind().equals(kind);
    }

    public Object tableIn(Object viewState) {
        return viewed(world.mapViews.get(((Snapshot) viewState).owner).map(), null);
    }

    public long keyAt(Object viewState, int index) { return world.keyOf(Meanings.at(tableIn(viewState), index)); }

    /** The samples all keep to one order. */
    public static int shuffled(Object walk, int size, int step) { return step; }

    public static boolean isReadOnly(Object c) { return c.getClass().getName().contains("$Unmodifiable"); }
    public static boolean isOverArray(Object view) { return rootOf(view) instanceof Object[]; }
    public static boolean isFixedSize(Object list) { return list.getClass() == Arrays.asList().getClass(); }
    public static boolean isSteady(Object view) { return !isSuspect(view); }

    /** A snapshot already shows what the array holds. */
    public static Object withObjects(Object viewState, Object objects) { return viewState; }
    public static Object overPrimitives(Object items, Object primitives) { return items; }
    public static Object viewedBox(Object items, Object primitives, int index) { return Meanings.at(items, index); }
    public static Object objects(Object array) { return array; }

    public static Object primitives(Object z, Object b, Object c, Object s, Object i, Object j, Object f, Object d) {
        return z;
    }

    public boolean isFit(Object view, Object shown) {
        return view instanceof Map.Entry ? state.pairs.containsKey(view) : state.snapshotOf(view).isReadable;
    }

    public static boolean isShared(Object iterator) { return iterator.getClass().getName().contains("Empty"); }
    public Object collectionOf(Object iterator) { return state.cursor(iterator).collection(); }

    public boolean removes(Object iterator) {
        Object c = collectionOf(iterator);
        return c != null && !world.placed.contains(iterator) && (owns(c) ? !isFrozen(c)
            && !List.of(Kinds.OTHER_LIST, Kinds.LINKED_QUEUE, Kinds.HEAP).contains(kindOf(c)) : writesThrough(c));
    }

    public static boolean isNode(Object entry) {
        return NODE.matcher(entry.getClass().getName()).matches();
    }

    public boolean isAttached(Object entry, Object shape) {
        return shape != null && world.entryShapes.get(entry) == shape;
    }

    public Object keyIn(Object entry, Object shown) { return state.pairs.get(entry).getKey(); }
    public Object valueOfIn(Object entry, Object shown) { return state.pairs.get(entry).getValue(); }
}
