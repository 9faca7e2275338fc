package confirmed;

import static byteback.Spec.*;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Invariant;
import byteback.annotations.Contract.Predicate;

/** As {@link Mended}, for conditions that Java would read in another way. Those without a fix get no test. */
public class MendedConditions {
    private static final Object SHARED = new Object();
    private final int[] data = new int[1];

    static int badUndefined(int[] a, int i) {
        requires(a != null);
        ensures((int r) -> a[i] == a[i] + r - 1 && r > 0);
        return 0; // mended: 0 => 1
    }

    static int badDivides(int d) {
        ensures((int r) -> 0 / d == 0 & r > 0);
        return 0; // mended: 0 => 1
    }

    int[] badOwnArray() {
        ensures((int[] r) -> r != null && isFresh(r) && r.length == 1);
        return data; // mended: data => data.clone()
    }

    static Object badShared() {
        ensures((Object r) -> isFresh(r));
        return SHARED; // confirmed: postcondition
    }

    static Object badNew() {
        ensures((Object r) -> !isFresh(r));
        return new Object(); // confirmed: postcondition
    }

    @Predicate
    boolean isSetAndPositive(int result) {
        return data[0] > 0 && result > 0;
    }

    @Ensure("isSetAndPositive")
    int badThrows() {
        throw new IllegalStateException(); // mended: throw new IllegalStateException() => return data[0] = 1
    }

    // verdict: Made.<init> failed
    static final class Made {
        Made() {
            ensures(() -> isFresh(this));
        }
    }

    @Invariant("isPositive")
    abstract static class Base {
        private int count = 1;

        @Predicate
        boolean isPositive() {
            return count > 0;
        }

        static void badClears(Base base) {
            if (base != null) base.count = 0; // mended: 0 => 1
        }
    }

    static final class Lax extends Base {
        @Override
        @Predicate
        boolean isPositive() {
            return true;
        }
    }
}
