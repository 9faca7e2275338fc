// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** A loop gives one new array to two instances. A run of `drive` breaks: class invariant at AdoptedTwice.drive. */
public class AdoptedTwice {
    @Invariant("isValid")
    static class Cell {
        int[] state;
        int tally;
        @Predicate boolean isValid() { return this.state != null && this.state.length == 2 && this.state[0] > 0 && this.tally == this.state[0]; }
        private Cell(int size, int[] fresh) {
            if (!(fresh != null && fresh.length == 2 && fresh[0] > 0 && fresh[1] > 0)) throw new IllegalArgumentException();
            state = fresh;
            tally = state[0];
        }
        static Cell of() {
            int[] fresh = new int[] {1, 2};
            Cell last = null;
            for (int pass = 0; pass < 2; pass++) {
                kept = last;
                last = new Cell(1, fresh);
            }
            Cell made = last;
            return made;
        }
        void bump() {
            if (this.state[0] < 100) { this.state[0]++; tally++; }
        }
    }
    static Cell kept;
    static void proceed(Cell owner) {
        owner.bump();
    }
    static void drive() {
        Cell owner = Cell.of();
        try { proceed(owner); } catch (RuntimeException e) { }
    }
}
