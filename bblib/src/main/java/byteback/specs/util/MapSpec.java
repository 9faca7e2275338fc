package byteback.specs.util;

import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.canLookUp;
import static byteback.specs.Containers.foreignHolds;
import static byteback.specs.Containers.foreignHoldsValue;
import static byteback.specs.Containers.foreignLookUp;
import static byteback.specs.Containers.hasDistinctKeys;
import static byteback.specs.Containers.holdsNullValue;
import static byteback.specs.Containers.holdsPlain;
import static byteback.specs.Containers.isConcurrent;
import static byteback.specs.Containers.isForeign;
import static byteback.specs.Containers.isFrozen;
import static byteback.specs.Containers.isHashTable;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.isOrderly;
import static byteback.specs.Containers.isSequence;
import static byteback.specs.Containers.isTable;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Containers.lookUp;
import static byteback.specs.Containers.ownsContents;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Containers.takesKey;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.shapeOf;
import static byteback.specs.Contents.valueAt;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Facts.Kept.ENTRY_VIEW;
import static byteback.specs.Facts.Kept.VIEW;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.key;
import static byteback.specs.Views.behind;
import static byteback.specs.Views.followsTable;
import static byteback.specs.Views.isOverArray;
import static byteback.specs.Views.isOverridden;
import static byteback.specs.Views.isSteady;
import static byteback.specs.Views.isSuspect;
import static byteback.specs.Views.mirrors;
import static byteback.specs.Views.rootOf;
import static byteback.specs.Views.stateOf;
import static byteback.specs.Views.tableIn;
import static byteback.specs.Views.viewsEntries;
import static byteback.specs.Views.viewsValues;
import static byteback.specs.Views.writesThrough;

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
import byteback.specs.Facts.Lookup;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

@Attach(Map.class)
@Interwoven
abstract class MapSpec extends SizedModel {
    @Pure @Reads("contents") @Return(when = "intact") @Modifies(value = {}, when = "known") @Ensure("counted")
    abstract int size();

    @Pure @Reads("contents") @Return(when = "intact") @Modifies(value = {}, when = "known") @Ensure("empty")
    abstract boolean isEmpty();

    @Return(when = "mutable") @Modifies(value = "contents", when = "mutable") @Ensure("cleared")
    abstract void clear();

    /** In a specification, a search for null has an answer even where the call would throw. */
    @Keyed(0) @Pure @Return(when = "searchable") @Modifies(value = {}, when = "searchable") @Ensure("held")
    boolean containsKey(Object key) {
        return key == null ? has(stateOf(this), key(null))
            : canLookUp(this, key) ? has(stateOf(this), key(key)) : foreignHolds(this, key);
    }
    @Predicate boolean held(Object key, boolean result) {
        return implies(canLookUp(this, key), result == has(stateOf(this), key(key)));
    }

    @Keyed(0) @Keeps(ELEMENTS)
    @Pure @Return(when = "searchable") @Modifies(value = {}, when = "searchable") @Ensure("found") @Lookup
    Object get(Object key) { return canLookUp(this, key) ? lookUp(this, key, null) : foreignLookUp(this, key, null); }
    @Predicate boolean found(Object key, Object result) {
        return implies(canLookUp(this, key), result == lookUp(this, key, null) & mayHold(this, key, result));
    }

    @Keyed(0) @Keeps(ELEMENTS)
    @Pure @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("foundOrDefault") @Lookup
    Object getOrDefault(Object key, Object otherwise) {
        return canLookUp(this, key) ? lookUp(this, key, otherwise) : foreignLookUp(this, key, otherwise);
    }
    @Predicate boolean readable(Object key, Object otherwise) { return canLookUp(this, key); }
    @Predicate boolean foundOrDefault(Object key, Object otherwise, Object result) {
        return implies(canLookUp(this, key), result == lookUp(this, key, otherwise) & mayHold(this, key, result));
    }

    @Pure static boolean mayHold(Object map, Object key, Object value) {
        return implies(isConcurrent(map) & has(contentsOf(map), key(key)), value != null);
    }

    @Keeps(ELEMENTS) @Pure @Return(when = "scannable") @Modifies(value = {}, when = "scannable") @Ensure("occupied")
    boolean containsValue(Object value) {
        return value == null ? holdsNullValue(this) : foreignHoldsValue(this, value);
    }
    @Predicate boolean scannable(Object value) {
        // Guava's map of one entry asks its own value.
        return isPlain(value)
            & (isHashTable(this) | value != null & ownsContents(this) & (!isFrozen(this) | count(contents) != 1));
    }
    @Predicate boolean occupied(Object value, boolean result) {
        return implies(scannable(value), implies(result, count(contents) > 0)
            & implies(value == null, result == holdsNullValue(this)));
    }

    @Pure static boolean canPut(Object map, Object key, Object value) {
        return takesKey(map, key) & (value != null | !isConcurrent(map));
    }

    /** Replacing a value breaks no iterator, unless the map is in access order. */
    @Pure static boolean isPut(Object map, Object now, Object before, long key, Object value) {
        return changesKey(now, before, key, true) & valueAt(now, key) == value & keepsOtherValues(now, before, key)
            & implies(has(before, key) & isOrderly(map), shapeOf(now) == shapeOf(before));
    }

