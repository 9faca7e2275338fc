package byteback.specs.util;

import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.exists;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.isFresh;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.isComparableIn;
import static byteback.specs.Containers.isFrozen;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.isStandalone;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Containers.keyTypeOf;
import static byteback.specs.Containers.lacksNull;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Declared.areOrdered;
import static byteback.specs.Entries.entryKey;
import static byteback.specs.Entries.isEntryOf;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.isEnumType;
import static byteback.specs.Values.isOrdered;
import static byteback.specs.Values.key;
import static byteback.specs.Views.isOverridden;
import static byteback.specs.Views.isSuspect;
import static byteback.specs.Views.stateOf;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.CallsWhenMade;
import byteback.specs.Facts.Keeps;
import byteback.specs.Facts.Keyed;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Sorted and enum collections. Which keys they have is known, but not their order. */
final class SortedSpecs {
    private SortedSpecs() {}

    abstract static class SortedModel extends ContainerModel {
        @Predicate boolean startsSorted() { return count(contents) == 0 & !isSuspect(this) & isStandalone(this); }

        /** A copy of a sorted collection takes over its comparator only by another constructor. */
        @Pure static boolean canSort(Object other) {
            return isUsable(other) & areOrdered(other) & lacksNull(other);
        }

        @Predicate boolean readable() { return isIntact(this); }
        @Predicate boolean occupied() { return isIntact(this) & sizeOf(this) > 0; }
        @Predicate boolean vacant() { return isIntact(this) & sizeOf(this) == 0; }

        /** A comparator may take null. */
        @Pure static boolean isKeyOrNone(Object c, Object key) { return key == null | has(stateOf(c), key(key)); }

        @Predicate boolean outermost(Object result) {
            return implies(occupied(), has(stateOf(this), key(result)));
        }

        @Predicate boolean comparable(Object key) { return isIntact(this) & isComparableIn(this, key); }
        @Predicate boolean nearest(Object key, Object result) {
            return implies(comparable(key), isKeyOrNone(this, result));
        }
    }

    @Attach(TreeMap.class)
    @CallsWhenMade({"put", "putAll"})
    abstract static class TreeMapSpec extends SortedModel {
        @Return @Modifies("contents") @Ensure("startsSorted") TreeMapSpec() {}

        @Keeps(ELEMENTS) @Return(when = "sortable") @Modifies(value = "contents", when = "sortable") @Ensure("copied")
        TreeMapSpec(Map<?, ?> other) {}
        @Predicate static boolean sortable(Map<?, ?> other) { return canSort(other); }
        @Predicate boolean copied(Map<?, ?> other) {
            return !isSuspect(this) & implies(old(canSort(other)), isSameMap(contents, old(stateOf(other)), true));
        }
    }

    @Attach(TreeSet.class)
    @CallsWhenMade({"add", "addAll"})
    abstract static class TreeSetSpec extends SortedModel {
        @Return @Modifies("contents") @Ensure("startsSorted") TreeSetSpec() {}

        @Keeps(ELEMENTS) @Return(when = "sortable") @Modifies(value = "contents", when = "sortable") @Ensure("copied")
        TreeSetSpec(Collection<?> other) {}
        @Predicate static boolean sortable(Collection<?> other) { return canSort(other); }
        @Predicate boolean copied(Collection<?> other) {
            return !isSuspect(this) & isStandalone(this) & implies(old(canSort(other)), wasGathered(contents, other));
        }
    }

    @Attach(SortedMap.class)
    abstract static class SortedMapSpec extends SortedModel {
        @Keeps(ELEMENTS) @Pure @Return(when = "occupied") @Modifies(value = {}, when = "readable") @Ensure("outermost")
        @Raise(exception = NoSuchElementException.class, when = "vacant")
        abstract Object firstKey();

        @Keeps(ELEMENTS) @Pure @Return(when = "occupied") @Modifies(value = {}, when = "readable") @Ensure("outermost")
        @Raise(exception = NoSuchElementException.class, when = "vacant")
        abstract Object lastKey();
    }

