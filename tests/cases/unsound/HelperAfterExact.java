// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** A private method assumes its invariant after a call that its inlining caller resolves, and so does not close for. A run of `main` breaks the assertion in `step`. */
public class HelperAfterExact {
    static final class Idle implements Runnable { public void run() { } }
    @Invariant("ok") static final class Cell {
        int n = 1;
        @Predicate boolean ok() { return n > 0; }
        void change() { Idle idle = new Idle(); n = 0; try { step(idle); } finally { n = 1; } }
        private void step(Runnable task) { task.run(); assertion(n > 0); int share = 10 / n; }
    }
    public static void main(String[] args) { new Cell().change(); }
}
