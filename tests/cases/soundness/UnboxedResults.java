package soundness;

import static byteback.annotations.Contract.*;

// flags: --include soundness.UnboxedResults*
/** A method reference unboxes a generic result as any `Number`, whatever box the interface's type would suggest. */
public class UnboxedResults {
    interface Zero {
        @Predicate default boolean zero(Integer x, long result, Throwable e) { return e != null || result == 0; }

        @Ensure("zero") long of(Integer x);
    }

    interface Refusing {
        @Predicate default boolean present(Integer x) { return x != null; }

        @Raise(exception = ClassCastException.class, when = "present") double of(Integer x);
    }

    interface Widening {
        @Predicate default boolean present(Integer x) { return x != null; }

        @Return(when = "present") long of(Integer x);
    }

    static <T> T same(T value) { return value; }

    // It gives 5 for 5.
    static Zero badZero() { return UnboxedResults::same; }

    // It gives 5.0 for 5.
    static Refusing badRefusing() { return UnboxedResults::same; }

    static Widening okWidening() { return UnboxedResults::same; }
}
