package paper;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;

/** Field accesses, calls and {@code throw} all fail on {@code null}. */
public class ImplicitNull {
    public static final class Cell {
        int value;
        Cell next;

        void clear() {
            value = 0;
        }
    }

    @Predicate static boolean missing(Cell cell) { return cell == null; }
    @Predicate static boolean present(Cell cell) { return cell != null; }

    @Return(when = "present")
    @Raise(exception = NullPointerException.class, when = "missing")
    public static void clear(Cell cell) {
        cell.clear();
    }

    @Predicate
    static boolean secondOrZero(Cell cell, int result) {
        return result == (cell == null || cell.next == null ? 0 : cell.next.value);
    }

    @Return @Ensure("secondOrZero")
    public static int secondByCatching(Cell cell) {
        try {
            return cell.next.value;
        } catch (NullPointerException e) {
            return 0;
        }
    }

    @Return @Ensure("secondOrZero")
    public static int secondByTesting(Cell cell) {
        if (cell != null && cell.next != null) {
            return cell.next.value;
        }
        return 0;
    }

    @Predicate static boolean noError(Error error) { return error == null; }

    @Raise(exception = NullPointerException.class, when = "noError")
    public static void rethrow(Error error) {
        throw error;
    }
}
