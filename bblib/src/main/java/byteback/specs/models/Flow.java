package byteback.specs.models;

import static byteback.annotations.Contract.assumption;

import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;

/** A sequential stream. Nothing runs until a terminal operation drains it. */
@Inlined
abstract class Flow {
    private boolean isUsed;
    /** It is of unknown code's making, so each operation on it may do anything. */
    boolean isUnknown;

    /** False if unknown code took over, and so did the rest of the terminal operation too. */
    abstract boolean drain(Sink sink);

    /** The bounds of how many elements it has. */
    abstract long least();

    abstract long most();

    /** Whether its source is still as it was. */
    boolean isSettled() { return true; }

    /** A guess at the class of its elements. */
    Object likelyClass() { return null; }

    /** Whether the library may know that its elements are in their natural order. */
    boolean mayBeSorted() { return false; }

    /** Whether it has a sort, so that what comes after begins only once the source is drained. */
    boolean holdsBack() { return false; }

    /** Whether asking it for one element may run code for several, whose results the library keeps for later. */
    boolean runsAhead() { return false; }

    /** Whether unknown code may have had it. */
    boolean isInDoubt() { return isUnknown; }

    /** Tells where an element that it gave came from. */
    void recall(Object element) {}

    /** The same for a list of such elements. */
    void recallAll(Object list) {}

    /** Starts an operation, which must be the only one on this stream. False if that was left to unknown code. */
    boolean take(Object operand) {
        if (isUsed && Any.truth()) {
            throw new IllegalStateException();
        }
        boolean isKnown = !isUsed && !isInDoubt() && operand != null;
        if (!isKnown) {
            Any.code(this, operand);
        }
        isUsed = true;
        isUnknown = !isKnown;
        return isKnown;
    }

    /** A whole terminal operation. */
    final boolean run(Object operand, Sink sink) { return take(operand) && drain(sink); }

    /** For a count of all its elements. */
    final void recallCount(long count) {
        long least = least();
        long most = most();
        assumption(least <= count & count <= most);
    }

    /** For a result that is there just if there was an element. */
    final void recallAny(boolean isPresent) {
        long least = least();
        long most = most();
        assumption(isPresent ? most > 0 : least == 0);
    }

    /** The library refuses a stream that it knows to be too long for an array. */
    final boolean mayFitArray() {
        if (least() > Integer.MAX_VALUE - 9) {
            Any.code(this, null);
            return false;
        }
        return true;
    }

    final boolean giveUp(Sink sink) {
        Any.code(this, sink);
        return false;
    }
}
