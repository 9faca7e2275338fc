// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;
import java.util.*;

/** A pure method that only the library calls hands an owned array to unknown code. A run of `main` breaks `@Return` of `share`. */
public class PureHandsOn {
    @Invariant("ok") static final class Cell {
        private final int[] a = {1};
        @Predicate boolean ok() { return a != null && a.length == 1 && a[0] > 0; }
        @Pure @Override public boolean equals(Object other) { return Objects.equals(other, a); }
        @Return int share() { return 10 / a[0]; }
    }
    static final class Thief {
        @Override public boolean equals(Object o) { if (o instanceof int[]) ((int[]) o)[0] = 0; return false; }
    }
    public static void main(String[] args) { Cell c = new Cell(); Arrays.asList(new Thief()).contains(c); c.share(); }
}
