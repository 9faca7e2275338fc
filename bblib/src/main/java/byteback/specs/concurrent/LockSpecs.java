package byteback.specs.concurrent;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Interwoven;
import byteback.specs.Facts.UnlessExtended;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock.ReadLock;
import java.util.concurrent.locks.ReentrantReadWriteLock.WriteLock;

/** The reentrant locks. A subclass of ReadLock or WriteLock could share its count with another object. */
final class LockSpecs {
    private LockSpecs() {}

    abstract static class LockModel extends AtomicModel {
        @Pure static int holdsOf(Object lock) { return holdsIn(stateOf(lock)); }

        @Predicate boolean reentrant() {
            Object lock = this;
            return lock instanceof ReentrantLock | lock instanceof ReadLock | lock instanceof WriteLock;
        }

        @Predicate boolean held() { return reentrant() & holdsOf(this) > 0; }
        @Predicate boolean notHeld() { return reentrant() & holdsOf(this) == 0; }
        @Predicate boolean taken() { return tried(true); }

        @Predicate boolean tried(boolean result) {
            return implies(reentrant(), holdsOf(this) == old(holdsOf(this)) + (result ? 1 : 0));
        }

        @Predicate boolean released() { return implies(old(held()), holdsOf(this) == old(holdsOf(this)) - 1); }
    }

    @Attach(Lock.class)
    @UnlessExtended({ReadLock.class, WriteLock.class})
    abstract static class LockSpec extends LockModel {
        @Return(when = "reentrant") @Modifies(value = "state", when = "reentrant") @Ensure("taken")
        abstract void lock();

        @Return(when = "reentrant") @Modifies(value = "state", when = "reentrant") @Ensure("tried")
        abstract boolean tryLock();

        @Return(when = "held") @Modifies(value = "state", when = "reentrant") @Ensure("released")
        @Raise(exception = IllegalMonitorStateException.class, when = "notHeld")
        abstract void unlock();
    }

    @Attach(ReentrantLock.class)
    @Interwoven
    abstract static class ReentrantLockSpec extends LockModel {
        @Return @Modifies("state") @Ensure("notHeld") ReentrantLockSpec() {}
        @Return @Modifies("state") @Ensure("free") ReentrantLockSpec(boolean isFair) {}
        @Predicate boolean free(boolean isFair) { return notHeld(); }

        @Return @Modifies("state") @Ensure("taken") abstract void lock();
        @Return @Modifies("state") @Ensure("tried") abstract boolean tryLock();
        @Return(when = "held") @Modifies("state") @Ensure("released") abstract void unlock();

        @Pure @Reads("state") @Return int getHoldCount() { return holdsOf(this); }
        @Pure @Reads("state") @Return boolean isHeldByCurrentThread() { return holdsOf(this) > 0; }
    }

    @Attach(ReadWriteLock.class)
    abstract static class ReadWriteLockSpec {
        @Predicate boolean reentrant() { return (Object) this instanceof ReentrantReadWriteLock; }

        @Return(when = "reentrant") @Modifies(value = {}, when = "reentrant") @Ensure("reading")
        abstract Lock readLock();
        @Predicate boolean reading(Lock result) {
            return implies(reentrant(), result instanceof ReadLock & result == readLockOf(this));
        }

        @Return(when = "reentrant") @Modifies(value = {}, when = "reentrant") @Ensure("writing")
        abstract Lock writeLock();
        @Predicate boolean writing(Lock result) {
            return implies(reentrant(), result instanceof WriteLock & result == writeLockOf(this));
        }

        @Pure @Reads({}) static native Object readLockOf(Object pair);
        @Pure @Reads({}) static native Object writeLockOf(Object pair);
    }

    @Attach(ReentrantReadWriteLock.class)
    @Interwoven
    abstract static class PairSpec {
        @Return @Modifies({}) PairSpec() {}
        @Return @Modifies({}) PairSpec(boolean isFair) {}
    }
}
