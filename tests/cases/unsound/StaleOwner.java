// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** The term for an array's owner is remembered from an earlier write, and is older than the object that adopts it. */
public class StaleOwner {
    @Invariant("isNatural")
    static final class Box {
        private final int[] items;

        @Predicate boolean isNatural() { return items != null && items.length == 1 && items[0] >= 0; }
        @Predicate static boolean fits(int[] items) { return items != null && items.length == 1 && items[0] >= 0; }
        @Predicate boolean natural(int result) { return result >= 0; }

        @Require("fits") @Return
        private Box(int[] items) { this.items = items; }

        // Breaks on badMake(false), where it returns -1.
        @Return @Ensure("natural")
        int first() { return items[0]; }
    }

    static Box last;

    static Box badMake(boolean reuses) {
        int[] made = new int[1];
        int[] items = reuses ? last.items : made;
        items[0] = 1;
        if (reuses) return last;
        Box box = new Box(made);
        items[0] = -1;
        return box;
    }

    public static void main(String[] args) { System.out.println(badMake(false).first()); }
}
