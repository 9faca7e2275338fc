// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;
import java.util.*;

/** A factory stores a new list before a private constructor adopts it. A run of `drive` breaks: class invariant at StoredBeforeAdoption.drive. */
public class StoredBeforeAdoption {
    @Invariant("isValid")
    static class Cell {
        ArrayList<String> state;
        @Predicate boolean isValid() { return this.state != null && this.state.size() > 0; }
        private Cell(int size, ArrayList<String> fresh) {
            if (!(fresh != null && fresh.size() > 0)) throw new IllegalArgumentException();
            state = fresh;
        }
        static Cell of() {
            ArrayList<String> fresh = new ArrayList<String>();
            fresh.add("a");
            kept = fresh;
            Cell made = new Cell(1, fresh);
            return made;
        }
    }
    static ArrayList<String> kept;
    static void proceed() {
        kept.clear();
    }
    static void drive() {
        Cell owner = Cell.of();
        try { proceed(); } catch (RuntimeException e) { }
    }
}
