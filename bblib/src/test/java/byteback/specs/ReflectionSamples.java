package byteback.specs;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Classes of each kind, and their members. */
final class ReflectionSamples implements Source {
    @Override
    public Object sample(Class<?> type, Samples samples) {
        return type == Field.class ? samples.pick((Object[]) Integer.class.getFields())
            : type == Method.class ? samples.pick((Object[]) String.class.getMethods())
            : type == Constructor.class ? samples.pick((Object[]) String.class.getConstructors())
            : type == Class.class ? samples.pick(TimeUnit.class, TimeUnit.class, int.class, void.class, int[].class,
                Object.class, String.class, Integer.class, List.class, Map.Entry.class, Override.class,
                new Object() {}.getClass(), ((Runnable) () -> {}).getClass())
            : null;
    }

    @Override
    public Object argument(Stub stub, Class<?> type, Samples samples) {
        if (stub.toString().startsWith("java.lang.reflect.Array.getLength") && samples.random.nextBoolean()) {
            return samples.nonNull(int[].class);
        }
        if (!stub.toString().startsWith("java.lang.Class.") || samples.random.nextInt(4) == 0) {
            return null;
        }
        return type == String.class ? samples.pick("toString", "MAX_VALUE") : type == Class[].class ? new Class<?>[0]
            : null;
    }
}
