package oracle.run;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a call could reach, at one moment. */
public final class Heap {
    private final Set<Object> objects = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Location, Object> values = new LinkedHashMap<>();

    private Heap() {}

    Heap(Call call) {
        reach(call.receiver());
        for (int i = 0; i < call.arguments().length; i++) {
            if (!call.method().getParameterTypes()[i].isPrimitive()) {
                reach(call.arguments()[i]);
            }
        }
        Location.statics(call.method().getDeclaringClass()).forEach(this::keep);
    }

    Heap(List<Object> roots, List<Location> statics) {
        roots.forEach(this::reach);
        statics.forEach(this::keep);
    }

    /** Objects whose insides no program under test reads or changes. */
    public static boolean isOpaque(Object object) {
        return object instanceof String || object instanceof Number || object instanceof Character
                || object instanceof Boolean || object instanceof Class || object instanceof Throwable;
    }

    private void reach(Object object) {
        if (object != null && objects.add(object) && !isOpaque(object)) {
            Location.within(object).forEach(this::keep);
        }
    }

    void keep(Location location) {
        values.put(location, location.get());
        if (!location.type().isPrimitive()) {
            reach(location.get());
        }
    }

    Set<Object> objects() {
        return objects;
    }

    public boolean has(Location location) {
        return values.containsKey(location);
    }

    public boolean hasChanged(Location location) {
        Object then = values.get(location);
        return location.type().isPrimitive() ? !then.equals(location.get()) : then != location.get();
    }

    List<Location> changes() {
        return values.keySet().stream().filter(this::hasChanged).toList();
    }

    /** Puts this moment's values back, and returns those that they replace. */
    Heap restore() {
        Heap replaced = new Heap();
        values.forEach((location, value) -> {
            if (hasChanged(location)) {
                replaced.values.put(location, location.get());
                location.set(value);
            }
        });
        return replaced;
    }
}
