package paper;

import static byteback.annotations.Contract.assertion;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;

/** A resource is closed before the handlers of its own statement run. */
public class TryWithResources {
    static final class Lease implements AutoCloseable {
        boolean closed;

        @Predicate boolean isClosed() { return closed; }
        @Predicate boolean usable(boolean fails) { return !closed && !fails; }
        @Predicate boolean unusable(boolean fails) { return closed || fails; }

        @Return(when = "usable")
        @Raise(exception = IllegalStateException.class, when = "unusable")
        void use(boolean fails) {
            if (closed || fails) {
                throw new IllegalStateException();
            }
        }

        @Return @Ensure("isClosed")
        @Override
        public void close() {
            closed = true;
        }
    }

    @Predicate static boolean reportsFailure(boolean fails, boolean result) { return result == fails; }

    @Return @Ensure("reportsFailure")
    public static boolean useTwo(boolean fails) {
        Lease outer = new Lease();
        Lease inner = new Lease();
        try (Lease first = outer; Lease second = inner) {
            first.use(false);
            second.use(fails);
        } catch (IllegalStateException e) {
            assertion(outer.closed && inner.closed);
            return true;
        }
        assertion(outer.closed && inner.closed);
        return false;
    }

    @Raise(exception = IllegalStateException.class)
    public static void useAfterClosing() {
        Lease escaped;
        try (Lease lease = new Lease()) {
            escaped = lease;
        }
        escaped.use(false);
    }
}
