package oracle.replay;

import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oracle.run.Call;
import oracle.run.Location;
import oracle.run.Members;

/** Builds the inputs that a counterexample describes, and nothing else: what it leaves out is zero. */
final class Counterexample {
    private static final Pattern ELEMENT = Pattern.compile("(.*)\\[(\\d+)]");
    private static final Pattern CAST = Pattern.compile("\\(\\(([\\w.$]+(?:\\[])*)\\) (.*)\\)");
    private static final Pattern RETURNED = Pattern.compile(".*\\)( #\\d+)?");

    private record Value(Object value, Class<?> type) {}

    private final Class<?> owner;
    private final Values values;
    private Call call;

    private Counterexample(Executable method) {
        owner = method.getDeclaringClass();
        values = new Values(owner,
                name -> value(name).orElseThrow(() -> new IllegalArgumentException("no " + name)).value);
        Object receiver = Modifier.isStatic(method.getModifiers()) ? null : Values.allocate(owner);
        call = new Call(method, receiver, Arrays.stream(method.getParameterTypes()).map(Members::zero).toArray());
        Location.statics(owner).forEach(Counterexample::clear);
    }

    private static void clear(Location at) {
        if (!at.isFinal()) {
            at.set(Members.zero(at.type()));
        } else if (at.type().isArray() && at.get() != null) {
            Location.within(at.get()).forEach(Counterexample::clear);
        }
    }

    static Call call(Executable method, Map<String, String> lines) {
        Counterexample inputs = new Counterexample(method);
        lines.forEach(inputs::assign);
        return inputs.call;
    }

    /** Names that are no inputs, such as the result, local variables and calls, are passed over. */
    private void assign(String name, String text) {
        int parameter = call.parameter(name);
        if (parameter >= 0) {
            call.arguments()[parameter] = values.read(text, call.method().getParameterTypes()[parameter]);
        } else if (name.equals("this")) {
            call = new Call(call.method(), values.read(text, owner), call.arguments());
        } else if (!RETURNED.matcher(name).matches()) {
            location(name).ifPresent(at -> store(at, values.read(text, at.type())));
        }
    }

    /** A constant stays, but the elements of a constant array can be set. */
    private static void store(Location at, Object value) {
        if (at.holder() != null || !at.isFinal()) {
            at.set(value);
        } else if (value != null && at.get() != null && at.type().isArray()) {
            System.arraycopy(value, 0, at.get(), 0, Math.min(Array.getLength(value), Array.getLength(at.get())));
        }
    }

    private Optional<Value> value(String path) {
        int parameter = call.parameter(path);
        if (parameter >= 0) {
            return Optional.of(new Value(call.arguments()[parameter], call.method().getParameterTypes()[parameter]));
        }
        if (path.equals("this")) {
            return Optional.of(new Value(call.receiver(), owner));
        }
        Matcher cast = CAST.matcher(path);
        if (cast.matches()) {
            return value(cast.group(2)).map(inner ->
                    new Value(inner.value, values.find(cast.group(1), inner.type).orElse(inner.type)));
        }
        return location(path).map(at -> new Value(at.get(), at.type()));
    }

    private Optional<Location> location(String path) {
        Matcher element = ELEMENT.matcher(path);
        if (element.matches()) {
            return value(element.group(1)).map(array -> Location.of(array.value, Integer.parseInt(element.group(2))));
        }
        int dot = path.lastIndexOf('.');
        if (dot < 0) {
            return Optional.empty();
        }
        String prefix = path.substring(0, dot);
        return value(prefix).or(() -> values.find(prefix, owner).map(type -> new Value(null, type)))
                .map(holder -> Location.of(holder.value, field(holder, path.substring(dot + 1))));
    }

    /** As in Java, the declared type tells hidden fields apart. */
    private static Field field(Value holder, String name) {
        return Location.field(holder.type, name)
                .or(() -> Optional.ofNullable(holder.value).flatMap(object -> Location.field(object.getClass(), name)))
                .orElseThrow(() -> new IllegalArgumentException("no field " + name));
    }
}
