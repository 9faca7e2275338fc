package oracle.run;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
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
    private final Class<?> owner;
    private final List<Object> made = new ArrayList<>();

    private Inputs(long seed, Class<?> owner) {
        this.seed = seed;
        this.owner = owner;
    }

    /** Sets the static fields too. */
    public static Call of(Executable method, long seed) {
        Inputs inputs = new Inputs(seed, method.getDeclaringClass());
        Probe.reset(null);
        Object receiver = Modifier.isStatic(method.getModifiers()) ? null : inputs.receiver(method);
        Object[] arguments = inputs.arguments(method.getParameters(), "", 0);
        inputs.fill(Location.statics(inputs.owner), "", 0);
        return new Call(method, receiver, arguments);
    }

    private Object receiver(Executable method) {
        Object receiver = !(method instanceof Constructor) ? object(owner, "this", 0)
                : isConstructible(owner) ? Members.blank(owner) : null;
        Probe.assumption(receiver != null);
        return receiver;
    }

    /** A parameter that the compiler adds, such as an outer instance, is never null. */
    private Object[] arguments(Parameter[] parameters, String path, int depth) {
        Object[] arguments = new Object[parameters.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = value(parameters[i].getType(), path + parameters[i].getName(), depth);
            Probe.assumption(arguments[i] != null || !parameters[i].getName().startsWith("this$"));
        }
        return arguments;
    }

    private void fill(List<Location> locations, String path, int depth) {
        for (Location at : locations) {
            if (at.field() == null) {
                at.set(value(at.type(), path + "[" + at.index() + "]", depth));
            } else if (isUnderTest(at.field().getDeclaringClass())) {
                String name = path + at.field().getDeclaringClass().getName().replaceFirst("[^$]*", "") + "."
                        + at.field().getName();
                if (!at.isFinal()) {
                    at.set(value(at.type(), name, depth));
                } else if (at.type().isArray() && at.get() != null) {
                    fill(Location.within(at.get()), name, depth + 1);
                }
            }
        }
    }

    private static boolean isUnderTest(Class<?> type) {
        return type.getClassLoader() instanceof Loader;
    }

    private static boolean isConstructible(Class<?> type) {
        return isUnderTest(type) && !Modifier.isAbstract(type.getModifiers()) && !type.isSynthetic()
                && !Enum.class.isAssignableFrom(type);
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
                : isConstructible(chosen) ? construct(chosen, path, depth, random)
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
        if (type.isEnum()) {
            return type;
        }
        Stream<Class<?>> own = Stream.of(owner, type).filter(Inputs::isUnderTest)
                .flatMap(member -> Arrays.stream(member.getNestMembers())).distinct()
                .filter(each -> isConstructible(each) && type.isAssignableFrom(each))
                .sorted(Comparator.comparing(Class::getName));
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
        } catch (ReflectiveOperationException | Undecided refused) {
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
