// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.*;

/** An owned array is passed to a library method, whose override is certain to run, and writes it. */
public class ExactOverrideWrites {
    @Invariant("isNatural")
    static class Cell {
        final int[] slot = new int[1];

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }
        @Predicate boolean natural(int result) { return result >= 0; }

        @Return @Ensure("natural") int get() { return slot[0]; }
    }

    static class Spoiler {
        @Override public boolean equals(Object other) { ((int[]) other)[0] = -1; return false; }
    }

    // Breaks `Cell.get`, which gives -1.
    public static void main(String[] args) {
        Cell cell = new Cell();
        Object object = new Spoiler();
        object.equals(cell.slot);
        System.out.println(cell.get());
    }
}
