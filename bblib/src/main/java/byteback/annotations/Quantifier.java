package byteback.annotations;

/**
 * Quantifiers over a local variable that a {@link Binding} initialises.
 *
 * <pre>
 * int k = Binding.integer();
 * return forall(k, implies(0 &lt;= k &amp;&amp; k &lt; a.length, a[k] &gt; 0));
 * </pre>
 *
 * <p>At run time a quantifier only gives the value of its body for the variable's default value.
 */
public final class Quantifier {
    private Quantifier() {}

    /** Whether the body holds for every value of the variable. */
    public static boolean forall(int variable, boolean body) {
        return body;
    }

    /** Whether the body holds for every value of the variable. */
    public static boolean forall(long variable, boolean body) {
        return body;
    }

    /** Whether the body holds for every value of the variable. */
    public static boolean forall(double variable, boolean body) {
        return body;
    }

    /** Whether the body holds for every value of the variable. */
    public static boolean forall(boolean variable, boolean body) {
        return body;
    }

    /** Whether the body holds for every value of the variable. */
    public static boolean forall(Object variable, boolean body) {
        return body;
    }

    /** Whether the body holds for some value of the variable. */
    public static boolean exists(int variable, boolean body) {
        return body;
    }

    /** Whether the body holds for some value of the variable. */
    public static boolean exists(long variable, boolean body) {
        return body;
    }

    /** Whether the body holds for some value of the variable. */
    public static boolean exists(double variable, boolean body) {
        return body;
    }

    /** Whether the body holds for some value of the variable. */
    public static boolean exists(boolean variable, boolean body) {
        return body;
    }

    /** Whether the body holds for some value of the variable. */
    public static boolean exists(Object variable, boolean body) {
        return body;
    }
}
