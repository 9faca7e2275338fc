package byteback.annotations;

/** The state on entry to a method, and a conditional. At run time {@code old} gives the present value. */
public final class Special {
    private Special() {}

    /** The value that the expression had on entry to the method. */
    public static boolean old(boolean expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static byte old(byte expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static short old(short expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static char old(char expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static int old(int expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static long old(long expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static float old(float expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static double old(double expression) {
        return expression;
    }

    /** The reference that the expression gave on entry. {@code old(a)} is the same array, not its former elements. */
    public static <T> T old(T expression) {
        return expression;
    }

    /** {@code condition ? then : otherwise}. */
    public static boolean conditional(boolean condition, boolean then, boolean otherwise) {
        return condition ? then : otherwise;
    }

    /** {@code condition ? then : otherwise}. */
    public static byte conditional(boolean condition, byte then, byte otherwise) {
        return condition ? then : otherwise;
    }

    /** {@code condition ? then : otherwise}. */
    public static short conditional(boolean condition, short then, short otherwise) {
        return condition ? then : otherwise;
    }

    /** {@code condition ? then : otherwise}. */
    public static char conditional(boolean condition, char then, char otherwise) {
        return condition ? then : otherwise;
    }

    /** {@code condition ? then : otherwise}. */
    public static int conditional(boolean condition, int then, int otherwise) {
        return condition ? then : otherwise;
    }

    /** {@code condition ? then : otherwise}. */
    public static long conditional(boolean condition, long then, long otherwise) {
        return condition ? then : otherwise;
    }

    /** {@code condition ? then : otherwise}. */
    public static float conditional(boolean condition, float then, float otherwise) {
        return condition ? then : otherwise;
    }

    /** {@code condition ? then : otherwise}. */
    public static double conditional(boolean condition, double then, double otherwise) {
        return condition ? then : otherwise;
    }

    /** {@code condition ? then : otherwise}. */
    public static <T> T conditional(boolean condition, T then, T otherwise) {
        return condition ? then : otherwise;
    }

    /** Whether the reference is to an object made since entry to the method. At run time, whether it is not null. */
    public static boolean isFresh(Object reference) {
        return reference != null;
    }
}
