package inplace;

import static byteback.Spec.*;

import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Require;
import java.io.IOException;

/** Headers are inherited, and combine with annotations. */
public class Overriding {

    static class Store {
        int take(int amount) throws IOException {
            requires(amount < 100);
            raises(IllegalArgumentException.class, amount < 0);
            mayRaise(IllegalStateException.class);
            ensures((int r) -> r <= amount);
            if (amount < 0) throw new IllegalArgumentException();
            return 0;
        }
    }

    static final class Generous extends Store {
        // verdict: Generous.take verified
        @Override
        int take(int amount) {
            ensures((int r) -> r == amount);
            if (amount < 0) throw new IllegalArgumentException();
            if (amount == 13) throw new IllegalStateException();
            return amount;
        }
    }

    static final class Picky extends Store {
        // verdict: Picky.take failed
        @Override
        int take(int amount) {
            requires(amount < 10);
            if (amount < 0) throw new IllegalArgumentException();
            return 0;
        }
    }

    /** An override cannot allow itself more. */
    static final class Surprising extends Store {
        // verdict: Surprising.take failed
        @Override
        int take(int amount) {
            mayRaise(ArithmeticException.class);
            if (amount < 0) throw new IllegalArgumentException();
            return -(1 / amount);
        }
    }

    static final class Silent extends Store {
        // verdict: Silent.take failed
        @Override
        int take(int amount) {
            if (amount < 0) throw new IllegalArgumentException();
            throw new UnsupportedOperationException();
        }
    }

    static int okCatchesTheRest(Generous store) {
        requires(store != null);
        ensures((int r) -> r == 5 || r == -1);
        try {
            return store.take(5);
        } catch (IllegalStateException closed) {
            return -1;
        }
    }

    static int badCatchesTooLittle(Store store) {
        requires(store != null);
        try {
            return store.take(5);
        } catch (IOException closed) {
            return -1;
        }
    }

    interface Source<T> {
        default T first(T fallback) {
            requires(fallback != null);
            ensures((T r) -> r != null);
            return fallback;
        }
    }

    static final class Nothing implements Source<String> {
        // verdict: Nothing.first failed
        @Override
        public String first(String fallback) {
            return null;
        }
    }

    @Predicate
    static boolean isZero(int x) {
        return x == 0;
    }

    @Predicate
    static boolean isSmall(int x) {
        return x < 10;
    }

    @Require("isSmall")
    @Raise(exception = ArithmeticException.class, when = "isZero")
    static int okBothWays(int x) {
        requires(x >= 0);
        ensures((int r) -> r >= 1);
        return 10 / x;
    }

    static int badMeetsOnlyTheHeader() {
        return okBothWays(10); // finding: precondition
    }

    @Raise(exception = Error.class, when = "misspelt")
    static void illRaise(int x) {
        requires(true);
        if (x < 0) throw new Error();
    }

    static void badCountsOnIllRaise() {
        requires(true);
        illRaise(-1);
    }

    /** `ensures` says nothing where the callee throws. */
    static int neverReturns() {
        mayRaise(IllegalStateException.class);
        ensures(() -> false);
        throw new IllegalStateException();
    }

    static int badAfterThrow() {
        ensures((int r) -> r == 1);
        try {
            return neverReturns();
        } catch (IllegalStateException thrown) {
            return 0;
        }
    }
}
