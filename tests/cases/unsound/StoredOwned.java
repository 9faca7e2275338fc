// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** An owned array is stored in static state, and written from there by another method. A run of `drive` breaks: class invariant at StoredOwned.drive. */
public class StoredOwned {
    @Invariant("isValid")
    static class Cell {
        String[] state;
        @Predicate boolean isValid() { return this.state != null && this.state.length == 2 && (this.state[0] == null ? 0 : 1) > 0; }
        Cell(int size) {
            state = new String[] {"a", null};
        }
        void change() {
            kept = Cell.this.state;
        }
    }
    static String[] kept;
    static void step() {
        String[] part = kept;
        part[0] = null;
    }
    static void drive() {
        Cell owner = new Cell(1);
        try { owner.change(); } catch (RuntimeException e) { }
        try { step(); } catch (RuntimeException e) { }
    }
}
