package soundness;

import static byteback.annotations.Contract.*;

/** A callee adopts one argument, and goes on using it through another. */
public class SecondNames {
    static int[] kept;

    @Invariant("isNatural")
    static final class Grid {
        private int[][] rows = {new int[1]};

        @Predicate boolean isNatural() {
            return rows != null && rows.length == 1 && rows[0] != null && rows[0].length == 1 && rows[0][0] >= 0;
        }

        private void reset(int[][] blank, int[][] shown) {
            rows = blank;
            rows[0] = new int[1];
            kept = shown[0];
        }

        private void resetBoth(int[][] blank, int[][] shown) { reset(blank, shown); }

        void okShowsAnother() { reset(new int[1][], new int[1][]); }

        // Any code may then write the row through `kept`.
        void badShowsOwn() {
            int[][] blank = new int[1][];
            reset(blank, blank); // finding: class-invariant
        }

        // The same, by way of a method that does not know that the two are one.
        void badShowsOwnIndirectly() {
            int[][] blank = new int[1][];
            resetBoth(blank, blank); // finding: class-invariant
        }
    }

    @Invariant("isNatural")
    static final class Cell {
        private final int[] slot;

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }

        @Return @Modifies({}) void ready() {}

        private Cell(int[] values, int[] scratch) {
            if (values.length != 1 || values[0] < 0) throw new IllegalArgumentException();
            slot = values;
            ready();
            scratch[0] = -1;
        }

        private Cell(int[] values) { this(values, values); }

        static Cell okWithScratch() { return new Cell(new int[1], new int[1]); }

        // Always breaks.
        static Cell badAsOwnScratch() { return new Cell(new int[1]); } // finding: class-invariant
    }
}
