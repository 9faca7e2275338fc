package byteback.specs;

import java.util.List;

/** Samples of one family of types. {@link Samples} asks every class that implements this, before its own pools. */
interface Source {
    List<Source> ALL = Stub.classesBeside(Source.class).stream()
        .filter(type -> type != Source.class && Source.class.isAssignableFrom(type)).map(Source::make).toList();

    /** A random instance, or null to leave the type to others. */
    Object sample(Class<?> type, Samples samples);

    /** An argument that suits this stub better than a sample of its type would, or null. */
    default Object argument(Stub stub, Class<?> type, Samples samples) {
        return null;
    }

    private static Source make(Class<?> type) {
        try {
            return (Source) type.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
