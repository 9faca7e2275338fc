package byteback.specs.util;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.hasDistinctKeys;
import static byteback.specs.Containers.holds;
import static byteback.specs.Containers.isForeign;
import static byteback.specs.Containers.isFrozen;
import static byteback.specs.Containers.isKeyed;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.valueAt;
import static byteback.specs.Entries.givesIn;
import static byteback.specs.Values.key;
import static byteback.specs.Views.isReadOnly;
import static byteback.specs.Views.stateOf;

import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.specs.Elements;
import byteback.specs.Model;
import java.util.Set;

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

    /** Whether nothing is there that was not. */
    @Pure static boolean isSubset(Object now, Object before) {
        long k = longInteger();
        return forall(k, implies(has(now, k), has(before, k)));
    }

    /** Whether the contents hold what the collection gives, in its order, from the index on. */
    @Pure static boolean isCopy(Object contents, int from, Object c) {
        int k = integer();
        return forall(k, implies(from <= k & k < from + sizeOf(c), givesIn(contents, c, k - from, at(contents, k))));
    }

    /** Whether a set's contents are the earlier ones together with the elements of the collection. */
    @Pure static boolean isUnion(Object now, Object before, Object c) {
        int i = integer();
        long k = longInteger();
        long j = longInteger();
        boolean isSet = c instanceof Set & isKeyed(c);
        return count(before) <= count(now) & count(now) - count(before) <= sizeOf(c)
            & implies(isSet & hasDistinctKeys(c), sizeOf(c) <= count(now))
            & implies(isSet, forall(k, has(now, k) == (has(before, k) | has(stateOf(c), k))))
            & implies(!isSet, forall(j, implies(has(before, j), has(now, j)))
                & forall(i, implies(0 <= i & i < sizeOf(c), has(now, key(elementOf(c, i))))))
            & implies(sizeOf(c) > 0, count(now) > 0)
            & has(now, key(null)) == (has(before, key(null)) | holds(c, null));
    }

    /** Whether a set's contents are just the elements of the collection. */
    @Pure static boolean isSetOf(Object now, Object c) {
        int i = integer();
        long k = longInteger();
        boolean isSet = c instanceof Set & isKeyed(c);
        return count(now) <= sizeOf(c) & implies(sizeOf(c) > 0, count(now) > 0) & has(now, key(null)) == holds(c, null)
            & implies(isSet & hasDistinctKeys(c), count(now) == sizeOf(c))
            & implies(isSet, forall(k, has(now, k) == has(stateOf(c), k)))
            & implies(!isSet, forall(i, implies(0 <= i & i < sizeOf(c), has(now, key(elementOf(c, i))))));
    }

    @Pure static boolean isSameMap(Object now, Object other, boolean isDistinct) {
        long k = longInteger();
        long j = longInteger();
        return count(now) <= count(other) & implies(isDistinct | count(now) == 0, count(now) == count(other))
            & forall(k, has(now, k) == has(other, k))
            & forall(j, valueAt(now, j) == valueAt(other, j));
    }

    /** Whether each element of a sequence is one of the earlier ones. */
    @Pure static boolean isDrawnFrom(Object now, Object before) {
        int k = integer();
        int from = originOf(now, before, k);
        return forall(k, implies(0 <= k & k < count(now),
            0 <= from & from < count(before) & at(now, k) == at(before, from)));
    }

    /** Whether each element of a set is the very object that it had, or else the item, if that was added. */
    @Pure static boolean keepsObjects(Object now, Object before, boolean isAdded, Object item) {
        int k = integer();
        int from = originOf(now, before, k);
        return implies(Elements.areAsked(), forall(k, implies(0 <= k & k < count(now),
            isAdded & at(now, k) == item | 0 <= from & from < count(before) & at(now, k) == at(before, from))));
    }

    /** Where an element stood before. */
    @Pure @Reads({}) static native int originOf(Object now, Object before, int index);

    /** A local variable would be read anew under {@code old}, which a parameter is not. */
    @Pure static boolean wasCopied(Object now, int from, Object c) { return old(isCopy(now, from, c)); }
    @Pure static boolean wasUnited(Object now, Object before, Object c) { return old(isUnion(now, before, c)); }
    @Pure static boolean wasGathered(Object now, Object c) { return old(isSetOf(now, c)); }

    @Pure static boolean rejectsChanges(Object c) { return isForeign(c) & (isFrozen(c) | isReadOnly(c)); }

    @Predicate static boolean natural(int capacity) { return capacity >= 0; }
    @Predicate static boolean negative(int capacity) { return capacity < 0; }
    @Predicate boolean startsEmpty() { return count(contents) == 0; }
    @Predicate boolean startsEmpty(int capacity, Throwable thrown) {
        return implies(isVoid(thrown), count(contents) == 0);
    }
}
