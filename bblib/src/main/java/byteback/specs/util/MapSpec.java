package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.canLookUp;
import static byteback.specs.Containers.entryKey;
import static byteback.specs.Containers.entryValue;
import static byteback.specs.Containers.foreignHolds;
import static byteback.specs.Containers.foreignLookUp;
import static byteback.specs.Containers.holds;
import static byteback.specs.Containers.isNode;
import static byteback.specs.Containers.isSequence;
import static byteback.specs.Containers.lookUp;
import static byteback.specs.Containers.mapOf;
import static byteback.specs.Containers.ownsContents;
import static byteback.specs.Containers.viewsEntries;
import static byteback.specs.Containers.viewsKeys;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.valueAt;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Facts.Kept.ENTRY_VIEW;
import static byteback.specs.Facts.Kept.VIEW;
import static byteback.specs.Values.isPlain;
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

    @Pure @Return(when = "searchable") @Modifies(value = {}, when = "searchable") @Ensure("held")
    @Keyed(0)
    boolean containsKey(Object key) { return canLookUp(this, key) ? holds(this, key) : foreignHolds(this, key); }

    @Keeps(ELEMENTS)
    @Pure @Return(when = "searchable") @Modifies(value = {}, when = "searchable") @Ensure("found") @Lookup
    @Keyed(0)
    Object get(Object key) { return canLookUp(this, key) ? lookUp(this, key, null) : foreignLookUp(this, key, null); }
    @Predicate boolean found(Object key, Object result) {
        return implies(canLookUp(this, key), result == lookUp(this, key, null));
    }

    @Keeps(ELEMENTS)
    @Pure @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("foundOrDefault") @Lookup
    @Keyed(0)
    Object getOrDefault(Object key, Object otherwise) {
        return canLookUp(this, key) ? lookUp(this, key, otherwise) : foreignLookUp(this, key, otherwise);
    }
    @Predicate boolean readable(Object key, Object otherwise) { return canLookUp(this, key); }
    @Predicate boolean foundOrDefault(Object key, Object otherwise, Object result) {
        return implies(canLookUp(this, key), result == lookUp(this, key, otherwise));
    }

    @Keeps(ELEMENTS) @Return(when = "searchable") @Modifies(value = {}, when = "searchable") @Ensure("occupied")
    abstract boolean containsValue(Object value);
    @Predicate boolean occupied(Object value, boolean result) {
        return implies(canLookUp(this, value) & result, count(contents) > 0);
    }

    @Pure static boolean canChange(Object map, Object key) { return map instanceof HashMap & isPlain(key); }

    @Pure static boolean isPut(Object now, Object before, long key, Object value) {
        return changesKey(now, before, key, true) & valueAt(now, key) == value & keepsOtherValues(now, before, key);
    }

    @Keeps(ELEMENTS) @Return(when = "writable") @Modifies(value = "contents", when = "writable") @Ensure("stored")
    @Raise(exception = UnsupportedOperationException.class, when = "unmodifiable")
    @Keyed(0)
    abstract Object put(Object key, Object value);
    @Predicate boolean writable(Object key, Object value) { return canChange(this, key); }
    @Predicate boolean unmodifiable(Object key, Object value) { return rejectsChanges(this); }
    @Predicate boolean stored(Object key, Object value, Object result) {
        return implies(canChange(this, key),
            result == old(lookUp(this, key, null)) & isPut(contents, old(contents), key(key), value));
    }

    @Keeps(ELEMENTS)
    @Return(when = "writable") @Modifies(value = "contents", when = "writable") @Ensure("storedIfAbsent")
    @Keyed(0)
    abstract Object putIfAbsent(Object key, Object value);
    @Predicate boolean storedIfAbsent(Object key, Object value, Object result) {
        return implies(canChange(this, key), result == old(lookUp(this, key, null))
            & isPut(contents, old(contents), key(key), result == null ? value : result));
    }

    @Keeps(ELEMENTS)
    @Return(when = "writable") @Modifies(value = "contents", when = "writable") @Ensure("storedIfPresent")
    @Keyed(0)
    abstract Object replace(Object key, Object value);
    @Predicate boolean storedIfPresent(Object key, Object value, Object result) {
        return implies(canChange(this, key), result == old(lookUp(this, key, null))
            & (has(old(contents), key(key)) ? isPut(contents, old(contents), key(key), value)
                : contents == old(contents)));
    }

    @Keeps(ELEMENTS) @Return(when = "removable") @Modifies(value = "contents", when = "removable") @Ensure("removed")
    @Keyed(0)
    abstract Object remove(Object key);
    @Predicate boolean removable(Object key) { return canChange(this, key); }
    @Predicate boolean removed(Object key, Object result) {
        return implies(canChange(this, key), result == old(lookUp(this, key, null))
            & changesKey(contents, old(contents), key(key), false)
            & keepsOtherValues(contents, old(contents), key(key)));
    }

    @Predicate boolean hashed() { return (Object) this instanceof HashMap; }

    @Pure static boolean shows(Object view, Object map, boolean keys, boolean entries) {
        return implies(map instanceof HashMap, view != null & !ownsContents(view) & !isSequence(view)
            & mapOf(view) == map & viewsKeys(view) == keys & viewsEntries(view) == entries);
    }

    @Keeps(VIEW)
    @Return(when = "hashed") @Modifies(value = {}, when = "hashed") @Ensure("keys") abstract Set<?> keySet();
    @Predicate boolean keys(Set<?> result) { return shows(result, this, true, false); }

    @Keeps(VIEW)
    @Return(when = "hashed") @Modifies(value = {}, when = "hashed") @Ensure("mapped") abstract Collection<?> values();
    @Predicate boolean mapped(Collection<?> result) { return shows(result, this, false, false); }

    @Keeps(ENTRY_VIEW)
    @Return(when = "hashed") @Modifies(value = {}, when = "hashed") @Ensure("entries") abstract Set<?> entrySet();
    @Predicate boolean entries(Set<?> result) { return shows(result, this, false, true); }

    @Attach(Map.Entry.class)
    abstract static class EntrySpec {
        @Predicate boolean node() { return isNode(this); }

        @Keeps(ELEMENTS)
        @Pure @Return(when = "node") @Modifies(value = {}, when = "node") @Ensure("keyed") abstract Object getKey();
        @Predicate boolean keyed(Object result) { return implies(isNode(this), result == entryKey(this)); }

        @Keeps(ELEMENTS)
        @Pure @Return(when = "node") @Modifies(value = {}, when = "node") @Ensure("valued") abstract Object getValue();
        @Predicate boolean valued(Object result) { return implies(isNode(this), result == entryValue(this)); }
    }
}
