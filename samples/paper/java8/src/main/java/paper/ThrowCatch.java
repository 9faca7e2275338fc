package paper;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import java.io.IOException;

/** Handlers are tried in order, catch subclasses, and may throw in their turn. */
public class ThrowCatch {
    @Predicate
    static boolean namesHandler(int code, int result) {
        return result == (code < 0 ? 1 : code == 0 ? 2 : 0);
    }

    @Return @Ensure("namesHandler")
    public static int nearestHandler(int code) {
        try {
            if (code < 0) {
                throw new NumberFormatException();
            }
            if (code == 0) {
                throw new IllegalStateException();
            }
            return 0;
        } catch (IllegalArgumentException e) {
            return 1;
        } catch (RuntimeException e) {
            return 2;
        }
    }

    @Predicate static boolean broken(boolean works) { return !works; }
    @Predicate static boolean working(boolean works) { return works; }

    @Raise(exception = IOException.class, when = "broken")
    @Return(when = "working")
    static void send(boolean works) throws IOException {
        if (!works) {
            throw new IOException();
        }
    }

    @Raise(exception = IllegalStateException.class, when = "broken")
    @Return(when = "working")
    public static void translate(boolean works) {
        try {
            send(works);
        } catch (IOException e) {
            throw new IllegalStateException("not sent");
        }
    }
}
