package byteback.specs;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kotlin.ranges.IntProgression;

/**
 * What each native model function means for real objects: the public method of its name, here or in another class whose
 * name ends in {@code Meanings}. An instance is made from the {@link State}. Where one throws, its value is unspecified.
 */
final class Meanings {
    private static final Map<String, Method> BY_NAME = Stub.classesBeside(Meanings.class).stream()
        .filter(type -> type.getName().endsWith("Meanings")).flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .collect(Collectors.toMap(Method::getName, method -> method));
    private static final Set<Class<?>> BOXES = Set.of(Boolean.class, Byte.class, Short.class, Character.class,
        Integer.class, Long.class, Float.class, Double.class);
    private static final Facts.PlainValues VALUES = Model.class.getAnnotation(Facts.PlainValues.class);

    private final State state;
    private final World world;

    Meanings(State state) {
        this.state = state;
        world = state.world;
    }

    static boolean defines(String name) { return BY_NAME.containsKey(name); }

    static Object apply(String name, State state, Object[] arguments) throws ReflectiveOperationException {
        Method meaning = Objects.requireNonNull(BY_NAME.get(name), name + " has no meaning");
        Object owner = Modifier.isStatic(meaning.getModifiers()) ? null
            : meaning.getDeclaringClass().getDeclaredConstructor(State.class).newInstance(state);
        return meaning.invoke(owner, arguments);
    }

    static boolean isPlain(Object o) {
        return o == null || o instanceof String || o instanceof Enum || isBox(o) || o.getClass() == Object.class
            || hasIdentity(o) || isValue(o);
    }

    public static boolean hasIdentity(Object o) { return o instanceof Key.Thing; }
    public static boolean isEnumType(Object type) { return type instanceof Class<?> known && known.isEnum(); }
    public static boolean printsHarmlessly(Object o) { return isValue(o); }
    public static boolean isValue(Object o) {
        return o instanceof Key.Point || isListed(o, VALUES.value()) || isOrderedValue(o);
    }

    public static boolean isOrderedValue(Object o) { return isListed(o, VALUES.ordered()); }
    public Object canonical(Object value) { return world.keys.get((int) world.keyOf(value)); }

    private static boolean isListed(Object o, String[] classes) {
        return o != null && List.of(classes).contains(o.getClass().getName());
    }

    public static boolean keepsContracts(Object o) { return !(o instanceof Spy); }

    public static int intOf(Object box) {
        return box instanceof Boolean b ? b ? 1 : 0 : box instanceof Character c ? c : ((Number) box).intValue();
    }

    public static long longOf(Object box) {
        return box instanceof Double d ? Double.doubleToLongBits(d)
            : box instanceof Float f ? Float.floatToIntBits(f) : (Long) box;
    }

    public static float floatOf(Object box) { return (Float) box; }
    public static double doubleOf(Object box) { return (Double) box; }
    public static Object cachedBox(Object type, int value) { return box(type, value); }

    private static Object box(Object type, long number) {
        return switch (((Class<?>) type).getSimpleName()) {
            case "Boolean" -> number != 0;
            case "Byte" -> (byte) number;
            case "Short" -> (short) number;
            case "Character" -> (char) number;
            case "Integer" -> (int) number;
            case "Float" -> Float.intBitsToFloat((int) number);
            case "Double" -> Double.longBitsToDouble(number);
            default -> number;
        };
    }

    public long encode(boolean boxed, Object tag, long number) { return world.keyOf(boxed ? box(tag, number) : tag); }
    public boolean boxedIn(long code) { return isBox(world.keys.get((int) code)); }

    public Object tagIn(long code) {
        Object key = world.keys.get((int) code);
        return key instanceof String text ? text.intern() : isBox(key) ? key.getClass() : key;
    }

    public long numberIn(long code) {
        Object key = world.keys.get((int) code);
        boolean wide = key instanceof Long || key instanceof Float || key instanceof Double;
        return wide ? longOf(key) : isBox(key) ? intOf(key) : 0;
    }

    static boolean isBox(Object o) { return o != null && BOXES.contains(o.getClass()); }

    public static int count(Object contents) { return ((Snapshot) contents).items.size(); }
    public static Object at(Object contents, int index) { return ((Snapshot) contents).items.get(index); }
    public static char charIn(Object contents, int index) { return (Character) at(contents, index); }

    public static int indexIn(Object contents, Object plain) {
        if (!isPlain(plain)) {
            throw new IllegalArgumentException();
        }
        return ((Snapshot) contents).items.indexOf(plain);
    }

    public boolean has(Object contents, long key) {
        return ((Snapshot) contents).items.stream().anyMatch(item -> world.keyOf(item) == key);
    }

    public static boolean areAsked() { return true; }
    public static int listed(Object contents, boolean isKeyed) { return count(contents); }
    public Object unmodelled(Object collection) { return state.snapshotOf(collection); }

    public int placeOf(Object contents, long key) {
        return ((Snapshot) contents).items.stream().map(world::keyOf).toList().indexOf(key);
    }

    public Object valueAt(Object contents, long key) {
        Snapshot map = (Snapshot) contents;
        return map.values.get(at(map, map.items.stream().map(world::keyOf).toList().indexOf(key)));
    }

    public boolean hasOwnMessage(Object exception) { return world.messages.containsKey(exception); }
    public String messageOf(Object exception) { return world.messages.get(exception); }
    public boolean hasFixedCause(Object exception) { return world.causes.containsKey(exception); }
    public Throwable causeOf(Object exception) { return world.causes.get(exception); }

    public static Object valueIn(Object optional) { return ((Optional<?>) optional).orElse(null); }

    public static int firstOf(Object progression) { return ((IntProgression) progression).getFirst(); }
    public static int lastOf(Object progression) { return ((IntProgression) progression).getLast(); }
    public static int stepOf(Object progression) { return ((IntProgression) progression).getStep(); }
}
