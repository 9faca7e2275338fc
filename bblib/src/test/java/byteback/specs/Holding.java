package byteback.specs;

import byteback.specs.Facts.Kept;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Holds one call to its {@link Facts.Keeps}, by following the private fields of the library's collections. */
final class Holding {
    private final Kept kept;
    private final List<Object> operands;
    /** The operands that are declared as containers, and that no other operand led to before the call. */
    private final List<Object> containers = new ArrayList<>();

    /** The operands are the receiver, if there is one, and the arguments. */
    Holding(Kept kept, List<Object> operands, List<Class<?>> types) {
        this.kept = kept;
        this.operands = operands;
        for (int i = kept == Kept.ELEMENTS ? 0 : 1; i < operands.size(); i++) {
            Object operand = operands.get(i);
            boolean isOnce = operands.stream().filter(other -> other == operand).count() == 1;
            boolean isContainer = types.get(i) != Object.class && isChangeable(operand) && !isOfEntries(operand);
            if (isContainer && isOnce && !reached(others(operand)).contains(operand)) {
                containers.add(operand);
            }
        }
    }

    boolean allows(Object result) {
        boolean isGuarded = kept != Kept.READ_ONLY_VIEW || !isChangeable(result);
        return isGuarded && containers.stream().noneMatch(
            container -> reached(Stream.concat(others(container), Stream.ofNullable(result))).contains(container));
    }

    private Stream<Object> others(Object operand) {
        return operands.stream().filter(other -> other != operand);
    }

    /** The verifier takes entries for views, and they may indeed refer to what they came from. */
    private static boolean isOfEntries(Object value) { return value.getClass().getName().endsWith("EntrySet"); }

    private static boolean isChangeable(Object value) {
        if (value instanceof Collection || value instanceof Map) {
            return !value.getClass().getName().matches(".*(Immutable|Unmodifiable|Empty|Singleton).*");
        }
        return Snapshot.isText(value)
            || value != null && value.getClass().isArray() && Array.getLength(value) > 0;
    }

    private static Set<Object> reached(Stream<Object> roots) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> pending = new ArrayDeque<>(roots.filter(Objects::nonNull).toList());
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (seen.add(next)) {
                held(next).filter(Objects::nonNull).forEach(pending::push);
            }
        }
        return seen;
    }

    private static Stream<Object> held(Object holder) {
        if (holder instanceof Object[] array) {
            return Arrays.stream(array);
        }
        return Stream.<Class<?>>iterate(holder.getClass(), Objects::nonNull, Class::getSuperclass)
            .filter(type -> type.getPackageName().equals("java.util") || type.getName().startsWith("kotlin."))
            .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
            .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive())
            .map(field -> read(field, holder));
    }

    private static Object read(Field field, Object holder) {
        try {
            field.setAccessible(true);
            return field.get(holder);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
