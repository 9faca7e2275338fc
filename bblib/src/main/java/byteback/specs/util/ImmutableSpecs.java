package byteback.specs.util;

import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Containers.frozenList;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.key;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.Collection;
import java.util.Map;

/** Guava's immutable collections, which keep the contracts of their interfaces as any others do. */
final class ImmutableSpecs {
    private ImmutableSpecs() {}

    @AttachLabel("com.google.common.collect.ImmutableList")
    abstract static class ListsSpec extends FactoryModel {
        @Return @Modifies({}) @Ensure("empty") static native Object of();
        @Predicate static boolean empty(Object result) { return frozenList(result, 0); }

        @Keeps(ELEMENTS) @Return(when = "full") @Modifies(value = {}, when = "full") @Ensure("copied")
        static native Object copyOf(Collection<?> items);
        @Predicate static boolean copied(Collection<?> items, Object result) { return listsCopy(result, items); }

        @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists1")
        static native Object of(Object a);
        @Predicate static boolean lists1(Object a, Object result) {
            Object items = contentsOf(result);
            return frozenList(result, 1) & at(items, 0) == a;
        }

        @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists2")
        static native Object of(Object a, Object b);
        @Predicate static boolean lists2(Object a, Object b, Object result) {
            Object items = contentsOf(result);
            return frozenList(result, 2) & at(items, 0) == a & at(items, 1) == b;
        }

        @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists3")
        static native Object of(Object a, Object b, Object c);
        @Predicate static boolean lists3(Object a, Object b, Object c, Object result) {
            Object items = contentsOf(result);
            return frozenList(result, 3) & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c;
        }

        @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists4")
        static native Object of(Object a, Object b, Object c, Object d);
        @Predicate static boolean lists4(Object a, Object b, Object c, Object d, Object result) {
            Object items = contentsOf(result);
            return frozenList(result, 4) & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c
                & at(items, 3) == d;
        }

        @Keeps(ELEMENTS) @Return(when = "present") @Modifies({}) @Ensure("lists5")
        static native Object of(Object a, Object b, Object c, Object d, Object e);
        @Predicate static boolean lists5(Object a, Object b, Object c, Object d, Object e, Object result) {
            Object items = contentsOf(result);
            return frozenList(result, 5) & at(items, 0) == a & at(items, 1) == b & at(items, 2) == c
                & at(items, 3) == d & at(items, 4) == e;
        }
    }

    @AttachLabel("com.google.common.collect.ImmutableSet")
    abstract static class SetsSpec extends TableFactoryModel {
        @Return @Modifies({}) @Ensure("empty") static native Object of();
        @Predicate static boolean empty(Object result) { return isFrozenTable(result, 0); }

        @Keeps(ELEMENTS) @Return(when = "full") @Modifies(value = {}, when = "full") @Ensure("copied")
        static native Object copyOf(Collection<?> items);
        @Predicate static boolean full(Collection<?> items) { return hasKeys(items); }
        @Predicate static boolean copied(Collection<?> items, Object result) { return isSetCopy(result, items); }

        @Keeps(ELEMENTS) @Return(when = "plain") @Modifies(value = {}, when = "plain") @Ensure("holds1")
        static native Object of(Object a);
        @Predicate static boolean plain(Object a) { return areKeys(a); }
        @Predicate static boolean holds1(Object a, Object result) {
            long k = longInteger();
            boolean isListed = k == key(a);
            return result != null & implies(plain(a),
                isFrozenTable(result, count(contentsOf(result))) & forall(k, has(contentsOf(result), k) == isListed));
        }

        @Keeps(ELEMENTS) @Return(when = "plain") @Modifies(value = {}, when = "plain") @Ensure("holds2")
        static native Object of(Object a, Object b);
        @Predicate static boolean plain(Object a, Object b) { return areKeys(a) & areKeys(b); }
        @Predicate static boolean holds2(Object a, Object b, Object result) {
            long k = longInteger();
            boolean isListed = k == key(a) | k == key(b);
            return result != null & implies(plain(a, b),
                isFrozenTable(result, count(contentsOf(result))) & forall(k, has(contentsOf(result), k) == isListed));
        }

        @Keeps(ELEMENTS) @Return(when = "plain") @Modifies(value = {}, when = "plain") @Ensure("holds3")
        static native Object of(Object a, Object b, Object c);
        @Predicate static boolean plain(Object a, Object b, Object c) { return areKeys(a) & areKeys(b) & areKeys(c); }
        @Predicate static boolean holds3(Object a, Object b, Object c, Object result) {
            long k = longInteger();
            boolean isListed = k == key(a) | k == key(b) | k == key(c);
            return result != null & implies(plain(a, b, c),
                isFrozenTable(result, count(contentsOf(result))) & forall(k, has(contentsOf(result), k) == isListed));
        }

