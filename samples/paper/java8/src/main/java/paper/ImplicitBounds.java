package paper;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;

/** The exception that the JVM throws for a bad index can be promised, caught and ruled out. */
public class ImplicitBounds {
    @Predicate static boolean inside(int[] a, int i) { return a != null && 0 <= i && i < a.length; }
    @Predicate static boolean outside(int[] a, int i) { return a != null && (i < 0 || i >= a.length); }
    @Predicate static boolean present(int[] a, int i) { return a != null; }

    @Return(when = "inside")
    @Raise(exception = ArrayIndexOutOfBoundsException.class, when = "outside")
    public static int read(int[] a, int i) {
        return a[i];
    }

    @Predicate
    static boolean elementOrZero(int[] a, int i, int result) {
        return result == (inside(a, i) ? a[i] : 0);
    }

    @Require("present") @Return @Ensure("elementOrZero")
    public static int readOrZero(int[] a, int i) {
        try {
            return a[i];
        } catch (IndexOutOfBoundsException e) {
            return 0;
        }
    }

    @Require("present") @Return
    public static void clearIfInside(int[] a, int i) {
        if (0 <= i && i < a.length) {
            a[i] = 0;
        }
    }
}
