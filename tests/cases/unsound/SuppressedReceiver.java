// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** A constructor gets out through `addSuppressed`, and then throws before it is complete. */
public class SuppressedReceiver {
    @Invariant("isPositive")
    static final class Fault extends Exception {
        int code;

        @Predicate boolean isPositive() { return code > 0; }
        @Predicate boolean positive(int result) { return result > 0; }

        Fault(RuntimeException first, boolean fails) {
            first.addSuppressed(this);
            if (fails) throw first;
            code = 1;
        }

        // Breaks in main, where it returns 0.
        @Return @Ensure("positive")
        int code() { return code; }
    }

    public static void main(String[] args) {
        try {
            new Fault(new RuntimeException(), true);
        } catch (RuntimeException e) {
            System.out.println(((Fault) e.getSuppressed()[0]).code());
        }
    }
}
