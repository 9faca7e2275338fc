// flags: --java-asserts
package inference;

import static byteback.annotations.Contract.*;

/** A call within a caller's `assertion` runs, unless the contracts are erased. */
public class CalledInGhost {
    // ghostly().
    private static boolean badInGhost(int n) { assert n > 0; return true; }
    static void plain() { badInGhost(1); }
    @Ignore static void ghostly() { assertion(badInGhost(0)); }

    private static final int[] TABLE = {1};

    static boolean wipe(int[] table) { table[0] = 0; return true; }
    @Ignore static void wiping() { assertion(wipe(TABLE)); }
    // After wiping().
    static void badTable() { assert TABLE[0] == 1; }
}
