// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.*;

/** A contract that is proved with `old` equal to the present is used after a write. */
public class EntryStateAxiom {
    static int count;

    @Predicate static boolean holds(boolean result) { return result; }
    @Pure @Ensure("holds") static boolean unchanged() { return old(count) == count; }

    @Predicate static boolean kept() { return unchanged(); }
    @Predicate static boolean zero() { return count == 0; }

    // Ends with `count == 1`.
    @Require("zero") @Ensure("kept") @Ensure("zero") static void badStep() { count++; }

    @Ensure("kept") static void okRest() {}
}
