package soundness;

import static byteback.annotations.Contract.*;

/** Writes to an instance's array after the code has let go of the instance. */
public class Ownership {
    @Invariant("isNatural")
    static class Cell {
        final int[] slot = new int[1];

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }

        int[] slot() {
            return slot;
        }

        // Always breaks. No contract names it, so nothing else reports that it is no logic.
        @Predicate boolean badWritingPredicate() {
            slot[0] = -1;
            return true;
        }
    }

    // Breaks for two cells.
    static void badWritesPrevious(Cell[] cells) {
        int[] previous = new int[1];
        for (Cell cell : cells) {
            previous[0] = -1;
            previous = cell.slot;
        }
    }

    static void okWritesPrevious(Cell[] cells) {
        int[] previous = new int[1];
        for (Cell cell : cells) {
            previous[0] = 1;
            previous = cell.slot;
        }
    }

    // Breaks for one cell.
    static void badWritesLast(Cell[] cells) {
        int[] last = new int[1];
        for (Cell cell : cells) {
            last = cell.slot();
        }
        last[0] = -1;
    }

    static void okWritesLast(Cell[] cells) {
        int[] last = new int[1];
        for (Cell cell : cells) {
            last = cell.slot();
        }
        last[0] = 1;
    }
}
