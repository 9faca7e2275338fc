package paper;

import static byteback.annotations.Contract.invariant;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import java.util.NoSuchElementException;

/** Copies a resource into an array until either ends. Explicit and implicit exceptions both end the loop. */
public class ReadResource {
    public static final class Tape implements AutoCloseable {
        boolean closed;
        int left;

        @Predicate boolean isClosed() { return closed; }
        @Predicate boolean ended() { return !closed && left <= 0; }
        @Predicate boolean ready() { return !closed && left > 0; }

        @Raise(exception = IllegalStateException.class, when = "isClosed")
        @Raise(exception = NoSuchElementException.class, when = "ended")
        @Return(when = "ready")
        @Modifies("left")
        int read() {
            if (closed) {
                throw new IllegalStateException("closed");
            }
            if (left <= 0) {
                throw new NoSuchElementException();
            }
            return left--;
        }

        @Return @Ensure("isClosed")
        @Override
        public void close() {
            closed = true;
        }
    }

    @Predicate static boolean noTape(Tape tape, int[] into) { return tape == null; }
    @Predicate static boolean closedTape(Tape tape, int[] into) { return tape != null && tape.closed; }
    @Predicate static boolean usable(Tape tape, int[] into) { return tape != null && !tape.closed && into != null; }
    @Predicate static boolean released(Tape tape, int[] into) { return tape == null || tape.closed; }

    @Predicate
    static boolean counted(Tape tape, int[] into, int result) {
        return implies(old(usable(tape, into)), 0 <= result && result <= into.length);
    }

    @Raise(exception = NullPointerException.class, when = "noTape")
    @Raise(exception = IllegalStateException.class, when = "closedTape")
    @Return(when = "usable")
    @Ensure("released") @Ensure("counted")
    public static int readInto(Tape tape, int[] into) {
        var count = 0;
        try (tape) {
            while (true) {
                invariant(0 <= count && (into == null || count <= into.length));
                into[count] = tape.read();
                count++;
            }
        } catch (IndexOutOfBoundsException | NoSuchElementException e) {
            return count;
        }
    }
}
