package byteback.annotations;

/** The exceptions that the JVM throws by itself, for {@link Contract.Implicit}. */
public enum Check {
    /** {@link NullPointerException}, from using {@code null} as an object or an array. */
    NULL,
    /** {@link ArrayIndexOutOfBoundsException}, from reading or writing outside an array. */
    BOUNDS,
    /** {@link ArithmeticException}, from an integer division or remainder by zero. */
    DIVIDE,
    /** {@link ClassCastException}, from a cast. */
    CAST,
    /** {@link NegativeArraySizeException}, from making an array. */
    NEGATIVE_SIZE,
    /** {@link ArrayStoreException}, from storing an object in an array of another type. */
    ARRAY_STORE
}
