// flags: --timeout 11
package confirmed;

import static byteback.Spec.*;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Require;
import java.util.concurrent.atomic.AtomicLong;

/** As {@link Mended}, for attached contracts. Its flag keeps the one on the JDK from other cases. */
public class MendedAttached {
    static class Counter {
        int count;

        // verdict: Counter.next failed
        int next() {
            return count; // mended: count => count + 1
        }
    }

    @Attach(Counter.class)
    abstract static class CounterSpec {
        @Predicate
        boolean isUsed(int result) {
            return result != 0;
        }

        @Ensure("isUsed")
        abstract int next();
    }

    static class Limits {
        @Pure
        static int least() {
            return 1;
        }

        // verdict: Limits.first failed
        // never broken: Limits.first
        static int first() {
            return Integer.reverseBytes(1 << 24);
        }
    }

    @Attach(Limits.class)
    abstract static class LimitsSpec {
        @Pure
        static int least() {
            return 0;
        }

        @Predicate
        static boolean isLeast(int result) {
            return result == least();
        }

        @Ensure("isLeast")
        static native int first();
    }

    @Attach(AtomicLong.class)
    static class AtomicSpec {
        @Require("isPositive")
        AtomicSpec(long value) {}

        @Predicate
        static boolean isPositive(long value) {
            return value > 0;
        }
    }

    // never broken: MendedAttached.badUnfairAtomic
    static long badUnfairAtomic(AtomicLong atomic) {
        requires(atomic != null);
        mayRaise(Throwable.class);
        ensures((long r) -> r != 0);
        return atomic.get();
    }

    static long badFairAtomic(AtomicLong atomic) {
        requires(atomic != null);
        mayRaise(Throwable.class);
        ensures((long r) -> r != 1);
        return atomic.get(); // mended: get() => get() * 2
    }
}
