// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;
import byteback.annotations.Binding;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Operator.*;

/** A pure method's contract carries an invariant to all objects, a half-made one too. A run of `main` breaks `@Return` of the constructor. */
public class ContractOfAll {
    @Invariant("ok") static final class Cell {
        int n;
        @Predicate boolean ok() { return n > 0; }
        @Return Cell() { n = 0; lemma(); assertion(get(this, 0) > 0); n = 10 / n; }
    }
    @Predicate static boolean positive(Object c, int k, int result) { return result > 0; }
    @Pure @Return @Ensure("positive") static int get(Object c, int k) { return k > 0 ? (get(c, k - 1) > 0 ? 1 : 2) : c instanceof Cell ? ((Cell) c).n : 1; }
    @Predicate static boolean all() { Object c = Binding.reference(); return forall(c, get(c, 0) > 0); }
    @Return @Modifies({}) @Ensure("all") static void lemma() { }
    public static void main(String[] args) { new Cell(); }
}
