package byteback.specs.concurrent;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Interwoven;
import byteback.specs.lang.Results;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;

final class ThreadSpecs {
    private ThreadSpecs() {}

    @Attach(Thread.class)
    abstract static class ThreadSpec extends Results {
        @Return @Modifies({}) @Ensure("present") static native Thread currentThread();
        @Return @Modifies({}) @Ensure("present") abstract String getName();
        @Return @Modifies({}) abstract boolean isInterrupted();
        @Return @Modifies({}) abstract ClassLoader getContextClassLoader();
    }

    /** What a variable holds is not described. A subclass may compute its first value. */
    @Attach(ThreadLocal.class)
    @Interwoven
    abstract static class ThreadLocalSpec {
        @Return @Modifies("state") ThreadLocalSpec() {}
        @Return @Modifies("state") abstract void set(Object value);
        @Return @Modifies("state") abstract void remove();

        @Return(when = "plain") @Modifies(value = {}, when = "plain") abstract Object get();
        @Predicate boolean plain() { return (Object) getClass() == ThreadLocal.class; }
    }

    /** The garbage collector may clear a reference at any time. */
    @Attach(Reference.class)
    abstract static class ReferenceSpec {
        @Return @Modifies({}) abstract Object get();
    }

    @Attach(SoftReference.class)
    abstract static class SoftReferenceSpec {
        @Return @Modifies({}) SoftReferenceSpec(Object referent) {}
    }

    @Attach(WeakReference.class)
    abstract static class WeakReferenceSpec {
        @Return @Modifies({}) WeakReferenceSpec(Object referent) {}
    }
}
