package byteback.specs.util;

import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Containers.isFrozen;
import static byteback.specs.Containers.isHashTable;
import static byteback.specs.Containers.isSequence;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.valueAt;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.key;
import static byteback.specs.Values.same;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.Collection;
import java.util.Map;
import java.util.Set;

final class TableFactorySpecs {
    private TableFactorySpecs() {}

    @Pure static boolean isKey(Object item) { return item != null & isPlain(item); }

    @Pure static boolean isFrozenTable(Object table, int size) {
        return table != null & isFrozen(table) & !isSequence(table) & !isHashTable(table)
            & count(contentsOf(table)) == size;
    }

    @Attach(Set.class)
    abstract static class SetFactorySpec {
        @Keeps(ELEMENTS) static native Set<?> copyOf(Collection<?> items);

        @Return @Modifies({}) @Ensure("empty") static native Set<?> of();
        @Predicate static boolean empty(Set<?> result) { return isFrozenTable(result, 0); }

        @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
        static native Set<?> of(Object a);
        @Predicate static boolean distinct(Object a) {
            return isKey(a);
        }
        @Predicate static boolean holding(Object a, Set<?> result) {
            long k = longInteger();
            Object items = contentsOf(result);
            return result != null & implies(distinct(a), isFrozenTable(result, 1)
                & forall(k, has(items, k) == (k == key(a))));
        }

        @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
        static native Set<?> of(Object a, Object b);
        @Predicate static boolean distinct(Object a, Object b) {
            return isKey(a) & isKey(b) & !same(a, b);
        }
        @Predicate static boolean holding(Object a, Object b, Set<?> result) {
            long k = longInteger();
            Object items = contentsOf(result);
            return result != null & implies(distinct(a, b), isFrozenTable(result, 2)
                & forall(k, has(items, k) == (k == key(a) | k == key(b))));
        }

        @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
        static native Set<?> of(Object a, Object b, Object c);
        @Predicate static boolean distinct(Object a, Object b, Object c) {
            return isKey(a) & isKey(b) & isKey(c) & !same(a, b) & !same(a, c) & !same(b, c);
        }
        @Predicate static boolean holding(Object a, Object b, Object c, Set<?> result) {
            long k = longInteger();
            Object items = contentsOf(result);
            return result != null & implies(distinct(a, b, c), isFrozenTable(result, 3)
                & forall(k, has(items, k) == (k == key(a) | k == key(b) | k == key(c))));
        }
    }

    @Attach(Map.class)
    abstract static class MapFactorySpec {
        @Keeps(ELEMENTS) static native Map<?, ?> copyOf(Map<?, ?> entries);

        @Return @Modifies({}) @Ensure("empty") static native Map<?, ?> of();
        @Predicate static boolean empty(Map<?, ?> result) { return isFrozenTable(result, 0); }

        @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
        static native Map<?, ?> of(Object a, Object aValue);
        @Predicate static boolean distinct(Object a, Object aValue) {
            return isKey(a) & aValue != null;
        }
        @Predicate static boolean holding(Object a, Object aValue, Map<?, ?> result) {
            long k = longInteger();
            Object items = contentsOf(result);
            return result != null & implies(distinct(a, aValue), isFrozenTable(result, 1)
                & valueAt(items, key(a)) == aValue
                & forall(k, has(items, k) == (k == key(a))));
        }

        @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
        static native Map<?, ?> of(Object a, Object aValue, Object b, Object bValue);
        @Predicate static boolean distinct(Object a, Object aValue, Object b, Object bValue) {
            return isKey(a) & aValue != null & isKey(b) & bValue != null & !same(a, b);
        }
        @Predicate static boolean holding(Object a, Object aValue, Object b, Object bValue, Map<?, ?> result) {
            long k = longInteger();
            Object items = contentsOf(result);
            return result != null & implies(distinct(a, aValue, b, bValue), isFrozenTable(result, 2)
                & valueAt(items, key(a)) == aValue
                & valueAt(items, key(b)) == bValue
                & forall(k, has(items, k) == (k == key(a) | k == key(b))));
        }
    }
}
