// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** A lambda that never returns has `@Pure` from one interface and an `@Ensure` from another. */
public class SplitPurity {
    interface Promising {
        @Predicate default boolean positive(int x) { return x > 0; }
        @Ensure("positive") int apply(int x);
    }

    interface Plain { @Pure int apply(int x); }

    interface Both extends Promising, Plain {}

    @Predicate static boolean positive(int x) { return x > 0; }
    @Pure @Ensure("positive") static int spin(int x) { return x > 0 ? x : spin(x); }

    @Predicate static boolean present(Both both, int x) { return both != null; }
    @Predicate static boolean positive(Both both, int x) { return x > 0; }
    @Require("present") @Ensure("positive") static void use(Both both, int x) { assertion(both.apply(x) > 0 | x > 0); }

    // Breaks the postcondition of `use`.
    static void illDrive() { use(x -> spin(x), 0); }
}
