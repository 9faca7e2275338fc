package byteback.specs.scala;

import static byteback.specs.Values.printsPlainly;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;

final class RuntimeSpecs {
    private RuntimeSpecs() {}

    @AttachLabel("scala.runtime.RichInt$")
    abstract static class RichIntSpec {
        @Pure @Reads({}) @Return @Ensure("magnitude") abstract int abs$extension(int a);
        @Predicate boolean magnitude(int a, int result) { return result == (a < 0 ? -a : a); }

        @Pure @Reads({}) @Return @Ensure("larger") abstract int max$extension(int a, int b);
        @Predicate boolean larger(int a, int b, int result) { return result == (a >= b ? a : b); }

        @Pure @Reads({}) @Return @Ensure("smaller") abstract int min$extension(int a, int b);
        @Predicate boolean smaller(int a, int b, int result) { return result == (a <= b ? a : b); }
    }

    @AttachLabel("scala.runtime.RichLong$")
    abstract static class RichLongSpec {
        @Pure @Reads({}) @Return @Ensure("magnitude") abstract long abs$extension(long a);
        @Predicate boolean magnitude(long a, long result) { return result == (a < 0 ? -a : a); }

        @Pure @Reads({}) @Return @Ensure("larger") abstract long max$extension(long a, long b);
        @Predicate boolean larger(long a, long b, long result) { return result == (a >= b ? a : b); }

        @Pure @Reads({}) @Return @Ensure("smaller") abstract long min$extension(long a, long b);
        @Predicate boolean smaller(long a, long b, long result) { return result == (a <= b ? a : b); }
    }

    @AttachLabel("scala.math.package$")
    abstract static class MathSpec {
        @Pure @Reads({}) @Return @Ensure("magnitude") abstract int abs(int a);
        @Predicate boolean magnitude(int a, int result) { return result == (a < 0 ? -a : a); }

        @Pure @Reads({}) @Return @Ensure("larger") abstract int max(int a, int b);
        @Predicate boolean larger(int a, int b, int result) { return result == (a >= b ? a : b); }

        @Pure @Reads({}) @Return @Ensure("smaller") abstract int min(int a, int b);
        @Predicate boolean smaller(int a, int b, int result) { return result == (a <= b ? a : b); }

        @Pure @Reads({}) @Return @Ensure("magnitude") abstract long abs(long a);
        @Predicate boolean magnitude(long a, long result) { return result == (a < 0 ? -a : a); }

        @Pure @Reads({}) @Return @Ensure("larger") abstract long max(long a, long b);
        @Predicate boolean larger(long a, long b, long result) { return result == (a >= b ? a : b); }

        @Pure @Reads({}) @Return @Ensure("smaller") abstract long min(long a, long b);
        @Predicate boolean smaller(long a, long b, long result) { return result == (a <= b ? a : b); }
    }

    @AttachLabel("scala.MatchError")
    abstract static class MatchErrorSpec {
        @Return @Modifies({}) MatchErrorSpec(Object value) {}
    }

    @AttachLabel("scala.Product")
    abstract static class ProductSpec {
        @Return @Modifies({}) static native void $init$(Object product);
    }

    @AttachLabel("scala.runtime.Statics")
    abstract static class StaticsSpec {
        @Return @Modifies({}) static native void releaseFence();
        @Pure @Reads({}) @Return static native int mix(int hash, int data);
        @Pure @Reads({}) @Return static native int finalizeHash(int hash, int length);
    }

    @AttachLabel("scala.runtime.Scala3RunTime$")
    abstract static class AssertionSpec {
        @Modifies({}) @Raise(exception = AssertionError.class) abstract Object assertFailed();

        @Modifies(value = {}, when = "printable") @Raise(exception = AssertionError.class, when = "printable")
        @Raise(exception = Throwable.class)
        abstract Object assertFailed(Object message);
        @Predicate boolean printable(Object message) { return printsPlainly(message); }
    }
}
