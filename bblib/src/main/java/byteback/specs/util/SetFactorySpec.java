package byteback.specs.util;

import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.has;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.key;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.Collection;
import java.util.Set;

@Attach(Set.class)
abstract class SetFactorySpec extends TableFactoryModel {
    @Keeps(ELEMENTS) @Return(when = "full") @Modifies(value = {}, when = "full") @Ensure("copied")
    static native Set<?> copyOf(Collection<?> items);
    @Predicate static boolean full(Collection<?> items) { return hasKeys(items); }
    @Predicate static boolean copied(Collection<?> items, Set<?> result) { return isSetCopy(result, items); }

    @Return @Modifies({}) @Ensure("empty") static native Set<?> of();
    @Predicate static boolean empty(Set<?> result) { return isFrozenTable(result, 0); }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Set<?> of(Object a);
    @Predicate static boolean distinct(Object a) { return areKeys(a); }
    @Predicate static boolean holding(Object a, Set<?> result) {
        long k = longInteger();
        boolean isListed = k == key(a);
        return result != null & implies(areKeys(a),
            isFrozenTable(result, 1) & forall(k, has(contentsOf(result), k) == isListed));
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Set<?> of(Object a, Object b);
    @Predicate static boolean distinct(Object a, Object b) { return areKeys(a, b); }
    @Predicate static boolean holding(Object a, Object b, Set<?> result) {
        long k = longInteger();
        boolean isListed = k == key(a) | k == key(b);
        return result != null & implies(areKeys(a, b),
            isFrozenTable(result, 2) & forall(k, has(contentsOf(result), k) == isListed));
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Set<?> of(Object a, Object b, Object c);
    @Predicate static boolean distinct(Object a, Object b, Object c) { return areKeys(a, b, c); }
    @Predicate static boolean holding(Object a, Object b, Object c, Set<?> result) {
        long k = longInteger();
        boolean isListed = k == key(a) | k == key(b) | k == key(c);
        return result != null & implies(areKeys(a, b, c),
            isFrozenTable(result, 3) & forall(k, has(contentsOf(result), k) == isListed));
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Set<?> of(Object a, Object b, Object c, Object d);
    @Predicate static boolean distinct(Object a, Object b, Object c, Object d) { return areKeys(a, b, c, d); }
    @Predicate static boolean holding(Object a, Object b, Object c, Object d, Set<?> result) {
        long k = longInteger();
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d);
        return result != null & implies(areKeys(a, b, c, d),
            isFrozenTable(result, 4) & forall(k, has(contentsOf(result), k) == isListed));
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Set<?> of(Object a, Object b, Object c, Object d, Object e);
    @Predicate static boolean distinct(Object a, Object b, Object c, Object d, Object e) {
        return areKeys(a, b, c, d, e);
    }
    @Predicate static boolean holding(Object a, Object b, Object c, Object d, Object e, Set<?> result) {
        long k = longInteger();
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d) | k == key(e);
        return result != null & implies(areKeys(a, b, c, d, e),
            isFrozenTable(result, 5) & forall(k, has(contentsOf(result), k) == isListed));
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Set<?> of(Object a, Object b, Object c, Object d, Object e, Object f);
    @Predicate static boolean distinct(Object a, Object b, Object c, Object d, Object e, Object f) {
        return areKeys(a, b, c, d, e, f);
    }
    @Predicate static boolean holding(Object a, Object b, Object c, Object d, Object e, Object f, Set<?> result) {
        long k = longInteger();
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d) | k == key(e) | k == key(f);
        return result != null & implies(areKeys(a, b, c, d, e, f),
            isFrozenTable(result, 6) & forall(k, has(contentsOf(result), k) == isListed));
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Set<?> of(Object a, Object b, Object c, Object d, Object e, Object f, Object g);
    @Predicate static boolean distinct(Object a, Object b, Object c, Object d, Object e, Object f, Object g) {
        return areKeys(a, b, c, d, e, f, g);
    }
    @Predicate static boolean holding(Object a, Object b, Object c, Object d, Object e, Object f, Object g,
        Set<?> result) {
        long k = longInteger();
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d) | k == key(e) | k == key(f)
            | k == key(g);
        return result != null & implies(areKeys(a, b, c, d, e, f, g),
            isFrozenTable(result, 7) & forall(k, has(contentsOf(result), k) == isListed));
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Set<?> of(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h);
    @Predicate static boolean distinct(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h) {
        return areKeys(a, b, c, d, e, f, g, h);
    }
    @Predicate static boolean holding(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        Set<?> result) {
        long k = longInteger();
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d) | k == key(e) | k == key(f)
            | k == key(g) | k == key(h);
        return result != null & implies(areKeys(a, b, c, d, e, f, g, h),
            isFrozenTable(result, 8) & forall(k, has(contentsOf(result), k) == isListed));
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Set<?> of(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h, Object i);
    @Predicate static boolean distinct(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        Object i) {
        return areKeys(a, b, c, d, e, f, g, h, i);
    }
    @Predicate static boolean holding(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        Object i, Set<?> result) {
        long k = longInteger();
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d) | k == key(e) | k == key(f)
            | k == key(g) | k == key(h) | k == key(i);
        return result != null & implies(areKeys(a, b, c, d, e, f, g, h, i),
            isFrozenTable(result, 9) & forall(k, has(contentsOf(result), k) == isListed));
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Set<?> of(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h, Object i,
        Object j);
    @Predicate static boolean distinct(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        Object i, Object j) {
        return areKeys(a, b, c, d, e, f, g, h, i, j);
    }
    @Predicate static boolean holding(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        Object i, Object j, Set<?> result) {
        long k = longInteger();
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d) | k == key(e) | k == key(f)
            | k == key(g) | k == key(h) | k == key(i) | k == key(j);
        return result != null & implies(areKeys(a, b, c, d, e, f, g, h, i, j),
            isFrozenTable(result, 10) & forall(k, has(contentsOf(result), k) == isListed));
    }
}
