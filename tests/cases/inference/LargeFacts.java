package inference;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.*;

/** Facts that would be too large without a bound. */
public class LargeFacts {
    private static final int[][] TABLE = new int[20][512];

    private final int size;

    static void okNear() { assertion(TABLE[19].length == 512 && TABLE[0][0] == 0); }

    // True, but past the places that a proof is told of.
    // verdict: LargeFacts.far failed
    static void far() { assertion(TABLE[19][511] == 0); }

    // Taken apart, this doubles with each conditional.
    @Predicate static boolean isNested(int size, boolean a, boolean b) {
        return
            conditional(conditional(conditional(conditional(conditional(conditional(conditional(conditional(
            conditional(conditional(conditional(conditional(conditional(conditional(conditional(conditional(
            conditional(conditional(conditional(conditional(conditional(conditional(conditional(conditional(
            conditional(conditional(conditional(conditional(conditional(conditional(
            a, size > 0, b), size > 1, b), size > 2, b), size > 3, b), size > 4, b),
            size > 5, b), size > 6, b), size > 7, b), size > 8, b), size > 9, b), size > 10, b),
            size > 11, b), size > 12, b), size > 13, b), size > 14, b), size > 15, b), size > 16, b),
            size > 17, b), size > 18, b), size > 19, b), size > 20, b), size > 21, b), size > 22, b),
            size > 23, b), size > 24, b), size > 25, b), size > 26, b), size > 27, b), size > 28, b),
            size > 29, b);
    }

    @Require("isNested") LargeFacts(int size, boolean a, boolean b) { this.size = size; }

    @Return int badShare() { return 1 / size; }
}
