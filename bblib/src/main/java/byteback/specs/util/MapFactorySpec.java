package byteback.specs.util;

import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.valueAt;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.key;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.Map;

@Attach(Map.class)
abstract class MapFactorySpec extends TableFactoryModel {
    @Keeps(ELEMENTS) @Return(when = "full") @Modifies(value = {}, when = "full") @Ensure("copied")
    static native Map<?, ?> copyOf(Map<?, ?> map);
    @Predicate static boolean full(Map<?, ?> map) { return hasEntries(map); }
    @Predicate static boolean copied(Map<?, ?> map, Map<?, ?> result) { return isMapCopy(result, map); }

    @Return @Modifies({}) @Ensure("empty") static native Map<?, ?> of();
    @Predicate static boolean empty(Map<?, ?> result) { return isFrozenTable(result, 0); }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Map<?, ?> of(Object a, Object av);
    @Predicate static boolean distinct(Object a, Object av) { return areKeys(a) & av != null; }
    @Predicate static boolean holding(Object a, Object av, Map<?, ?> result) {
        long k = longInteger();
        Object items = contentsOf(result);
        boolean isListed = k == key(a);
        return result != null & implies(distinct(a, av), isFrozenTable(result, 1)
            & forall(k, has(items, k) == isListed) & valueAt(items, key(a)) == av);
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Map<?, ?> of(Object a, Object av, Object b, Object bv);
    @Predicate static boolean distinct(Object a, Object av, Object b, Object bv) {
        return areKeys(a, b) & av != null & bv != null;
    }
    @Predicate static boolean holding(Object a, Object av, Object b, Object bv, Map<?, ?> result) {
        long k = longInteger();
        Object items = contentsOf(result);
        boolean isListed = k == key(a) | k == key(b);
        return result != null & implies(distinct(a, av, b, bv), isFrozenTable(result, 2)
            & forall(k, has(items, k) == isListed) & valueAt(items, key(a)) == av & valueAt(items, key(b)) == bv);
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Map<?, ?> of(Object a, Object av, Object b, Object bv, Object c, Object cv);
    @Predicate static boolean distinct(Object a, Object av, Object b, Object bv, Object c, Object cv) {
        return areKeys(a, b, c) & av != null & bv != null & cv != null;
    }
    @Predicate static boolean holding(Object a, Object av, Object b, Object bv, Object c, Object cv, Map<?, ?> result) {
        long k = longInteger();
        Object items = contentsOf(result);
        boolean isListed = k == key(a) | k == key(b) | k == key(c);
        return result != null & implies(distinct(a, av, b, bv, c, cv), isFrozenTable(result, 3)
            & forall(k, has(items, k) == isListed) & valueAt(items, key(a)) == av & valueAt(items, key(b)) == bv
            & valueAt(items, key(c)) == cv);
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Map<?, ?> of(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d, Object dv);
    @Predicate static boolean distinct(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv) {
        return areKeys(a, b, c, d) & av != null & bv != null & cv != null & dv != null;
    }
    @Predicate static boolean holding(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv, Map<?, ?> result) {
        long k = longInteger();
        Object items = contentsOf(result);
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d);
        return result != null & implies(distinct(a, av, b, bv, c, cv, d, dv), isFrozenTable(result, 4)
            & forall(k, has(items, k) == isListed) & valueAt(items, key(a)) == av & valueAt(items, key(b)) == bv
            & valueAt(items, key(c)) == cv & valueAt(items, key(d)) == dv);
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Map<?, ?> of(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d, Object dv,
        Object e, Object ev);
    @Predicate static boolean distinct(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv, Object e, Object ev) {
        return areKeys(a, b, c, d, e) & av != null & bv != null & cv != null & dv != null & ev != null;
    }
    @Predicate static boolean holding(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv, Object e, Object ev, Map<?, ?> result) {
        long k = longInteger();
        Object items = contentsOf(result);
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d) | k == key(e);
        return result != null & implies(distinct(a, av, b, bv, c, cv, d, dv, e, ev), isFrozenTable(result, 5)
            & forall(k, has(items, k) == isListed) & valueAt(items, key(a)) == av & valueAt(items, key(b)) == bv
            & valueAt(items, key(c)) == cv & valueAt(items, key(d)) == dv & valueAt(items, key(e)) == ev);
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Map<?, ?> of(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d, Object dv,
        Object e, Object ev, Object f, Object fv);
    @Predicate static boolean distinct(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv, Object e, Object ev, Object f, Object fv) {
        return areKeys(a, b, c, d, e, f) & av != null & bv != null & cv != null & dv != null & ev != null & fv != null;
    }
    @Predicate static boolean holding(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv, Object e, Object ev, Object f, Object fv, Map<?, ?> result) {
        long k = longInteger();
        Object items = contentsOf(result);
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d) | k == key(e) | k == key(f);
        return result != null & implies(distinct(a, av, b, bv, c, cv, d, dv, e, ev, f, fv), isFrozenTable(result, 6)
            & forall(k, has(items, k) == isListed) & valueAt(items, key(a)) == av & valueAt(items, key(b)) == bv
            & valueAt(items, key(c)) == cv & valueAt(items, key(d)) == dv & valueAt(items, key(e)) == ev
            & valueAt(items, key(f)) == fv);
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Map<?, ?> of(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d, Object dv,
        Object e, Object ev, Object f, Object fv, Object g, Object gv);
    @Predicate static boolean distinct(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv, Object e, Object ev, Object f, Object fv, Object g, Object gv) {
        return areKeys(a, b, c, d, e, f, g) & av != null & bv != null & cv != null & dv != null & ev != null
            & fv != null & gv != null;
    }
    @Predicate static boolean holding(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv, Object e, Object ev, Object f, Object fv, Object g, Object gv, Map<?, ?> result) {
        long k = longInteger();
        Object items = contentsOf(result);
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d) | k == key(e) | k == key(f)
            | k == key(g);
        return result != null & implies(distinct(a, av, b, bv, c, cv, d, dv, e, ev, f, fv, g, gv),
            isFrozenTable(result, 7) & forall(k, has(items, k) == isListed) & valueAt(items, key(a)) == av
            & valueAt(items, key(b)) == bv & valueAt(items, key(c)) == cv & valueAt(items, key(d)) == dv
            & valueAt(items, key(e)) == ev & valueAt(items, key(f)) == fv & valueAt(items, key(g)) == gv);
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Map<?, ?> of(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d, Object dv,
        Object e, Object ev, Object f, Object fv, Object g, Object gv, Object h, Object hv);
    @Predicate static boolean distinct(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv, Object e, Object ev, Object f, Object fv, Object g, Object gv, Object h, Object hv) {
        return areKeys(a, b, c, d, e, f, g, h) & av != null & bv != null & cv != null & dv != null & ev != null
            & fv != null & gv != null & hv != null;
    }
    @Predicate static boolean holding(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv, Object e, Object ev, Object f, Object fv, Object g, Object gv, Object h, Object hv, Map<?,
        ?> result) {
        long k = longInteger();
        Object items = contentsOf(result);
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d) | k == key(e) | k == key(f)
            | k == key(g) | k == key(h);
        return result != null & implies(distinct(a, av, b, bv, c, cv, d, dv, e, ev, f, fv, g, gv, h, hv),
            isFrozenTable(result, 8) & forall(k, has(items, k) == isListed) & valueAt(items, key(a)) == av
            & valueAt(items, key(b)) == bv & valueAt(items, key(c)) == cv & valueAt(items, key(d)) == dv
            & valueAt(items, key(e)) == ev & valueAt(items, key(f)) == fv & valueAt(items, key(g)) == gv
            & valueAt(items, key(h)) == hv);
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Map<?, ?> of(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d, Object dv,
        Object e, Object ev, Object f, Object fv, Object g, Object gv, Object h, Object hv, Object i, Object iv);
    @Predicate static boolean distinct(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv, Object e, Object ev, Object f, Object fv, Object g, Object gv, Object h, Object hv, Object i,
        Object iv) {
        return areKeys(a, b, c, d, e, f, g, h, i) & av != null & bv != null & cv != null & dv != null & ev != null
            & fv != null & gv != null & hv != null & iv != null;
    }
    @Predicate static boolean holding(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv, Object e, Object ev, Object f, Object fv, Object g, Object gv, Object h, Object hv, Object i,
        Object iv, Map<?, ?> result) {
        long k = longInteger();
        Object items = contentsOf(result);
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d) | k == key(e) | k == key(f)
            | k == key(g) | k == key(h) | k == key(i);
        return result != null & implies(distinct(a, av, b, bv, c, cv, d, dv, e, ev, f, fv, g, gv, h, hv, i, iv),
            isFrozenTable(result, 9) & forall(k, has(items, k) == isListed) & valueAt(items, key(a)) == av
            & valueAt(items, key(b)) == bv & valueAt(items, key(c)) == cv & valueAt(items, key(d)) == dv
            & valueAt(items, key(e)) == ev & valueAt(items, key(f)) == fv & valueAt(items, key(g)) == gv
            & valueAt(items, key(h)) == hv & valueAt(items, key(i)) == iv);
    }

    @Keeps(ELEMENTS) @Return(when = "distinct") @Modifies(value = {}, when = "distinct") @Ensure("holding")
    static native Map<?, ?> of(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d, Object dv,
        Object e, Object ev, Object f, Object fv, Object g, Object gv, Object h, Object hv, Object i, Object iv,
        Object j, Object jv);
    @Predicate static boolean distinct(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv, Object e, Object ev, Object f, Object fv, Object g, Object gv, Object h, Object hv, Object i,
        Object iv, Object j, Object jv) {
        return areKeys(a, b, c, d, e, f, g, h, i, j) & av != null & bv != null & cv != null & dv != null & ev != null
            & fv != null & gv != null & hv != null & iv != null & jv != null;
    }
    @Predicate static boolean holding(Object a, Object av, Object b, Object bv, Object c, Object cv, Object d,
        Object dv, Object e, Object ev, Object f, Object fv, Object g, Object gv, Object h, Object hv, Object i,
        Object iv, Object j, Object jv, Map<?, ?> result) {
        long k = longInteger();
        Object items = contentsOf(result);
        boolean isListed = k == key(a) | k == key(b) | k == key(c) | k == key(d) | k == key(e) | k == key(f)
            | k == key(g) | k == key(h) | k == key(i) | k == key(j);
        return result != null & implies(distinct(a, av, b, bv, c, cv, d, dv, e, ev, f, fv, g, gv, h, hv, i, iv, j, jv),
            isFrozenTable(result, 10) & forall(k, has(items, k) == isListed) & valueAt(items, key(a)) == av
            & valueAt(items, key(b)) == bv & valueAt(items, key(c)) == cv & valueAt(items, key(d)) == dv
            & valueAt(items, key(e)) == ev & valueAt(items, key(f)) == fv & valueAt(items, key(g)) == gv
            & valueAt(items, key(h)) == hv & valueAt(items, key(i)) == iv & valueAt(items, key(j)) == jv);
    }

    @Return(when = "paired") @Modifies({}) @Ensure("pair") @Raise(exception = NullPointerException.class, when = "odd")
    static native Map.Entry<?, ?> entry(Object key, Object value);
    @Predicate static boolean paired(Object key, Object value) { return key != null & value != null; }
    @Predicate static boolean odd(Object key, Object value) { return key == null | value == null; }
    @Predicate static boolean pair(Object key, Object value, Map.Entry<?, ?> result) {
        return EntrySpecs.isPair(result, key, value);
    }
}
