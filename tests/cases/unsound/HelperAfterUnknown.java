// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** A private method assumes its invariant after unknown code, but the constructor that inlines it never closes `this`. A run of `main` breaks the assertion in `prepare`. */
public class HelperAfterUnknown {
    @Invariant("ok") static final class Cell {
        int n;
        @Predicate boolean ok() { return n > 0; }
        Cell(Runnable task) { prepare(task); n = 1; }
        private void prepare(Runnable task) { task.run(); assertion(n > 0); int share = 10 / n; }
    }
    public static void main(String[] args) { new Cell(() -> { }); }
}
