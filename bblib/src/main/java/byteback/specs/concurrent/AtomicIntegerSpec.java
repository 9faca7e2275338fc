package byteback.specs.concurrent;

import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import java.util.concurrent.atomic.AtomicInteger;

@Attach(AtomicInteger.class)
abstract class AtomicIntegerSpec extends AtomicModel {
    @Predicate boolean holds(int value) { return intHeldIn(stateOf(this)) == value; }
    @Pure static int valueOf(Object atomic) { return intHeldIn(stateOf(atomic)); }

    @Return @Modifies("state") @Ensure("zero") AtomicIntegerSpec() {}
    @Predicate boolean zero() { return holds(0); }

    @Return @Modifies("state") @Ensure("holds") AtomicIntegerSpec(int value) {}
    @Return @Modifies("state") @Ensure("holds") abstract void set(int value);
    @Return @Modifies("state") @Ensure("holds") abstract void lazySet(int value);

    @Pure @Reads("state") @Return int get() { return valueOf(this); }
    @Pure @Reads("state") @Return @Modifies({}) @Ensure("asInt") abstract int intValue();
    @Predicate boolean asInt(int result) { return result == valueOf(this); }

    @Pure @Reads("state") @Return @Modifies({}) @Ensure("asLong") abstract long longValue();
    @Predicate boolean asLong(long result) { return result == valueOf(this); }

    @Return @Modifies("state") @Ensure("swapped") abstract int getAndSet(int value);
    @Predicate boolean swapped(int value, int result) { return holds(value) & result == old(valueOf(this)); }

    @Return @Modifies("state") @Ensure("compared") abstract boolean compareAndSet(int expected, int value);
    @Predicate boolean compared(int expected, int value, boolean result) {
        return result == (old(valueOf(this)) == expected) & holds(result ? value : old(valueOf(this)));
    }

    @Return @Modifies("state") @Ensure("addedLater") abstract int getAndAdd(int step);
    @Predicate boolean addedLater(int step, int result) { return result == old(valueOf(this)) & holds(result + step); }

    @Return @Modifies("state") @Ensure("addedFirst") abstract int addAndGet(int step);
    @Predicate boolean addedFirst(int step, int result) { return result == old(valueOf(this)) + step & holds(result); }

    @Return @Modifies("state") @Ensure("raisedLater") abstract int getAndIncrement();
    @Predicate boolean raisedLater(int result) { return addedLater(1, result); }

    @Return @Modifies("state") @Ensure("loweredLater") abstract int getAndDecrement();
    @Predicate boolean loweredLater(int result) { return addedLater(-1, result); }

    @Return @Modifies("state") @Ensure("raisedFirst") abstract int incrementAndGet();
    @Predicate boolean raisedFirst(int result) { return addedFirst(1, result); }

    @Return @Modifies("state") @Ensure("loweredFirst") abstract int decrementAndGet();
    @Predicate boolean loweredFirst(int result) { return addedFirst(-1, result); }
}
