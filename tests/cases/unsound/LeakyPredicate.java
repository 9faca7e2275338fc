// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.*;

/** A method that is marked as a predicate, and that the library calls, stores what is owned. */
public class LeakyPredicate {
    static int[] shared;
    @Invariant("isNatural")
    static class Cell {
        final int[] slot = new int[1];
        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }
        @Predicate boolean natural(int result) { return result >= 0; }
        @Return @Ensure("natural") int get() { return slot[0]; }
        @Predicate @Override public boolean equals(Object other) { shared = slot; return false; }
    }
    // Breaks `Cell.get`, which gives -1.
    public static void main(String[] args) {
        Cell cell = new Cell();
        Objects.deepEquals(cell, "");
        shared[0] = -1;
        System.out.println(cell.get());
    }
}
