package oracle.run;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Random inputs with nulls, aliases, cycles and subclasses. Each value is drawn from the seed and its own path, so it
 * stays as it is while a program shrinks around it.
 */
public final class Inputs {
    private static final int DEEPEST = 3;

    private final long seed;
    private final List<Class<?>> classes;
    private final List<Object> made = new ArrayList<>();

    private Inputs(long seed, Class<?> member) {
        this.seed = seed;
        classes = Arrays.stream(member.getNestMembers()).sorted(Comparator.comparing(Class::getName))
                .filter(type -> !Modifier.isAbstract(type.getModifiers()) && !type.isSynthetic()).toList();
    }

    /** Sets the static fields too. */
    public static Call of(Method method, long seed) {
        Class<?> owner = method.getDeclaringClass();
        Inputs inputs = new Inputs(seed, owner);
        Probe.reset(null);
        Object receiver = Modifier.isStatic(method.getModifiers()) ? null : inputs.object(owner, "this", 0);
        if (receiver == null && !Modifier.isStatic(method.getModifiers())) {
            throw new Undecided();
        }
        Object[] arguments = inputs.arguments(method.getParameters(), "", 0);
        inputs.fill(Location.statics(owner), "", 0);
        return new Call(method, receiver, arguments);
    }

    private Object[] arguments(Parameter[] parameters, String path, int depth) {
        return Arrays.stream(parameters).map(each -> value(each.getType(), path + each.getName(), depth)).toArray();
    }

    private void fill(List<Location> locations, String path, int depth) {
        for (Location at : locations) {
            if (at.field() == null) {
                at.set(value(at.type(), path + "[" + at.index() + "]", depth));
            } else if (!at.isFinal() && at.field().getDeclaringClass().getClassLoader() instanceof Loader) {
                String owner = at.field().getDeclaringClass().getName().replaceFirst("[^$]*", "");
                at.set(value(at.type(), path + owner + "." + at.field().getName(), depth));
            }
        }
    }

    private SplittableRandom random(String path) {
        return new SplittableRandom(seed * 1_000_003 + path.hashCode());
    }

    private Object value(Class<?> type, String path, int depth) {
        SplittableRandom random = random(path);
        if (type.isPrimitive()) {
            return Primitives.any(type.getName(), random);
        }
        List<Object> aliases = made.stream().filter(type::isInstance).toList();
        int draw = random.nextInt(100);
        if (draw < 6) {
            return null;
        }
        if (depth >= DEEPEST || draw < 30 + 20 * depth && !aliases.isEmpty()) {
            return aliases.isEmpty() ? null : pick(aliases, random);
        }
        return object(type, path, depth);
    }

    /** A new instance, or null if none could be made. */
    private Object object(Class<?> type, String path, int depth) {
        SplittableRandom random = random(path + "!");
        Class<?> chosen = subtype(type, random);
        Object object = chosen.isArray() ? Array.newInstance(chosen.getComponentType(), length(random))
                : chosen.isEnum() ? pick(List.of(chosen.getEnumConstants()), random)
                : classes.contains(chosen) ? construct(chosen, path, depth, random)
                : library(chosen, random);
        if (object != null && !chosen.isEnum()) {
            made.add(object);
            fill(Heap.isOpaque(object) ? List.of() : Location.within(object), path, depth + 1);
        }
        return object;
    }

    private static int length(SplittableRandom random) {
        return random.nextInt(3) == 0 ? random.nextInt(5) : 3;
    }

    private Class<?> subtype(Class<?> type, SplittableRandom random) {
        if (type.isArray()) {
            Class<?> element = type.getComponentType();
            return element.isPrimitive() ? type : subtype(element, random).arrayType();
        }
        Stream<Class<?>> own = classes.stream().filter(type::isAssignableFrom);
        if (type == Object.class) {
            own = Stream.concat(own.filter(each -> each.isMemberClass() && !Throwable.class.isAssignableFrom(each)),
                    Stream.of(Object.class, int[].class));
        }
        List<Class<?>> candidates = own.toList();
        return candidates.isEmpty() ? type : pick(candidates, random);
    }

    private Object construct(Class<?> type, String path, int depth, SplittableRandom random) {
        List<Constructor<?>> constructors = new ArrayList<>(List.of(type.getDeclaredConstructors()));
        constructors.sort(Comparator.comparing(Constructor::toString));
        Constructor<?> constructor = pick(constructors, random);
        try {
            constructor.setAccessible(true);
            return constructor.newInstance(arguments(constructor.getParameters(), path + "()", depth + 1));
        } catch (ReflectiveOperationException | IllegalArgumentException refused) {
            return null;
        }
    }

    /** Collections hold whatever their element type is not known to forbid: nulls. */
    private static Object library(Class<?> type, SplittableRandom random) {
        String text = "abc".substring(random.nextInt(4));
        List<Object> nulls = Arrays.asList(new Object[random.nextInt(3)]);
        List<Object> samples = new ArrayList<>(List.of(new Object(), text, new StringBuilder(text)));
        Primitives.TYPES.forEach(primitive -> samples.add(Primitives.any(primitive, random)));
        samples.addAll(List.of(new ArrayList<>(nulls), new LinkedList<>(nulls), new HashSet<>(nulls), new HashMap<>()));
        samples.addAll(List.of(List.of(), Map.of(), new IllegalStateException(), new Error(), (Runnable) () -> {}));
        samples.removeIf(sample -> type == Object.class ? sample.getClass() != type : !type.isInstance(sample));
        return samples.isEmpty() ? null : pick(samples, random);
    }

    private static <T> T pick(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
