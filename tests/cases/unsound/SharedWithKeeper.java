// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;
import java.util.*;

/** An object of another class adopts an owned list, and the first owner changes it. A run of `drive` breaks: class invariant at SharedWithKeeper.drive. */
public class SharedWithKeeper {
    @Invariant("isValid")
    static class Cell {
        ArrayList<String> state;
        @Predicate boolean isValid() { return this.state != null && this.state.size() > 0; }
        Cell(int size) {
            state = new ArrayList<String>();
            state.add("a");
        }
        void bump() {
            if (this.state.size() < 100) { this.state.add("b"); }
        }
    }
    @Invariant("isUnchanged")
    static class Keeper {
        final ArrayList<String> held;
        @Predicate boolean isUnchanged() { return held != null && held.size() == 1; }
        Keeper(Cell owner) {
            ArrayList<String> part = owner.state;
            if (!(part != null && part.size() == 1)) throw new IllegalArgumentException();
            held = part;
        }
    }
    static void drive() {
        Cell owner = new Cell(1);
        Keeper keeper = new Keeper(owner);
        try { owner.bump(); } catch (RuntimeException e) { }
    }
}