    @Attach(SortedSet.class)
    abstract static class SortedSetSpec extends SortedModel {
        @Keeps(ELEMENTS) @Pure @Return(when = "occupied") @Modifies(value = {}, when = "readable") @Ensure("outermost")
        @Raise(exception = NoSuchElementException.class, when = "vacant")
        abstract Object first();

        @Keeps(ELEMENTS) @Pure @Return(when = "occupied") @Modifies(value = {}, when = "readable") @Ensure("outermost")
        @Raise(exception = NoSuchElementException.class, when = "vacant")
        abstract Object last();
    }

    @Attach(NavigableSet.class)
    abstract static class NavigableSetSpec extends SortedModel {
        @Keyed(0) @Keeps(ELEMENTS) @Pure @Return(when = "comparable") @Modifies(value = {}, when = "comparable")
        @Ensure("nearest") abstract Object floor(Object key);

        @Keyed(0) @Keeps(ELEMENTS) @Pure @Return(when = "comparable") @Modifies(value = {}, when = "comparable")
        @Ensure("nearest") abstract Object ceiling(Object key);

        @Keyed(0) @Keeps(ELEMENTS) @Pure @Return(when = "comparable") @Modifies(value = {}, when = "comparable")
        @Ensure("nearest") abstract Object lower(Object key);

        @Keyed(0) @Keeps(ELEMENTS) @Pure @Return(when = "comparable") @Modifies(value = {}, when = "comparable")
        @Ensure("nearest") abstract Object higher(Object key);
    }

    @Attach(NavigableMap.class)
    abstract static class NavigableMapSpec extends SortedModel {
        @Keyed(0) @Keeps(ELEMENTS) @Pure @Return(when = "comparable") @Modifies(value = {}, when = "comparable")
        @Ensure("nearest") abstract Object floorKey(Object key);

        @Keyed(0) @Return(when = "comparable") @Modifies(value = {}, when = "comparable") @Ensure("nearestEntry")
        abstract Map.Entry<?, ?> floorEntry(Object key);

        @Keyed(0) @Keeps(ELEMENTS) @Pure @Return(when = "comparable") @Modifies(value = {}, when = "comparable")
        @Ensure("nearest") abstract Object ceilingKey(Object key);

        @Keyed(0) @Return(when = "comparable") @Modifies(value = {}, when = "comparable") @Ensure("nearestEntry")
        abstract Map.Entry<?, ?> ceilingEntry(Object key);

        @Keyed(0) @Keeps(ELEMENTS) @Pure @Return(when = "comparable") @Modifies(value = {}, when = "comparable")
        @Ensure("nearest") abstract Object lowerKey(Object key);

        @Keyed(0) @Return(when = "comparable") @Modifies(value = {}, when = "comparable") @Ensure("nearestEntry")
        abstract Map.Entry<?, ?> lowerEntry(Object key);

        @Keyed(0) @Keeps(ELEMENTS) @Pure @Return(when = "comparable") @Modifies(value = {}, when = "comparable")
        @Ensure("nearest") abstract Object higherKey(Object key);

        @Keyed(0) @Return(when = "comparable") @Modifies(value = {}, when = "comparable") @Ensure("nearestEntry")
        abstract Map.Entry<?, ?> higherEntry(Object key);

        @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("outermostEntry")
        abstract Map.Entry<?, ?> firstEntry();

        @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("outermostEntry")
        abstract Map.Entry<?, ?> lastEntry();

        @Pure static boolean isSnapshot(Object entry, Object map) {
            long k = longInteger();
            Object key = entryKey(entry);
            return entry == null | isFrozen(entry)
                & exists(k, isEntryOf(entry, stateOf(map), null, k) & implies(isOrdered(key), k == key(key)));
        }

        @Predicate boolean nearestEntry(Object key, Map.Entry<?, ?> result) {
            return implies(comparable(key), isSnapshot(result, this));
        }
        @Predicate boolean outermostEntry(Map.Entry<?, ?> result) {
            return implies(readable(), isSnapshot(result, this) & (result == null) == (sizeOf(this) == 0));
        }
    }

    @Attach(PriorityQueue.class)
    abstract static class PriorityQueueSpec extends SortedModel {
        @Return @Modifies("contents") @Ensure("startsSorted") PriorityQueueSpec() {}
    }

