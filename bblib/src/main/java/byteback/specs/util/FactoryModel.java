package byteback.specs.util;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.frozenList;
import static byteback.specs.Containers.holds;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Containers.lacksNull;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;

import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import java.util.Collection;

/** What the factories of immutable lists ask of their elements. */
abstract class FactoryModel extends ContainerModel {
    @Predicate static boolean present(Object a) { return a != null; }
    @Predicate static boolean missing(Object a) { return !present(a); }

    @Predicate static boolean present(Object a, Object b) { return present(a) & b != null; }
    @Predicate static boolean missing(Object a, Object b) { return !present(a, b); }

    @Predicate static boolean present(Object a, Object b, Object c) { return present(a, b) & c != null; }
    @Predicate static boolean missing(Object a, Object b, Object c) { return !present(a, b, c); }

    @Predicate static boolean present(Object a, Object b, Object c, Object d) { return present(a, b, c) & d != null; }
    @Predicate static boolean missing(Object a, Object b, Object c, Object d) { return !present(a, b, c, d); }

    @Predicate static boolean present(Object a, Object b, Object c, Object d, Object e) {
        return present(a, b, c, d) & e != null;
    }
    @Predicate static boolean missing(Object a, Object b, Object c, Object d, Object e) {
        return !present(a, b, c, d, e);
    }

    @Predicate static boolean present(Object a, Object b, Object c, Object d, Object e, Object f) {
        return present(a, b, c, d, e) & f != null;
    }
    @Predicate static boolean missing(Object a, Object b, Object c, Object d, Object e, Object f) {
        return !present(a, b, c, d, e, f);
    }

    @Predicate static boolean present(Object a, Object b, Object c, Object d, Object e, Object f, Object g) {
        return present(a, b, c, d, e, f) & g != null;
    }
    @Predicate static boolean missing(Object a, Object b, Object c, Object d, Object e, Object f, Object g) {
        return !present(a, b, c, d, e, f, g);
    }

    @Predicate static boolean present(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h) {
        return present(a, b, c, d, e, f, g) & h != null;
    }
    @Predicate static boolean missing(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h) {
        return !present(a, b, c, d, e, f, g, h);
    }

    @Predicate static boolean present(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        Object i) {
        return present(a, b, c, d, e, f, g, h) & i != null;
    }
    @Predicate static boolean missing(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        Object i) {
        return !present(a, b, c, d, e, f, g, h, i);
    }

    @Predicate static boolean present(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        Object i, Object j) {
        return present(a, b, c, d, e, f, g, h, i) & j != null;
    }
    @Predicate static boolean missing(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        Object i, Object j) {
        return !present(a, b, c, d, e, f, g, h, i, j);
    }

    @Predicate static boolean present(Object[] items) {
        int k = integer();
        return items != null & forall(k, implies(0 <= k & k < items.length, items[k] != null));
    }

    @Predicate static boolean readable(Collection<?> items) { return isUsable(items); }
    @Predicate static boolean full(Collection<?> items) { return isUsable(items) & lacksNull(items); }
    @Predicate static boolean gapped(Collection<?> items) {
        return items == null | isUsable(items) & holds(items, null);
    }

    @Pure static boolean listsArray(Object list, Object[] items) {
        int k = integer();
        return frozenList(list, items.length)
            & forall(k, implies(0 <= k & k < items.length, at(contentsOf(list), k) == items[k] & items[k] != null));
    }

    @Pure static boolean listsCopy(Object list, Object items) {
        int k = integer();
        return list != null & implies(old(isUsable(items)), frozenList(list, old(sizeOf(items)))
            & wasCopied(contentsOf(list), 0, items)
            & forall(k, implies(0 <= k & k < count(contentsOf(list)), at(contentsOf(list), k) != null)));
    }
}
