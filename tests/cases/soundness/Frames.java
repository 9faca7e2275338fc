package soundness;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

/** Attempts to write beyond a stated frame, and to forget what a frame allows. */
public class Frames {
    static int total;
    int count;
    int[] data;
    Frames next;

    @Modifies({"arg0[arg1..arg2]"})
    static void okFillRange(int[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            a[i] = 0;
        }
    }

    // Breaks for a = {1}, from = 0, to = 0.
    @Modifies({"arg0[arg1..arg2]"})
    static void badFillRange(int[] a, int from, int to) {
        for (int i = from; i <= to; i++) {
            a[i] = 0; // finding: frame
        }
    }

    static void okOutsideRangeSurvives(int[] a) {
        a[0] = 7;
        a[3] = 7;
        okFillRange(a, 1, 3);
        assertion(a[0] == 7 && a[3] == 7);
    }

    // Always breaks.
    static void badInsideRangeSurvives(int[] a) {
        a[2] = 7;
        okFillRange(a, 1, 3);
        assertion(a[2] == 7);
    }

    @Modifies({"arg0[0..2]"})
    static void okCalleeRangeIsInside(int[] a) {
        okFillRange(a, 1, 2);
    }

    // Breaks for a = {1, 1, 1}.
    @Modifies({"arg0[0..2]"})
    static void badCalleeRangeIsInside(int[] a) {
        okFillRange(a, 1, 3); // finding: frame
    }

    @Modifies({"data[*]", "next.count", "arg0.count", "Frames.total"})
    void okPaths(Frames other) {
        data[0] = next.count++ + other.count++ + total++;
    }

    // Breaks for an array that is not the one that data held on entry.
    @Modifies({"data", "data[*]"})
    void badPathIsOfEntry(int[] other) {
        data = other;
        data[0] = 1; // finding: frame
    }

    void bump() {
        count++;
    }

    // Always breaks, in an inlined callee.
    @Modifies({})
    void badThroughInlinedCallee() {
        bump(); // finding: frame
    }

    // Breaks for a task that writes anything.
    @Modifies({"count"})
    void badThroughUnknownCode(Runnable task) {
        task.run(); // finding: frame
    }

    // Breaks for a = b = {0, 1}.
    @Modifies({})
    static void badThroughArrayCopy(int[] a, int[] b) {
        System.arraycopy(a, 0, b, 1, 1); // finding: frame
    }

    @Modifies({"*.count"})
    void okEveryObject() {
        for (Frames each = this; each != null; each = each.next) {
            each.count = 0;
        }
    }

    // Breaks for a list of two.
    @Modifies({"count"})
    void badEveryObject() {
        for (Frames each = this; each != null; each = each.next) {
            each.count = 0;
        }
    }

    @Modifies({"cuont"})
    void illUnknownField() {}

    @Modifies({"count"})
    static void illInstanceFieldOfStaticMethod() {}

    @Predicate boolean isQuiet(boolean quiet) { return quiet; }

    @Modifies(value = {}, when = "isQuiet")
    void okQuietIfAsked(boolean quiet) {
        if (!quiet) {
            count++;
        }
    }

    void okConditionalFrameInLoop(int n) {
        count = 1;
        for (int i = 0; i < n; i++) {
            okQuietIfAsked(true);
        }
        assertion(count == 1);
    }

    // Breaks for n = 2.
    void badConditionalFrameInLoop(int n) {
        count = 1;
        for (int i = 0; i < n; i++) {
            okQuietIfAsked(i == 0);
        }
        assertion(count == 1);
    }

    @Return
    static void ping(Frames first, Frames second, int n) {
        if (n > 0) {
            ping(second, first, n - 1);
        } else if (first != null) {
            first.count = 0;
        }
    }

    // Breaks for n = 1: the recursion swaps its arguments.
    static void badRecursiveFrame(Frames kept, int n) {
        kept.count = 1;
        ping(new Frames(), kept, n);
        assertion(kept.count == 1);
    }

    static void okRecursiveFrame(Frames kept, int n) {
        kept.count = 1;
        ping(new Frames(), new Frames(), n);
        assertion(kept.count == 1);
    }

    @Return
    static void throughHolder(int[] a) {
        Frames holder = new Frames();
        holder.data = a;
        if (a != null && a.length > 0) {
            holder.data[0] = 0;
        }
    }

    // Always breaks: the callee reaches the old array through an object of its own.
    static void badWriteThroughNewObject(int[] a) {
        a[0] = 1;
        throughHolder(a);
        assertion(a[0] == 1);
    }

    @SuppressWarnings("serial")
    static final class Carrier extends RuntimeException {
        int code;
    }

    @Return
    static void throughHandler(Carrier carrier) {
        try {
            throw carrier;
        } catch (Carrier caught) {
            caught.code = 0;
        } catch (NullPointerException none) {
            return;
        }
    }

    // Always breaks: the callee reaches the object by throwing it.
    static void badWriteThroughHandler(Carrier carrier) {
        carrier.code = 1;
        throughHandler(carrier);
        assertion(carrier.code == 1);
    }

    @Modifies({"arg1[0]", "arg1[1..3]"})
    static void okCopiesIntoTwoRanges(int[] from, int[] to) {
        System.arraycopy(from, 0, to, 0, 3);
    }

    // Breaks for arrays of three elements that differ in the middle.
    @Modifies({"arg1[0]", "arg1[2..3]"})
    static void badCopiesAcrossGap(int[] from, int[] to) {
        System.arraycopy(from, 0, to, 0, 3); // finding: frame
    }
}
