package byteback.specs.util;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Binding.longInteger;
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
import static byteback.specs.Containers.holdsPlain;
import static byteback.specs.Containers.isForeign;
import static byteback.specs.Containers.isGrowableList;
import static byteback.specs.Containers.isHashTable;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.isKeyed;
import static byteback.specs.Containers.isMutableSequence;
import static byteback.specs.Containers.isSorted;
import static byteback.specs.Containers.isTable;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Containers.lacksNull;
import static byteback.specs.Containers.ownsContents;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Containers.takesItem;
import static byteback.specs.Containers.takesKey;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.indexIn;
import static byteback.specs.Declared.areStrings;
import static byteback.specs.Declared.fitInto;
import static byteback.specs.Entries.givesIn;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.key;
import static byteback.specs.Views.behind;
import static byteback.specs.Views.isFixedSize;
import static byteback.specs.Views.rootOf;
import static byteback.specs.Views.stateOf;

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
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.Vector;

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

    /** In a specification, a search for null has an answer even where the call would throw. */
    @Keyed(0) @Pure @Return(when = "searchable") @Modifies(value = {}, when = "searchable") @Ensure("held")
    boolean contains(Object item) {
        return item == null ? holds(this, null) : canLookUp(this, item) ? holds(this, item) : foreignHolds(this, item);
    }
    @Predicate boolean held(Object item, boolean result) {
        return implies(canLookUp(this, item), result == holds(this, item));
    }

    @Keyed(0) @Keeps(ELEMENTS) @Return(when = "accepts") @Modifies(value = "contents", when = "accepts")
    @Raise(exception = UnsupportedOperationException.class, when = "unmodifiable")
    @Ensure("appended") @Ensure("included") @Ensure("queued")
    abstract boolean add(Object item);
    @Predicate boolean unmodifiable(Object item) {
        return rejectsChanges(this) | isForeign(this) & isFixedSize(this);
    }
    @Predicate boolean accepts(Object item) {
        return takesItem(this, item) | takesKey(this, item) | HeapModel.takes(this, item);
    }
    @Predicate boolean appended(Object item, boolean result, Throwable thrown) {
        return implies(isMutableSequence(this) & isVoid(thrown),
            result & isInsertion(contents, old(contents), count(old(contents)), item));
    }
    @Predicate boolean included(Object item, boolean result) {
        return implies(takesKey(this, item),
            result != has(old(contents), key(item)) & changesKey(contents, old(contents), key(item), true)
                & keepsObjects(contents, old(contents), result, item));
    }
    @Predicate boolean queued(Object item, boolean result) {
        return implies(HeapModel.takes(this, item), result & HeapModel.isPush(contents, old(contents), item));
    }

    @Keyed(0) @Keeps(ELEMENTS) @Return(when = "removable") @Modifies(value = "contents", when = "removable")
    @Ensure("takenOut") @Ensure("excluded")
    abstract boolean remove(Object item);
    @Predicate boolean removable(Object item) {
        return isMutableSequence(this) & isPlain(item) | isTable(this) & canLookUp(this, item);
    }
    @Predicate boolean takenOut(Object item, boolean result) {
        int index = indexIn(old(contents), item);
        // A Vector breaks its iterators in any case.
        boolean untouched = isGrowableList(this) || !((Object) this instanceof Vector) ? contents == old(contents)
            : count(contents) == count(old(contents)) & isShift(contents, old(contents), 0, 0);
        return implies(isMutableSequence(this) & isPlain(item),
            result == index >= 0 & (result ? isRemoval(contents, old(contents), index) : untouched));
    }
    @Predicate boolean excluded(Object item, boolean result) {
        return implies(isTable(this) & canLookUp(this, item),
            result == has(old(contents), key(item)) & changesKey(contents, old(contents), key(item), false)
                & keepsObjects(contents, old(contents), false, null));
    }

    @Keeps(ELEMENTS) @Return(when = "addable") @Modifies(value = "contents", when = "addable")
    @Ensure("extended") @Ensure("united")
    abstract boolean addAll(Collection<?> other);
    @Predicate boolean addable(Collection<?> other) { return canAppend(this, other) | canUnite(this, other); }
    @Predicate boolean extended(Collection<?> other, boolean result) {
        int k = integer();
        int start = count(old(contents));
        Object now = contents;
        return implies(old(canAppend(this, other)), count(now) - start == old(sizeOf(other))
            & result == count(now) > start & forall(k, implies(0 <= k & k < start, at(now, k) == at(old(contents), k)))
            & wasCopied(now, start, other));
    }
    @Predicate boolean united(Collection<?> other, boolean result) {
        Object now = contents;
        return implies(old(canUnite(this, other)),
            result == count(now) > count(old(contents)) & wasUnited(now, old(contents), other));
    }

    @Pure static boolean canAppend(Object list, Object other) {
        return isGrowableList(list) & isUsable(other) & (ownsContents(other) | behind(other) != list) & other != list;
    }

    @Pure static boolean canUnite(Object set, Object other) {
        return set instanceof HashSet & isUsable(other) & holdsPlain(other) & rootOf(other) != set;
    }

    @Keeps(ELEMENTS) @Return(when = "comparable") @Modifies(value = {}, when = "comparable") @Ensure("covered")
    @Pure abstract boolean containsAll(Collection<?> other);
    @Predicate boolean comparable(Collection<?> other) {
        return isUsable(other) & holdsPlain(other) & canAsk(this, other);
    }

    /** Whether {@code c} can be searched for each of the plain items. */
    @Pure static boolean canAsk(Object c, Object items) {
        return isMutableSequence(c) | isHashTable(c) | lacksNull(items)
            & (ownsContents(c) & !isSorted(c) | isIntact(c) & areStrings(c) & areStrings(items));
    }
    @Predicate boolean covered(Collection<?> other, boolean result) {
        int k = integer();
        return implies(comparable(other) & isKeyed(this),
            result == forall(k, implies(0 <= k & k < sizeOf(other), holds(this, elementOf(other, k)))));
    }

    @Keeps(ELEMENTS) @Return(when = "siftable") @Modifies(value = "contents", when = "siftable") @Ensure("without")
    abstract boolean removeAll(Collection<?> other);

    @Keeps(ELEMENTS) @Return(when = "siftable") @Modifies(value = "contents", when = "siftable") @Ensure("within")
    abstract boolean retainAll(Collection<?> other);

    /** Either collection may be asked for the elements of the other. */
    @Predicate boolean siftable(Collection<?> other) {
        Object self = this;
        return (isGrowableList(self) | self instanceof HashSet) & holdsPlain(self)
            & isUsable(other) & holdsPlain(other) & rootOf(other) != self & canAsk(other, self);
    }
    @Predicate boolean without(Collection<?> other, boolean result) {
        return implies(old(siftable(other)), wasSifted(contents, this, other, false, result));
    }
    @Predicate boolean within(Collection<?> other, boolean result) {
        return implies(old(siftable(other)), wasSifted(contents, this, other, true, result));
    }

    @Pure static boolean wasSifted(Object now, Object c, Object other, boolean keepsShared, boolean changed) {
        return old(isSifted(now, c, other, keepsShared, changed));
    }

    @Pure static boolean isSifted(Object now, Object c, Object other, boolean keepsShared, boolean changed) {
        long k = longInteger();
        Object before = contentsOf(c);
        return count(now) <= count(before) & changed == count(now) < count(before)
            & implies(isGrowableList(c), isDrawnFrom(now, before)) & implies(isHashTable(c), isSubset(now, before))
            & implies(isHashTable(c) & other instanceof Set & isKeyed(other),
                forall(k, has(now, k) == (has(before, k) & has(stateOf(other), k) == keepsShared)));
    }

    @Keeps(ELEMENTS)
    @Return(when = "intact") @Modifies(value = {}, when = "known") @Ensure("copied") abstract Object[] toArray();
    @Predicate boolean copied(Object[] result, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown) & holderOf(this) != null, result != null & result.length == sizeOf(this)
            & implies(result.length > 0, isFresh(result))
            & forall(k, implies(0 <= k & k < result.length, givesIn(result, this, k, result[k]))));
    }

    /** The usual call passes an empty array, for its class. */
    @Return(when = "storable") @Modifies(value = {}, when = "storable") @Ensure("copiedAs")
    abstract Object[] toArray(Object[] kind);
    @Predicate boolean storable(Object[] kind) {
        return kind != null & kind.length == 0 & isIntact(this)
            & ((Object) kind.getClass() == Object[].class | fitInto(this, kind.getClass()));
    }
    @Predicate boolean copiedAs(Object[] kind, Object[] result, Throwable thrown) {
        return implies(storable(kind), copied(result, thrown) & result.getClass() == kind.getClass());
    }
}
