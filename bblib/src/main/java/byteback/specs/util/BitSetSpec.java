package byteback.specs.util;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Facts.Kept.ELEMENTS;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import byteback.specs.Facts.UnlessExtended;
import byteback.specs.Model;
import byteback.specs.lang.Results;
import java.util.BitSet;

@Attach(BitSet.class)
@UnlessExtended(BitSet.class)
abstract class BitSetSpec extends Results {
    static final int LARGEST = 1 << 30;

    @Pure @Reads({}) static native boolean bitIn(Object state, int index);
    @Pure static boolean bitOf(Object bits, int index) { return bitIn(((Model) bits).state, index); }

    @Predicate boolean becomes(int from, int to, boolean value) {
        int k = integer();
        return forall(k, implies(k >= 0, bitOf(this, k) == (from <= k & k < to ? value : old(bitOf(this, k)))));
    }

    @Predicate boolean noneFrom(int from, int to, boolean value) {
        int k = integer();
        return forall(k, implies(from <= k & k <= to, bitOf(this, k) != value));
    }

    @Return @Modifies("state") @Ensure("empty") BitSetSpec() {}
    @Return @Modifies("state") @Ensure("empty") abstract void clear();
    @Predicate boolean empty() { return noneFrom(0, Integer.MAX_VALUE, true); }

    @Return(when = "natural") @Modifies("state") @Ensure("empty") BitSetSpec(int size) {}
    @Predicate boolean empty(int size) { return empty(); }

    @Pure @Reads("state") @Return(when = "natural") boolean get(int index) { return bitOf(this, index); }

    @Return(when = "natural") @Modifies("state") @Ensure("raised") abstract void set(int index);
    @Predicate boolean raised(int index) { return assigned(index, true); }

    @Return(when = "natural") @Modifies("state") @Ensure("cleared") abstract void clear(int index);
    @Predicate boolean cleared(int index) { return assigned(index, false); }

    @Return(when = "natural") @Modifies("state") @Ensure("flipped") abstract void flip(int index);
    @Predicate boolean flipped(int index) { return assigned(index, !old(bitOf(this, index))); }

    @Return(when = "natural") @Modifies("state") @Ensure("assigned") abstract void set(int index, boolean value);
    @Predicate static boolean natural(int index, boolean value) { return index >= 0; }
    @Predicate boolean assigned(int index, boolean value) {
        int k = integer();
        return forall(k, implies(k >= 0, bitOf(this, k) == (k == index ? value : old(bitOf(this, k)))));
    }

    @Return(when = "range") @Modifies("state") @Ensure("raised") abstract void set(int from, int to);
    @Predicate static boolean range(int from, int to) { return 0 <= from & from <= to & to <= LARGEST; }
    @Predicate boolean raised(int from, int to) { return becomes(from, to, true) | !range(from, to); }

    @Pure @Reads("state") @Return(when = "natural") @Ensure("nextSet") abstract int nextSetBit(int from);
    @Predicate boolean nextSet(int from, int result) {
        return noneFrom(from, result < 0 ? Integer.MAX_VALUE : result - 1, true)
            & (result == -1 | from <= result & bitOf(this, result)) | from < 0;
    }

    @Pure @Reads("state") @Return(when = "natural") abstract int nextClearBit(int from);
    @Pure @Reads("state") @Return abstract int cardinality();
    @Pure @Reads("state") @Return abstract int length();
    @Pure @Reads("state") @Return abstract boolean isEmpty();

    @Keeps(ELEMENTS) @Return(when = "given") @Modifies("state") abstract void and(BitSet other);
    @Keeps(ELEMENTS) @Return(when = "given") @Modifies("state") abstract void or(BitSet other);
    @Keeps(ELEMENTS) @Return(when = "given") @Modifies("state") abstract void andNot(BitSet other);
}
