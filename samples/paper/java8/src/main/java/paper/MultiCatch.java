package paper;

import static byteback.annotations.Contract.assertion;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;

/** One handler for several classes catches those and no others. */
public class MultiCatch {
    @Predicate static boolean zero(int code) { return code == 0; }
    @Predicate static boolean one(int code) { return code == 1; }
    @Predicate static boolean two(int code) { return code == 2; }
    @Predicate static boolean notTwo(int code) { return code != 2; }
    @Predicate static boolean other(int code) { return code < 0 || code > 2; }

    @Raise(exception = IllegalArgumentException.class, when = "zero")
    @Raise(exception = IllegalStateException.class, when = "one")
    @Raise(exception = UnsupportedOperationException.class, when = "two")
    @Return(when = "other")
    static void fail(int code) {
        switch (code) {
            case 0: throw new IllegalArgumentException();
            case 1: throw new IllegalStateException();
            case 2: throw new UnsupportedOperationException();
            default: break;
        }
    }

    @Predicate
    static boolean tellsIfCaught(int code, boolean result, Throwable e) {
        return implies(isVoid(e), result == (code == 0 || code == 1));
    }

    @Raise(exception = UnsupportedOperationException.class, when = "two")
    @Return(when = "notTwo")
    @Ensure("tellsIfCaught")
    public static boolean recovers(int code) {
        try {
            fail(code);
            return false;
        } catch (IllegalArgumentException | IllegalStateException e) {
            assertion(e instanceof IllegalArgumentException == (code == 0));
            return true;
        }
    }
}
