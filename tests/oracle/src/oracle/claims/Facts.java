package oracle.claims;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oracle.programs.Program;
import oracle.run.Call;
import oracle.run.Heap;
import oracle.run.Location;
import oracle.run.Primitives;

/** Describes a state of the JVM as Java conditions, which together say all that a program can tell about it. */
final class Facts {
    /** An object, and an expression of the given type that leads to it. */
    private record Named(Object object, String path, Class<?> type) {
        String as(Class<?> wanted) {
            return type == wanted ? path : "((" + name(wanted) + ") " + path + ")";
        }
    }

    private final Program program;
    private final Class<?> host;
    private final List<String> conditions = new ArrayList<>();
    private final List<Named> objects = new ArrayList<>();
    private final Deque<Named> pending = new ArrayDeque<>();
    private final Map<Location, String> places = new HashMap<>();
    /** How many of the objects existed on entry, once that has passed. */
    private int earlier = -1;

    private Facts(Program program, Call call) {
        this.program = program;
        host = call.method().getDeclaringClass();
    }

    static Facts onEntry(Program program, Call call) {
        Facts facts = new Facts(program, call);
        Parameter[] parameters = call.method().getParameters();
        for (int i = 0; i < parameters.length; i++) {
            facts.value(parameters[i].getName(), parameters[i].getType(), call.arguments()[i]);
        }
        facts.describeHeap();
        return facts;
    }

    /** Given the facts on entry. */
    Facts onExit(Call call, Call.Ending ending) {
        Facts facts = new Facts(program, call);
        for (Named named : objects) {
            String path = call.parameter(named.path) >= 0 ? named.path : "old(" + named.path + ")";
            facts.remember(new Named(named.object, path, named.type));
        }
        facts.earlier = objects.size();
        if (ending.thrown() == null) {
            facts.conditions.add("isVoid(thrown)");
            facts.value("result", call.resultType(), ending.result());
        } else {
            facts.conditions.add("thrown instanceof " + name(ending.thrown().getClass()));
        }
        facts.describeHeap();
        return facts;
    }

    List<String> conditions() {
        return conditions;
    }

    /** The location as {@code @Modifies} names it, if it can. */
    Optional<String> place(Location location) {
        return Optional.of(places.get(location)).filter(place -> place.matches("[\\w.]+(\\[\\d+\\.\\.\\d+])?"));
    }

    /** No condition can tell an array's class from that of an array of some unknown subclass. */
    boolean leavesArrayClassOpen() {
        return objects.stream().anyMatch(named -> named.object instanceof Object[] array
                && !Modifier.isFinal(array.getClass().getComponentType().getModifiers()));
    }

    static String name(Class<?> type) {
        return type.getSimpleName();
    }

    private void remember(Named named) {
        objects.add(named);
        pending.add(named);
    }

    private void describeHeap() {
        Location.statics(host).forEach(at -> location(at, at.field().getName()));
        while (!pending.isEmpty()) {
            Named named = pending.remove();
            if (Heap.isOpaque(named.object)) {
                continue;
            }
            for (Location at : Location.within(named.object)) {
                if (at.field() == null) {
                    String array = named.as(named.type.isArray() ? named.type : named.object.getClass());
                    Class<?> element = named.type.isArray() ? named.type.getComponentType() : at.type();
                    places.put(at, array + "[" + at.index() + ".." + (at.index() + 1) + "]");
                    value(array + "[" + at.index() + "]", element, at.get());
                } else {
                    location(at, named.as(at.field().getDeclaringClass()) + "." + at.field().getName());
                }
            }
        }
    }

    private void location(Location at, String path) {
        places.put(at, path);
        value(path, at.type(), at.get());
    }

    private void value(String path, Class<?> type, Object value) {
        if (type.isPrimitive()) {
            conditions.add(primitive(path, value));
            return;
        }
        Optional<Named> known = objects.stream().filter(named -> named.object == value).findFirst();
        if (value == null || known.isPresent()) {
            conditions.add("(Object) " + path + " == " + known.map(Named::path).orElse("null"));
            return;
        }
        conditions.add(earlier < 0 ? path + " != null" : "isFresh(" + path + ")");
        for (Named other : objects.subList(Math.max(earlier, 0), objects.size())) {
            if (type.isAssignableFrom(other.type) || other.type.isAssignableFrom(type)) {
                conditions.add(path + " != " + other.path);
            }
        }
        describeClass(path, type, value);
        Named named = new Named(value, path, type);
        if (value.getClass().isArray()) {
            conditions.add(named.as(type.isArray() ? type : value.getClass()) + ".length == " + Array.getLength(value));
        }
        remember(named);
    }

    private void describeClass(String path, Class<?> type, Object value) {
        if (type != value.getClass()) {
            conditions.add(path + " instanceof " + name(value.getClass()));
        }
        if (!Modifier.isFinal(elementOf(value.getClass()).getModifiers())) {
            for (String tested : Program.TESTED_TYPES) {
                // A store into an input array tests for its element class.
                boolean isTested =
                        program.mentions(tested) || tested.equals("SubCell") && program.mentions("objectArray");
                if (isTested && !isSubtype(value.getClass(), tested)) {
                    conditions.add("!((Object) " + path + " instanceof " + tested + ")");
                }
            }
        }
    }

    private static Class<?> elementOf(Class<?> type) {
        return type.isArray() ? elementOf(type.getComponentType()) : type;
    }

    /** The only subtypes that matter are those of classes that are not final. */
    private static boolean isSubtype(Class<?> type, String tested) {
        return name(type).equals(tested) || tested.equals("Object[]") && Object[].class.isAssignableFrom(type);
    }

    private static String primitive(String path, Object value) {
        if (value instanceof Float || value instanceof Double) {
            double real = ((Number) value).doubleValue();
            if (Double.isNaN(real)) {
                return path + " != " + path;
            }
            if (real == 0) {
                return path + " == 0 && 1 / " + path + (1 / real > 0 ? " > 0" : " < 0");
            }
        }
        return path + " == " + Primitives.literal(value);
    }
}
