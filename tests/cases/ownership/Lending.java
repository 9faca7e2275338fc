package ownership;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What an instance owns is passed to other methods. */
public class Lending {
    static int total(int[] values) {
        int total = 0;
        for (int value : values) total += value;
        return total;
    }

    static int[] same(int[] values) { return values; }

    static void set(int[] values, int value) { values[0] = value; }

    static void setAll(int[][] rows, int value) {
        for (int[] row : rows) row[0] = value;
    }

    static void setAndRun(int[] values, Runnable task) {
        values[0] = -1;
        try {
            task.run();
        } finally {
            values[0] = 0;
        }
    }

    static boolean has(List<Object> list, Object item) { return list.contains(item); }

    static void setAfter(int steps, int[] values) {
        if (steps > 0) setAfter(steps - 1, values); else values[0] = -1;
    }

    @Invariant("isNatural")
    static final class Cell {
        private final int[] slot = new int[1];
        private int count;

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0 && count >= 0; }

        int okReads() { return total(slot); }

        void okWrites() { set(slot, 1); }
        void badWrites() { set(slot, -1); }
        void badWritesInRecursion() { setAfter(3, slot); }
        void badWritesWhatComesBack() { same(slot)[0] = -1; }
        void okWritesWhatComesBack() { same(slot)[0] = 1; }
        void okLibraryWrites() { Arrays.fill(slot, 3); }

        void okRepairs() {
            set(slot, -1);
            slot[0] = 0;
        }

        // The task finds it broken.
        void badWritesAndCallsOut(Runnable task) { setAndRun(slot, task); } // finding: class-invariant

        void badWritesInsideNewArray(Cell other) { setAll(new int[][] {slot, other.slot}, -1); }

        private void store(int[] values) { values[0] = count; }

        void okPrivateMethodWrites() { store(slot); }

        // Its proof takes the other instance's array to be sound.
        private void storeAndCheck(int[] values, Cell other) {
            values[0] = -1;
            assertion(other == null || other == this || other.slot[0] >= 0);
            values[0] = 0;
        }

        void okLendsOwn(Cell other) { storeAndCheck(slot, other); }
        void badLendsOthers(Cell other) { storeAndCheck(other.slot, other); }

        // No instance owns the argument, so the write costs nothing.
        void okCopiesOut(int[] out) {
            for (int i = 0; i < out.length; i++) out[i] = -slot[0];
        }
    }

    @Invariant("isSmall")
    static final class Bag {
        private final List<Object> items = new ArrayList<>();

        @Predicate boolean isSmall() { return items instanceof ArrayList && items.size() < 3; }

        boolean okAsksThroughHelper() { return has(items, "a"); }

        // No run is known to break it: the call is outside the library's contract.
        boolean badAsksThroughHelper(Object item) { return has(items, item); }
    }

    // verdict: Grid.<init> verified
    @Invariant("isNatural")
    static final class Grid {
        private int[][] rows = {new int[1], new int[1]};

        @Predicate boolean isNatural() {
            int k = integer();
            return rows != null && rows.length == 2
                && forall(k, implies(0 <= k & k < 2, rows[k] != null && rows[k].length == 1 && rows[k][0] >= 0));
        }

        void okRemakes() { rows = new int[2][1]; }
        void okSetsRow() { rows[0] = new int[1]; }
        void okCopiesOwnRows() { rows = rows.clone(); }
        void okCopiesOwnRowsByLibrary() { rows = Arrays.copyOf(rows, 2); }
        void okWritesRow() { rows[1][0] = 1; }
        void badWritesRow() { rows[1][0] = -1; }
        void badCalleeWritesRows() { setAll(rows, -1); }

        void okSwapsRows() {
            int[] first = rows[0];
            rows[0] = rows[1];
            rows[1] = first;
        }

        void badSetsRow(int[] row) {
            if (row.length == 1 && row[0] >= 0) rows[0] = row;
        }

        void badCopiesOthersRows(Grid other) { rows = other.rows.clone(); }
        void okCopiesOthersRows(Grid other) { rows = new int[][] {other.rows[0].clone(), other.rows[1].clone()}; }

        private static void put(int[][] into, int[] row) { into[0] = row; }

        void badCalleeSetsRow(int[] row) {
            if (row.length == 1 && row[0] >= 0) put(rows, row);
        }

        void badCopiesRowsOut(int[][] out) { System.arraycopy(rows, 0, out, 0, 2); }
        void badWritesShallowCopy() { rows.clone()[0][0] = -1; }
        void okReplacesInShallowCopy() { rows.clone()[0] = null; }
    }
}
