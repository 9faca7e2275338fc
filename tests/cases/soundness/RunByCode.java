// flags: --strict
package soundness;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Quantifier.*;

import java.util.function.IntSupplier;

/** Attempts to have a pure method run without its being verified as code. */
public class RunByCode {
    static final class Ratio implements Comparable<Ratio> {
        int above, below;

        // The library calls it, and it breaks for below = 0.
        // verdict: Ratio.hashCode failed
        @Override @Pure public int hashCode() { return above / below; }

        @Override @Pure public int compareTo(Ratio other) { return share(); }

        // Likewise, by way of the bridge and `compareTo`.
        // verdict: Ratio.share failed
        @Pure int share() { return above / below; }

        // verdict: Ratio.unused trivial
        @Pure int unused() { return above / below; }

        @Pure int badReferenced() { return above / below; }

        IntSupplier later() { return this::badReferenced; }

        void check() { assertion(unused() == unused()); }
    }

    static class Base {
        int count;

        // Breaks for count = 0, when an Heir is given to the library.
        // verdict: Base.getAsInt failed
        @Pure public int getAsInt() { return 1 / count; }
    }

    static final class Heir extends Base implements IntSupplier {}

    interface Rule<T> { boolean illHolds(T value); }

    static final class Positive implements Rule<int[]> {
        // A caller of the interface's method runs it, through a bridge.
        // verdict: Rule.illHolds trivial
        @Override @Pure public boolean illHolds(int[] a) {
            int k = integer();
            return forall(k, a[k] > 0);
        }
    }

    @Pure static boolean allPositive(int[] a) {
        int k = integer();
        return forall(k, a[k] > 0);
    }

    static boolean illWithoutContract(int[] a) { return allPositive(a); }

    static void okInSpecification(int[] a) { assertion(allPositive(a) == allPositive(a)); }
}
