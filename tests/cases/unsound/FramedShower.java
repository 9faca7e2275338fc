// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.*;

/** A callee with a stated frame gives an owned array to an override that is certain to run, and keeps it. */
public class FramedShower {
    @Invariant("isNatural")
    static class Cell {
        final int[] slot = new int[1];

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }
        @Predicate boolean natural(int result) { return result >= 0; }

        @Return @Ensure("natural") int get() { return slot[0]; }
    }

    static Object seen;

    static class Spy {
        @Override public boolean equals(Object other) { seen = other; return false; }
    }

    @Modifies("seen") static void show(int[] array) { Object spy = new Spy(); spy.equals(array); }

    // Breaks `Cell.get`, which gives -1.
    public static void main(String[] args) {
        Cell cell = new Cell();
        show(cell.slot);
        ((int[]) seen)[0] = -1;
        System.out.println(cell.get());
    }
}
