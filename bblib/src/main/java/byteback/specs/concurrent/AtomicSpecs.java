package byteback.specs.concurrent;

import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Interwoven;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;

final class AtomicSpecs {
    private AtomicSpecs() {}

    @Attach(AtomicBoolean.class)
    abstract static class FlagSpec extends AtomicModel {
        @Pure static boolean valueOf(Object atomic) { return flagIn(stateOf(atomic)); }
        @Predicate boolean holds(boolean value) { return valueOf(this) == value; }

        @Return @Modifies("state") @Ensure("clear") FlagSpec() {}
        @Predicate boolean clear() { return holds(false); }

        @Return @Modifies("state") @Ensure("holds") FlagSpec(boolean value) {}
        @Return @Modifies("state") @Ensure("holds") abstract void set(boolean value);
        @Pure @Reads("state") @Return boolean get() { return valueOf(this); }

        @Return @Modifies("state") @Ensure("swapped") abstract boolean getAndSet(boolean value);
        @Predicate boolean swapped(boolean value, boolean result) {
            return holds(value) & result == old(valueOf(this));
        }

        @Return @Modifies("state") @Ensure("compared") abstract boolean compareAndSet(boolean expected, boolean value);
        @Predicate boolean compared(boolean expected, boolean value, boolean result) {
            return result == (old(valueOf(this)) == expected) & holds(result ? value : old(valueOf(this)));
        }
    }

    @Attach(AtomicReference.class)
    abstract static class ReferenceSpec extends AtomicModel {
        @Pure static Object valueOf(Object atomic) { return referentIn(stateOf(atomic)); }
        @Predicate boolean holds(Object value) { return valueOf(this) == value; }

        @Return @Modifies("state") @Ensure("empty") ReferenceSpec() {}
        @Predicate boolean empty() { return holds(null); }

        @Return @Modifies("state") @Ensure("holds") ReferenceSpec(Object value) {}
        @Return @Modifies("state") @Ensure("holds") abstract void set(Object value);
        @Pure @Reads("state") @Return Object get() { return valueOf(this); }

        @Return @Modifies("state") @Ensure("swapped") abstract Object getAndSet(Object value);
        @Predicate boolean swapped(Object value, Object result) { return holds(value) & result == old(valueOf(this)); }

        @Return @Modifies("state") @Ensure("compared") abstract boolean compareAndSet(Object expected, Object value);
        @Predicate boolean compared(Object expected, Object value, boolean result) {
            return result == (old(valueOf(this)) == expected) & holds(result ? value : old(valueOf(this)));
        }
    }

    @Attach(LongAdder.class)
    @Interwoven
    abstract static class AdderSpec extends AtomicModel {
        @Pure static long valueOf(Object adder) { return longHeldIn(stateOf(adder)); }

        @Return @Modifies("state") @Ensure("zero") AdderSpec() {}
        @Return @Modifies("state") @Ensure("zero") abstract void reset();
        @Predicate boolean zero() { return valueOf(this) == 0; }

        @Pure @Reads("state") @Return long sum() { return valueOf(this); }

        @Return @Modifies("state") @Ensure("added") abstract void add(long step);
        @Predicate boolean added(long step) { return valueOf(this) == old(valueOf(this)) + step; }

        @Return @Modifies("state") @Ensure("raised") abstract void increment();
        @Predicate boolean raised() { return added(1); }

        @Return @Modifies("state") @Ensure("lowered") abstract void decrement();
        @Predicate boolean lowered() { return added(-1); }
    }
}
