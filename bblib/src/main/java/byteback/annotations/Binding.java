package byteback.annotations;

/** Declares the variable of a {@link Quantifier}. At run time each method returns its type's default value. */
public final class Binding {
    private Binding() {}

    /** A variable that ranges over {@code int}. */
    public static int integer() {
        return 0;
    }

    /** A variable that ranges over {@code long}. */
    public static long longInteger() {
        return 0L;
    }

    /** A variable that ranges over {@code double}. */
    public static double real() {
        return 0.0;
    }

    /** A variable that ranges over {@code boolean}. */
    public static boolean bool() {
        return false;
    }

    /** A variable that ranges over references. A cast to a class narrows the range to that class. */
    public static Object reference() {
        return null;
    }
}