        @Keeps(ELEMENTS) @Return(when = "plain") @Modifies(value = {}, when = "plain") @Ensure("holds4")
        static native Object of(Object a, Object b, Object c, Object d);
        @Predicate static boolean plain(Object a, Object b, Object c, Object d) {
            return areKeys(a) & areKeys(b) & areKeys(c) & areKeys(d);
        }
        @Predicate static boolean holds4(Object a, Object b, Object c, Object d, Object result) {
            long k = longInteger();
            boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d);
            return result != null & implies(plain(a, b, c, d),
                isFrozenTable(result, count(contentsOf(result))) & forall(k, has(contentsOf(result), k) == isListed));
        }

        @Keeps(ELEMENTS) @Return(when = "plain") @Modifies(value = {}, when = "plain") @Ensure("holds5")
        static native Object of(Object a, Object b, Object c, Object d, Object e);
        @Predicate static boolean plain(Object a, Object b, Object c, Object d, Object e) {
            return areKeys(a) & areKeys(b) & areKeys(c) & areKeys(d) & areKeys(e);
        }
        @Predicate static boolean holds5(Object a, Object b, Object c, Object d, Object e, Object result) {
            long k = longInteger();
            boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d) | k == key(e);
            return result != null & implies(plain(a, b, c, d, e),
                isFrozenTable(result, count(contentsOf(result))) & forall(k, has(contentsOf(result), k) == isListed));
        }
    }

    @AttachLabel("com.google.common.collect.ImmutableMap")
    abstract static class MapsSpec extends TableFactoryModel {
        @Return @Modifies({}) @Ensure("empty") static native Object of();
        @Predicate static boolean empty(Object result) { return isFrozenTable(result, 0); }

        @Keeps(ELEMENTS) @Return(when = "full") @Modifies(value = {}, when = "full") @Ensure("copied")
        static native Object copyOf(Map<?, ?> map);
        @Predicate static boolean full(Map<?, ?> map) { return hasEntries(map); }
        @Predicate static boolean copied(Map<?, ?> map, Object result) { return isMapCopy(result, map); }

        /** A single key is not hashed. It is printed if its value is null. */
        @Keeps(ELEMENTS) @Return(when = "present") @Modifies(value = {}, when = "present") @Ensure("maps1")
        static native Object of(Object a, Object av);
        @Predicate static boolean present(Object a, Object av) { return a != null & av != null; }
        @Predicate static boolean maps1(Object a, Object av, Object result) {
            return MapFactorySpec.holding(a, av, (Map<?, ?>) result)
                & implies(present(a, av), isIntact(result) & sizeOf(result) == 1);
        }

        @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("maps2")
        static native Object of(Object a, Object av, Object b, Object bv);
        @Predicate static boolean distinct(Object a, Object av, Object b, Object bv) {
            return MapFactorySpec.distinct(a, av, b, bv);
        }
        @Predicate static boolean maps2(Object a, Object av, Object b, Object bv, Object result) {
            return MapFactorySpec.holding(a, av, b, bv, (Map<?, ?>) result);
        }

        @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("maps3")
        static native Object of(Object a, Object av, Object b, Object bv, Object c, Object cv);
        @Predicate static boolean distinct(Object a, Object av, Object b, Object bv, Object c, Object cv) {
            return MapFactorySpec.distinct(a, av, b, bv, c, cv);
        }
        @Predicate static boolean maps3(Object a, Object av, Object b, Object bv, Object c, Object cv, Object result) {
            return MapFactorySpec.holding(a, av, b, bv, c, cv, (Map<?, ?>) result);
        }

        @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("maps4")
        static native Object of(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d, Object dv);
        @Predicate static boolean distinct(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
            Object dv) {
            return MapFactorySpec.distinct(a, av, b, bv, c, cv, d, dv);
        }
        @Predicate static boolean maps4(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
            Object dv, Object result) {
            return MapFactorySpec.holding(a, av, b, bv, c, cv, d, dv, (Map<?, ?>) result);
        }

        @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("maps5")
        static native Object of(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d, Object dv,
            Object e, Object ev);
        @Predicate static boolean distinct(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
            Object dv, Object e, Object ev) {
            return MapFactorySpec.distinct(a, av, b, bv, c, cv, d, dv, e, ev);
        }
        @Predicate static boolean maps5(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
            Object dv, Object e, Object ev, Object result) {
            return MapFactorySpec.holding(a, av, b, bv, c, cv, d, dv, e, ev, (Map<?, ?>) result);
        }
    }
}
