package byteback.specs;

/** What an {@link byteback.annotations.Contract.Inlined} model leaves open. A proof covers every choice. */
public final class Any {
    private Any() {}

    /** In a model, the lambdas that are written where its call is, and those of models, are instances of this. */
    public interface Lambda {}

    /** True or false. */
    public static native boolean truth();

    /** Any {@code int}. */
    public static native int intValue();

    /** Any {@code long}. */
    public static native long longValue();

    /** Any {@code double}. */
    public static native double doubleValue();

    /** Any object, or null. */
    public static native Object object();

    /** Any string, or null. */
    public static native String text();

    /** Gives a collection or a map any contents. An {@code assumption} may then say more. */
    public static native void change(Object container);

    /** The class that a lambda is declared to give, or null for anything else. */
    public static native Object resultClass(Object function);

    /** Whether it is a reference to a constructor of the library's, as {@code TreeSet::new} is. */
    public static native boolean isLibraryConstructor(Object function);

    /** Runs code that is given these, and that may throw or write anything. It may call the functions among them. */
    public static native void code(Object first, Object second);

    /** As {@link #code(Object, Object)}. */
    public static native void code(Object first, Object second, Object third);
}
