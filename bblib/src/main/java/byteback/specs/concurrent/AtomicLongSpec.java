package byteback.specs.concurrent;

import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import java.util.concurrent.atomic.AtomicLong;

@Attach(AtomicLong.class)
abstract class AtomicLongSpec extends AtomicModel {
    @Predicate boolean holds(long value) { return longHeldIn(stateOf(this)) == value; }
    @Pure static long valueOf(Object atomic) { return longHeldIn(stateOf(atomic)); }

    @Return @Modifies("state") @Ensure("zero") AtomicLongSpec() {}
    @Predicate boolean zero() { return holds(0); }

    @Return @Modifies("state") @Ensure("holds") AtomicLongSpec(long value) {}
    @Return @Modifies("state") @Ensure("holds") abstract void set(long value);
    @Return @Modifies("state") @Ensure("holds") abstract void lazySet(long value);

    @Pure @Reads("state") @Return long get() { return valueOf(this); }
    @Pure @Reads("state") @Return @Modifies({}) @Ensure("asInt") abstract int intValue();
    @Predicate boolean asInt(int result) { return result == (int) valueOf(this); }

    @Pure @Reads("state") @Return @Modifies({}) @Ensure("asLong") abstract long longValue();
    @Predicate boolean asLong(long result) { return result == valueOf(this); }

    @Return @Modifies("state") @Ensure("swapped") abstract long getAndSet(long value);
    @Predicate boolean swapped(long value, long result) { return holds(value) & result == old(valueOf(this)); }

    @Return @Modifies("state") @Ensure("compared") abstract boolean compareAndSet(long expected, long value);
    @Predicate boolean compared(long expected, long value, boolean result) {
        return result == (old(valueOf(this)) == expected) & holds(result ? value : old(valueOf(this)));
    }

    @Return @Modifies("state") @Ensure("addedLater") abstract long getAndAdd(long step);
    @Predicate boolean addedLater(long step, long result) {
        return result == old(valueOf(this)) & holds(result + step);
    }

    @Return @Modifies("state") @Ensure("addedFirst") abstract long addAndGet(long step);
    @Predicate boolean addedFirst(long step, long result) {
        return result == old(valueOf(this)) + step & holds(result);
    }

    @Return @Modifies("state") @Ensure("raisedLater") abstract long getAndIncrement();
    @Predicate boolean raisedLater(long result) { return addedLater(1, result); }

    @Return @Modifies("state") @Ensure("loweredLater") abstract long getAndDecrement();
    @Predicate boolean loweredLater(long result) { return addedLater(-1, result); }

    @Return @Modifies("state") @Ensure("raisedFirst") abstract long incrementAndGet();
    @Predicate boolean raisedFirst(long result) { return addedFirst(1, result); }

    @Return @Modifies("state") @Ensure("loweredFirst") abstract long decrementAndGet();
    @Predicate boolean loweredFirst(long result) { return addedFirst(-1, result); }
}
