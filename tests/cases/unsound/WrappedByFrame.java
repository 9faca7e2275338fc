// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.*;

/** A callee that may write only its argument puts an owned array into a new object there. */
public class WrappedByFrame {
    @Invariant("isNatural")
    static class Cell {
        final int[] slot = new int[1];

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }
        @Predicate boolean natural(int result) { return result >= 0; }

        @Return @Ensure("natural") int get() { return slot[0]; }
    }

    static class Holder { Object held; }

    interface Wrapper { @Require("given") @Return @Modifies("arg0[*]") @Implicit({}) void wrap(Object[] box);
        @Predicate static boolean given(Object[] box) { return box != null && box.length == 1; } }

    static class Plain implements Wrapper {
        public void wrap(Object[] box) {
            Holder holder = new Holder();
            holder.held = box[0];
            try { box[0] = holder; } catch (ArrayStoreException e) {}
        }
    }

    // Breaks `Cell.get`, which gives -1.
    public static void main(String[] args) {
        Cell cell = new Cell();
        Object[] box = {cell.slot};
        Wrapper wrapper = new Plain();
        wrapper.wrap(box);
        ((int[]) ((Holder) box[0]).held)[0] = -1;
        System.out.println(cell.get());
    }
}
