package oracle.run;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The locations that a {@code @Modifies} names, on entry to a call. */
record Frame(Call call) {
    private static final Pattern ELEMENTS = Pattern.compile("(.*)\\[(?:\\*|(.+?)(?:\\.\\.(.+))?)]");

    private record Value(Object value, Class<?> type) {}

    Predicate<Location> of(String[] places) {
        return Arrays.stream(places).map(place -> place(place.replace(" ", ""))).reduce(any -> false, Predicate::or);
    }

    private Predicate<Location> place(String text) {
        Matcher elements = ELEMENTS.matcher(text);
        if (elements.matches()) {
            Object array = value(elements.group(1)).value;
            int from = elements.group(2) == null ? 0 : sum(elements.group(2));
            int to = elements.group(2) == null ? Integer.MAX_VALUE
                    : elements.group(3) == null ? from + 1 : sum(elements.group(3));
            return at -> at.field() == null && at.holder() == array && from <= at.index() && at.index() < to;
        }
        if (text.endsWith("[]")) {
            return at -> at.field() == null && text.equals((at.type().isPrimitive() ? at.type() : "Object") + "[]");
        }
        if (text.endsWith(".contents")) {
            Object container = value(text.substring(0, text.lastIndexOf('.'))).value;
            Set<Object> insides = new Heap(Collections.singletonList(container), List.of()).objects();
            return at -> insides.contains(at.holder());
        }
        if (text.startsWith("*.")) {
            return at -> at.field() != null && at.field().getName().equals(text.substring(2));
        }
        return location(text)::equals;
    }

    private int sum(String text) {
        int sum = 0;
        for (String term : text.split("(?=[+-])")) {
            String operand = term.replaceFirst("^[+-]", "");
            int value = operand.matches("\\d+") ? Integer.parseInt(operand) : (int) value(operand).value;
            sum += term.startsWith("-") ? -value : value;
        }
        return sum;
    }

    private Value value(String path) {
        int parameter = call.parameter(path);
        if (parameter >= 0) {
            return new Value(call.arguments()[parameter], call.method().getParameterTypes()[parameter]);
        }
        if (path.equals("this")) {
            return new Value(call.receiver(), call.method().getDeclaringClass());
        }
        if (path.endsWith(".length")) {
            Object array = value(path.substring(0, path.lastIndexOf('.'))).value;
            Probe.assumption(array != null);
            return new Value(Array.getLength(array), int.class);
        }
        Location location = location(path);
        Probe.assumption(location.holder() != null || Modifier.isStatic(location.field().getModifiers()));
        return new Value(location.get(), location.type());
    }

    private Location location(String path) {
        int dot = path.lastIndexOf('.');
        String prefix = dot < 0 ? "this" : path.substring(0, dot);
        Value owner = Arrays.stream(call.method().getDeclaringClass().getNestMembers())
                .filter(type -> prefix.equals(type.getSimpleName()) || prefix.equals(type.getName()))
                .findFirst().map(type -> new Value(null, type)).orElseGet(() -> value(prefix));
        Field field = Location.field(owner.type, path.substring(dot + 1)).orElseThrow(Undecided::new);
        return Location.of(owner.value, field);
    }
}