    @Keyed(0) @Keeps(ELEMENTS) @Return(when = "writable") @Modifies(value = "contents", when = "writable")
    @Ensure("stored") @Raise(exception = UnsupportedOperationException.class, when = "unmodifiable")
    abstract Object put(Object key, Object value);
    @Predicate boolean writable(Object key, Object value) { return canPut(this, key, value); }
    @Predicate boolean unmodifiable(Object key, Object value) { return rejectsChanges(this); }
    @Predicate boolean stored(Object key, Object value, Object result) {
        return implies(canPut(this, key, value),
            result == old(lookUp(this, key, null)) & isPut(this, contents, old(contents), key(key), value));
    }

    @Keyed(0) @Keeps(ELEMENTS)
    @Return(when = "writable") @Modifies(value = "contents", when = "writable") @Ensure("storedIfAbsent")
    abstract Object putIfAbsent(Object key, Object value);
    @Predicate boolean storedIfAbsent(Object key, Object value, Object result) {
        return implies(canPut(this, key, value), result == old(lookUp(this, key, null))
            & isPut(this, contents, old(contents), key(key), result == null ? value : result));
    }

    @Keyed(0) @Keeps(ELEMENTS)
    @Return(when = "writable") @Modifies(value = "contents", when = "writable") @Ensure("storedIfPresent")
    abstract Object replace(Object key, Object value);
    @Predicate boolean storedIfPresent(Object key, Object value, Object result) {
        return implies(canPut(this, key, value), result == old(lookUp(this, key, null))
            & (has(old(contents), key(key)) ? isPut(this, contents, old(contents), key(key), value)
                : isConcurrent(this) ? isLeftAlone(key) : contents == old(contents)));
    }
    /** The models of {@code compute} and its like must notice the attempt, at which the real ones may throw. */
    @Predicate boolean isLeftAlone(Object key) {
        return changesKey(contents, old(contents), key(key), false)
            & keepsOtherValues(contents, old(contents), key(key));
    }

    @Keyed(0) @Keeps(ELEMENTS)
    @Return(when = "removable") @Modifies(value = "contents", when = "removable") @Ensure("removed")
    abstract Object remove(Object key);
    @Predicate boolean removable(Object key) { return isTable(this) & canLookUp(this, key); }
    @Predicate boolean removed(Object key, Object result) {
        return implies(removable(key), result == old(lookUp(this, key, null))
            & changesKey(contents, old(contents), key(key), false)
            & keepsOtherValues(contents, old(contents), key(key)));
    }

    @Keeps(ELEMENTS) @Return(when = "mergeable") @Modifies(value = "contents", when = "mergeable") @Ensure("merged")
    abstract void putAll(Map<?, ?> other);
    @Predicate boolean mergeable(Map<?, ?> other) {
        return (Object) this instanceof HashMap & isUsable(other) & holdsPlain(other) & rootOf(other) != this;
    }
    @Predicate boolean merged(Map<?, ?> other) {
        long k = longInteger();
        long j = longInteger();
        Object before = old(contents);
        Object added = old(stateOf(other));
        return implies(old(mergeable(other)), count(before) <= count(contents)
            & implies(hasDistinctKeys(other), count(added) <= count(contents))
            & count(contents) - count(before) <= count(added)
            & forall(k, has(contents, k) == (has(before, k) | has(added, k)))
            & forall(j, implies(has(contents, j), valueAt(contents, j) == valueAt(has(added, j) ? added : before, j))));
    }

    /** An empty map that never changes may give the one empty set. The values of Guava's maps are lists. */
    @Pure static boolean shows(Object view, Object map, boolean isOfKind) {
        boolean isOwn = behind(view) == rootOf(map) & isSteady(view) & !isSuspect(view) & !isOverArray(view)
            & implies(isTable(map), writesThrough(view)) & isOfKind;
        return implies(isIntact(map), view != null & implies(isOrderly(map), isForeign(view)
            & (!isSequence(view) | viewsValues(view) & isForeign(rootOf(map)))
            & !isOverridden(view) & sizeOf(view) == sizeOf(map)
            & (isFrozen(view) ? sizeOf(map) == 0 & isForeign(map) : isOwn)));
    }

    @Pure static boolean projects(Object view, Object map) {
        return tableIn(stateOf(view)) == stateOf(map) & implies(isTable(map), followsTable(view));
    }

    @Keeps(VIEW) @Return(when = "intact") @Modifies(value = {}, when = "intact") @Ensure("keys")
    abstract Set<?> keySet();
    @Predicate boolean keys(Set<?> result) {
        return shows(result, this, stateOf(result) == stateOf(this) & implies(isTable(this), mirrors(result)));
    }

    @Keeps(VIEW) @Return(when = "intact") @Modifies(value = {}, when = "intact") @Ensure("mapped")
    abstract Collection<?> values();
    @Predicate boolean mapped(Collection<?> result) {
        return shows(result, this, viewsValues(result) & projects(result, this));
    }

    @Keeps(ENTRY_VIEW) @Return(when = "intact") @Modifies(value = {}, when = "intact") @Ensure("entries")
    abstract Set<?> entrySet();
    @Predicate boolean entries(Set<?> result) {
        return shows(result, this, viewsEntries(result) & projects(result, this));
    }
}
