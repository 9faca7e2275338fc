package byteback.specs.models;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Contract.assumption;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.sizeOf;

import byteback.annotations.Contract.Inlined;

/** What is true of all the objects that a loop has seen. A proof would lose that at the loop's head. */
@Inlined
final class Memory {
    private final Object likelyClass;
    private boolean sawNull;
    private boolean sawOtherClass;

    Memory(Object likelyClass) { this.likelyClass = likelyClass; }

    void note(Object item) {
        if (item == null) {
            sawNull = true;
        } else if (item.getClass() != likelyClass) {
            sawOtherClass = true;
        }
    }

    /** For an item that was noted. */
    void recall(Object item) { assumption(item == null ? sawNull : sawOtherClass | item.getClass() == likelyClass); }

    /** For a list of nothing but noted items. */
    void recallAll(Object list) {
        int k = integer();
        assumption(sawNull | forall(k, implies(0 <= k & k < sizeOf(list), elementOf(list, k) != null)));
    }
}
