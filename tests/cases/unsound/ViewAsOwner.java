// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.*;

/** A user's `iterator()` is taken for its receiver, so a write opens the wrong owner. */
public class ViewAsOwner {
    @Invariant("isNatural")
    static class Cursor implements Iterator<Object> {
        final int[] slot = new int[1];

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }
        @Predicate boolean natural(int result) { return result >= 0; }
        @Return @Ensure("natural") int get() { return slot[0]; }
        public boolean hasNext() { return false; }
        public Object next() { return null; }
    }

    static Cursor badRewind(Iterable<Object> items) {
        if (items instanceof Cursor) return null;
        Cursor cursor = (Cursor) items.iterator();
        cursor.slot[0] = -1;
        return cursor;
    }

    // Breaks `Cursor.get`, which gives -1.
    public static void main(String[] args) { System.out.println(badRewind(() -> new Cursor()).get()); }
}
