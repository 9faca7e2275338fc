package byteback.specs.util;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Containers.isForeign;
import static byteback.specs.Containers.isFrozen;
import static byteback.specs.Containers.isReadOnly;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.valueAt;

import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.specs.Model;

/** How contents change. Each quantifier mentions the new contents once, which keeps the solver from looping. */
abstract class ContainerModel extends Model {
    @Pure static boolean isInsertion(Object now, Object before, int index, Object item) {
        int k = integer();
        return count(now) - 1 == count(before) & at(now, index) == item
            & forall(k, implies(0 <= k & k < index, at(now, k) == at(before, k)))
            & implies(index < count(before), isShift(now, before, index + 1, -1));
    }

    @Pure static boolean isRemoval(Object now, Object before, int index) {
        int k = integer();
        return count(now) == count(before) - 1 & forall(k, implies(0 <= k & k < index, at(now, k) == at(before, k)))
            & implies(index < count(now), isShift(now, before, index, 1));
    }

    /** Whether each element from {@code from} on is the one that stood {@code distance} further. */
    @Pure static boolean isShift(Object now, Object before, int from, int distance) {
        int k = integer();
        return forall(k, implies(from <= k & k < count(now), at(now, k) == at(before, k + distance)));
    }

    /** Whether the key is now there or not, as given, and the other keys are as they were. */
    @Pure static boolean changesKey(Object now, Object before, long key, boolean there) {
        long k = longInteger();
        return has(now, key) == there
            & count(now) - count(before) == (has(before, key) == there ? 0 : there ? 1 : -1)
            & forall(k, implies(k != key, has(now, k) == has(before, k)));
    }

    @Pure static boolean keepsOtherValues(Object now, Object before, long key) {
        long k = longInteger();
        return forall(k, implies(k != key, valueAt(now, k) == valueAt(before, k)));
    }

    @Pure static boolean rejectsChanges(Object c) { return isForeign(c) & (isFrozen(c) | isReadOnly(c)); }

    @Predicate static boolean natural(int capacity) { return capacity >= 0; }
    @Predicate static boolean negative(int capacity) { return capacity < 0; }
    @Predicate boolean startsEmpty() { return count(contents) == 0; }
    @Predicate boolean startsEmpty(int capacity, Throwable thrown) {
        return implies(isVoid(thrown), count(contents) == 0);
    }
}
