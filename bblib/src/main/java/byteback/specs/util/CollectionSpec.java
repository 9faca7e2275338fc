package byteback.specs.util;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.isFresh;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.canLookUp;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.foreignHolds;
import static byteback.specs.Containers.holderOf;
import static byteback.specs.Containers.holds;
import static byteback.specs.Containers.isGrowableList;
import static byteback.specs.Containers.isHashTable;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.isMutableSequence;
import static byteback.specs.Containers.isSequence;
import static byteback.specs.Containers.ownsContents;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.indexIn;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.keepsContracts;
import static byteback.specs.Values.key;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Interwoven;
import byteback.specs.Facts.Keeps;
import byteback.specs.Facts.Keyed;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;

/** A call knows only the contracts at and above its static type, so the classes' behaviour is stated up here. */
@Attach(Collection.class)
@Interwoven
abstract class CollectionSpec extends SizedModel {
    @Pure @Reads("contents") @Return(when = "intact") @Modifies(value = {}, when = "known") @Ensure("counted")
    abstract int size();

    @Pure @Reads("contents") @Return(when = "intact") @Modifies(value = {}, when = "known") @Ensure("empty")
    abstract boolean isEmpty();

    @Return(when = "mutable") @Modifies(value = "contents", when = "mutable") @Ensure("cleared")
    abstract void clear();

    @Pure @Return(when = "searchable") @Modifies(value = {}, when = "searchable") @Ensure("held")
    @Keyed(0)
    boolean contains(Object item) { return canLookUp(this, item) ? holds(this, item) : foreignHolds(this, item); }

    @Keeps(ELEMENTS) @Return(when = "accepts") @Modifies(value = "contents", when = "accepts")
    @Raise(exception = UnsupportedOperationException.class, when = "unmodifiable")
    @Ensure("appended") @Ensure("included")
    @Keyed(0)
    abstract boolean add(Object item);
    @Predicate boolean unmodifiable(Object item) { return rejectsChanges(this); }
    @Predicate boolean accepts(Object item) {
        Object self = this;
        return isGrowableList(self) | self instanceof ArrayDeque & item != null
            | self instanceof HashSet & isPlain(item);
    }
    @Predicate boolean appended(Object item, boolean result, Throwable thrown) {
        return implies(isMutableSequence(this) & isVoid(thrown),
            result & isInsertion(contents, old(contents), count(old(contents)), item));
    }
    @Predicate boolean included(Object item, boolean result) {
        return implies((Object) this instanceof HashSet & isPlain(item),
            result != has(old(contents), key(item)) & changesKey(contents, old(contents), key(item), true));
    }

    @Keeps(ELEMENTS) @Return(when = "removable") @Modifies(value = "contents", when = "removable")
    @Ensure("takenOut") @Ensure("excluded")
    @Keyed(0)
    abstract boolean remove(Object item);
    @Predicate boolean removable(Object item) { return (isMutableSequence(this) | isHashTable(this)) & isPlain(item); }
    @Predicate boolean takenOut(Object item, boolean result) {
        int index = indexIn(old(contents), item);
        return implies(isMutableSequence(this) & isPlain(item),
            result == index >= 0 & (result ? isRemoval(contents, old(contents), index) : contents == old(contents)));
    }
    @Predicate boolean excluded(Object item, boolean result) {
        return implies((Object) this instanceof HashSet & isPlain(item),
            result == has(old(contents), key(item)) & changesKey(contents, old(contents), key(item), false));
    }

    @Keeps(ELEMENTS) @Return(when = "copyable") @Modifies(value = "contents", when = "copyable") @Ensure("extended")
    abstract boolean addAll(Collection<?> other);
    @Predicate boolean copyable(Collection<?> other) { return canCopy(this, other); }
    @Predicate boolean extended(Collection<?> other, boolean result) {
        int k = integer();
        int start = count(old(contents));
        return implies(old(canCopy(this, other)), count(contents) - start == old(sizeOf(other))
            & result == count(contents) > start
            & forall(k, implies(0 <= k & k < start, at(contents, k) == at(old(contents), k)))
            & implies(isSequence(other), forall(k, implies(start <= k & k < count(contents),
                at(contents, k) == old(elementOf(other, k - start))))));
    }

    @Pure static boolean canCopy(Object list, Object other) {
        return isGrowableList(list) & other != list & keepsContracts(other)
            & (ownsContents(other) | other instanceof List) & isIntact(other);
    }

    @Keeps(ELEMENTS)
    @Return(when = "intact") @Modifies(value = {}, when = "known") @Ensure("copied") abstract Object[] toArray();
    @Predicate boolean copied(Object[] result, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown) & holderOf(this) != null, result != null & result.length == sizeOf(holderOf(this))
            & implies(result.length > 0, isFresh(result))
            & implies(isSequence(this),
                forall(k, implies(0 <= k & k < result.length, result[k] == elementOf(this, k)))));
    }
}
