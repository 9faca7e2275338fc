package byteback.specs.concurrent;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** A function that changes the atomic itself is applied again, which is left to {@link Any#code}. */
final class AtomicModels {
    private AtomicModels() {}

    @Attach(AtomicInteger.class)
    @Inlined
    static final class OfInt {
        private OfInt() {}

        static int updateAndGet(AtomicInteger atomic, IntUnaryOperator update) {
            int before = atomic.get();
            int after = update.applyAsInt(before);
            return atomic.compareAndSet(before, after) ? after : again(atomic, update);
        }

        static int getAndUpdate(AtomicInteger atomic, IntUnaryOperator update) {
            int before = atomic.get();
            return atomic.compareAndSet(before, update.applyAsInt(before)) ? before : again(atomic, update);
        }

        static int accumulateAndGet(AtomicInteger atomic, int operand, IntBinaryOperator update) {
            int before = atomic.get();
            int after = update.applyAsInt(before, operand);
            return atomic.compareAndSet(before, after) ? after : again(atomic, update);
        }

        private static int again(Object atomic, Object update) {
            Any.code(atomic, update);
            return Any.intValue();
        }
    }

    @Attach(AtomicLong.class)
    @Inlined
    static final class OfLong {
        private OfLong() {}

        static long updateAndGet(AtomicLong atomic, LongUnaryOperator update) {
            long before = atomic.get();
            long after = update.applyAsLong(before);
            return atomic.compareAndSet(before, after) ? after : again(atomic, update);
        }

        static long getAndUpdate(AtomicLong atomic, LongUnaryOperator update) {
            long before = atomic.get();
            return atomic.compareAndSet(before, update.applyAsLong(before)) ? before : again(atomic, update);
        }

        static long accumulateAndGet(AtomicLong atomic, long operand, LongBinaryOperator update) {
            long before = atomic.get();
            long after = update.applyAsLong(before, operand);
            return atomic.compareAndSet(before, after) ? after : again(atomic, update);
        }

        private static long again(Object atomic, Object update) {
            Any.code(atomic, update);
            return Any.longValue();
        }
    }
}
