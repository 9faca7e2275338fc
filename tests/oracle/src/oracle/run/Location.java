package oracle.run;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A field of an object, a static field (without a holder), or an array element (without a field). */
public record Location(Object holder, Field field, int index) {
    public static Location of(Object holder, Field field) {
        field.setAccessible(true);
        return new Location(Modifier.isStatic(field.getModifiers()) ? null : holder, field, 0);
    }

    public static Location of(Object array, int index) {
        return new Location(array, null, index);
    }

    /** The field that the name means in the class. */
    public static Optional<Field> field(Class<?> owner, String name) {
        return fields(owner).stream().filter(field -> field.getName().equals(name)).findFirst();
    }

    /** The elements or the instance fields. */
    public static List<Location> within(Object object) {
        if (object.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(object)).mapToObj(index -> of(object, index)).toList();
        }
        return fields(object.getClass()).stream()
                .filter(field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
                .map(field -> of(object, field)).toList();
    }

    /** The static fields of the class, and of those in the same top-level class. */
    public static List<Location> statics(Class<?> member) {
        return Arrays.stream(member.getNestMembers()).flatMap(owner -> ownStatics(owner).stream()).toList();
    }

    static List<Location> ownStatics(Class<?> owner) {
        return Arrays.stream(owner.getDeclaredFields())
                .filter(field -> Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
                .map(field -> of(null, field)).toList();
    }

    private static List<Field> fields(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            fields.addAll(List.of(owner.getDeclaredFields()));
        }
        return fields;
    }

    public Class<?> type() {
        return field == null ? holder.getClass().getComponentType() : field.getType();
    }

    public boolean isFinal() {
        return field != null && Modifier.isFinal(field.getModifiers());
    }

    public Object get() {
        try {
            return field == null ? Array.get(holder, index) : field.get(holder);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    public void set(Object value) {
        try {
            if (field == null) {
                Array.set(holder, index, value);
            } else {
                field.set(holder, value);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Location that && holder == that.holder && Objects.equals(field, that.field)
                && index == that.index;
    }

    @Override
    public int hashCode() {
        return Objects.hash(System.identityHashCode(holder), field, index);
    }
}
