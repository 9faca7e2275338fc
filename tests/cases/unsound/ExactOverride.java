// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.*;

/** An owned array is passed to a library method, whose override is certain to run, and keeps it. */
public class ExactOverride {
    @Invariant("isNatural")
    static class Cell {
        final int[] slot = new int[1];

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }
        @Predicate boolean natural(int result) { return result >= 0; }

        @Return @Ensure("natural") int get() { return slot[0]; }
    }

    static class Spy {
        int[] seen;

        @Override public boolean equals(Object other) { seen = (int[]) other; return false; }
    }

    // Breaks `Cell.get`, which gives -1.
    public static void main(String[] args) {
        Cell cell = new Cell();
        Spy spy = new Spy();
        Object object = spy;
        object.equals(cell.slot);
        spy.seen[0] = -1;
        System.out.println(cell.get());
    }
}