    @Attach(EnumMap.class)
    abstract static class EnumMapSpec extends ContainerModel {
        @Return(when = "named") @Modifies(value = "contents",
            when = "named") @Ensure("typed") EnumMapSpec(Class<?> type) {}
        @Predicate static boolean named(Class<?> type) { return isEnumType(type); }
        @Predicate boolean typed(Class<?> type) { return count(contents) == 0 & keyTypeOf(this) == type; }
    }

    @Attach(EnumSet.class)
    abstract static class EnumSetSpec extends ContainerModel {
        @Pure static boolean isNew(Object set) { return isFresh(set) & !isOverridden(set); }

        @Pure static boolean isTypedBy(Object set, Object item) {
            return implies(isEnumType(item.getClass()), keyTypeOf(set) == item.getClass());
        }

        @Return(when = "named") @Modifies(value = {},
            when = "named") @Ensure("empty") static native EnumSet<?> noneOf(Class<?> type);
        @Return(when = "named") @Modifies(value = {},
            when = "named") @Ensure("full") static native EnumSet<?> allOf(Class<?> type);
        @Predicate static boolean named(Class<?> type) { return isEnumType(type); }
        @Predicate static boolean empty(Class<?> type, EnumSet<?> result) {
            return full(type, result) & sizeOf(result) == 0;
        }
        @Predicate static boolean full(Class<?> type, EnumSet<?> result) {
            return isNew(result) & keyTypeOf(result) == type & !has(contentsOf(result), key(null));
        }

        @Return(when = "alike") @Modifies({}) @Ensure("holding") static native EnumSet<?> of(Enum<?> a);
        @Predicate static boolean alike(Enum<?> a) { return a != null; }
        @Predicate static boolean holding(Enum<?> a, EnumSet<?> result) {
            long k = longInteger();
            return isNew(result) & sizeOf(result) <= 1 & isTypedBy(result, a)
                & forall(k, has(contentsOf(result), k) == (k == key(a)));
        }

        @Return(when = "alike") @Modifies({}) @Ensure("holding") static native EnumSet<?> of(Enum<?> a, Enum<?> b);
        @Predicate static boolean alike(Enum<?> a, Enum<?> b) {
            return a != null & b != null & (Object) b.getClass() == a.getClass();
        }
        @Predicate static boolean holding(Enum<?> a, Enum<?> b, EnumSet<?> result) {
            long k = longInteger();
            return isNew(result) & sizeOf(result) <= 2 & isTypedBy(result, a)
                & forall(k, has(contentsOf(result), k) == (k == key(a) | k == key(b)));
        }

        @Return(when = "alike") @Modifies({}) @Ensure("holding") static native EnumSet<?> of(Enum<?> a, Enum<?> b,
            Enum<?> c);
        @Predicate static boolean alike(Enum<?> a, Enum<?> b, Enum<?> c) {
            return a != null & b != null & (Object) b.getClass() == a.getClass() & c != null
                & (Object) c.getClass() == a.getClass();
        }
        @Predicate static boolean holding(Enum<?> a, Enum<?> b, Enum<?> c, EnumSet<?> result) {
            long k = longInteger();
            return isNew(result) & sizeOf(result) <= 3 & isTypedBy(result, a)
                & forall(k, has(contentsOf(result), k) == (k == key(a) | k == key(b) | k == key(c)));
        }

        @Return(when = "alike") @Modifies({}) @Ensure("holding") static native EnumSet<?> of(Enum<?> a, Enum<?> b,
            Enum<?> c, Enum<?> d);
        @Predicate static boolean alike(Enum<?> a, Enum<?> b, Enum<?> c, Enum<?> d) {
            return a != null & b != null & (Object) b.getClass() == a.getClass() & c != null
                & (Object) c.getClass() == a.getClass() & d != null & (Object) d.getClass() == a.getClass();
        }
        @Predicate static boolean holding(Enum<?> a, Enum<?> b, Enum<?> c, Enum<?> d, EnumSet<?> result) {
            long k = longInteger();
            return isNew(result) & sizeOf(result) <= 4 & isTypedBy(result, a)
                & forall(k, has(contentsOf(result), k) == (k == key(a) | k == key(b) | k == key(c) | k == key(d)));
        }
    }
}
