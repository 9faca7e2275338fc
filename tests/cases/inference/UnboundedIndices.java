// flags: --arithmetic unbounded
package inference;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Quantifier.*;

/** Computed indices where no sum wraps around. */
public class UnboundedIndices {
    static void okInstance(int[] to, int t, int[] from, int f, int n) {
        int k = integer();
        assumption(n > 1 && forall(k, !(0 <= k && k < n) || to[t + k] == from[f + n - 1 - k]));
        assertion(to[t] == from[f + n - 1] && from[f] == to[t + n - 1]);
    }

    // No sum of two negative numbers is 0 here.
    static void badIndexWrapsAround(int[] a, int off) {
        int k = integer();
        assumption(off == Integer.MIN_VALUE && forall(k, k >= 0 || a[off + k] == 7));
        assertion(a[0] == 7);
    }
}
