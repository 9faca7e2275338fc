package byteback.specs.util;

import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.isFrozen;
import static byteback.specs.Containers.isOrderly;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.shapeOf;
import static byteback.specs.Contents.valueAt;
import static byteback.specs.Entries.entryKey;
import static byteback.specs.Entries.entryValue;
import static byteback.specs.Entries.isAttached;
import static byteback.specs.Entries.isNode;
import static byteback.specs.Entries.isOnlyKey;
import static byteback.specs.Entries.isReadable;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.key;
import static byteback.specs.Views.behind;
import static byteback.specs.Views.isFit;
import static byteback.specs.Views.isOverridden;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.AbstractMap;
import java.util.Map;

final class EntrySpecs {
    private EntrySpecs() {}

    @Pure static boolean isPair(Object entry, Object key, Object value) {
        return entry != null & isFrozen(entry) & !isOverridden(entry)
            & entryKey(entry) == key & entryValue(entry) == value;
    }

    @Attach(Map.Entry.class)
    abstract static class EntrySpec extends ContainerModel {
        @Predicate boolean readable() { return isReadable(this); }

        @Keeps(ELEMENTS) @Pure @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("keyed")
        abstract Object getKey();
        @Predicate boolean keyed(Object result) { return implies(isReadable(this), result == entryKey(this)); }

        @Keeps(ELEMENTS) @Pure @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("valued")
        abstract Object getValue();
        @Predicate boolean valued(Object result) { return implies(isReadable(this), result == entryValue(this)); }

        @Keeps(ELEMENTS) @Return(when = "attached") @Modifies(value = "source.contents", when = "attached")
        @Ensure("stored")
        abstract Object setValue(Object value);
        @Predicate boolean attached(Object value) { return isAttached(this, shapeOf(contentsOf(source))); }
        @Predicate boolean stored(Object value, Object result) {
            Object key = old(entryKey(this));
            return implies(old(attached(value)), result == old(entryValue(this)) & isFit(this, contentsOf(source))
                & entryKey(this) == key & entryValue(this) == value
                & (isOnlyKey(key, source)
                    ? MapSpec.isPut(source, contentsOf(source), old(contentsOf(source)), key(key), value)
                    : isStoredSomewhere(source, contentsOf(source), old(contentsOf(source)), value)));
        }

        /** A map that may hold the key twice has the value under either. */
        @Pure static boolean isStoredSomewhere(Object map, Object now, Object before, Object value) {
            long k = longInteger();
            long j = longInteger();
            return count(now) == count(before) & implies(isOrderly(map), shapeOf(now) == shapeOf(before))
                & forall(k, has(now, k) == has(before, k))
                & forall(j, valueAt(now, j) == value | valueAt(now, j) == valueAt(before, j));
        }
    }

    @Attach(AbstractMap.SimpleImmutableEntry.class)
    abstract static class ImmutableEntrySpec {
        @Return @Modifies({}) @Ensure("paired") ImmutableEntrySpec(Object key, Object value) {}
        @Predicate boolean paired(Object key, Object value) {
            return isFrozen(this) & entryKey(this) == key & entryValue(this) == value;
        }
    }

    @Attach(AbstractMap.SimpleEntry.class)
    abstract static class SimpleEntrySpec extends ContainerModel {
        @Return @Modifies("contents") @Ensure("paired") SimpleEntrySpec(Object key, Object value) {}
        @Predicate boolean paired(Object key, Object value) {
            return isNode(this) & behind(this) == this & entryKey(this) == key & entryValue(this) == value;
        }
    }
}
