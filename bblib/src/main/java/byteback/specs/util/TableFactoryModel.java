package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.hasDistinctKeys;
import static byteback.specs.Containers.holdsNullValue;
import static byteback.specs.Containers.holdsPlain;
import static byteback.specs.Containers.isForeign;
import static byteback.specs.Containers.isFrozen;
import static byteback.specs.Containers.isSequence;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Containers.lacksNull;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.key;
import static byteback.specs.Views.isOverridden;
import static byteback.specs.Views.stateOf;

import byteback.annotations.Contract.Pure;

/** What the factories of immutable sets and maps ask of their keys. */
abstract class TableFactoryModel extends ContainerModel {
    @Pure static boolean isFrozenTable(Object table, int size) {
        return table != null & isFrozen(table) & isForeign(table) & !isSequence(table) & !isOverridden(table)
            & count(contentsOf(table)) == size;
    }

    @Pure static boolean areKeys(Object a) { return a != null & isPlain(a); }

    @Pure static boolean areKeys(Object a, Object b) {
        long last = key(b);
        return areKeys(a) & areKeys(b) & key(a) != last;
    }

    @Pure static boolean areKeys(Object a, Object b, Object c) {
        long last = key(c);
        return areKeys(a, b) & areKeys(c) & key(a) != last & key(b) != last;
    }

    @Pure static boolean areKeys(Object a, Object b, Object c, Object d) {
        long last = key(d);
        return areKeys(a, b, c) & areKeys(d) & key(a) != last & key(b) != last & key(c) != last;
    }

    @Pure static boolean areKeys(Object a, Object b, Object c, Object d, Object e) {
        long last = key(e);
        return areKeys(a, b, c, d) & areKeys(e) & key(a) != last & key(b) != last & key(c) != last & key(d) != last;
    }

    @Pure static boolean areKeys(Object a, Object b, Object c, Object d, Object e, Object f) {
        long last = key(f);
        return areKeys(a, b, c, d, e) & areKeys(f) & key(a) != last & key(b) != last & key(c) != last & key(d) != last
            & key(e) != last;
    }

    @Pure static boolean areKeys(Object a, Object b, Object c, Object d, Object e, Object f, Object g) {
        long last = key(g);
        return areKeys(a, b, c, d, e, f) & areKeys(g) & key(a) != last & key(b) != last & key(c) != last
            & key(d) != last & key(e) != last & key(f) != last;
    }

    @Pure static boolean areKeys(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h) {
        long last = key(h);
        return areKeys(a, b, c, d, e, f, g) & areKeys(h) & key(a) != last & key(b) != last & key(c) != last
            & key(d) != last & key(e) != last & key(f) != last & key(g) != last;
    }

    @Pure static boolean areKeys(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        Object i) {
        long last = key(i);
        return areKeys(a, b, c, d, e, f, g, h) & areKeys(i) & key(a) != last & key(b) != last & key(c) != last
            & key(d) != last & key(e) != last & key(f) != last & key(g) != last & key(h) != last;
    }

    @Pure static boolean areKeys(Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h,
        Object i, Object j) {
        long last = key(j);
        return areKeys(a, b, c, d, e, f, g, h, i) & areKeys(j) & key(a) != last & key(b) != last & key(c) != last
            & key(d) != last & key(e) != last & key(f) != last & key(g) != last & key(h) != last & key(i) != last;
    }

    @Pure static boolean hasKeys(Object c) { return isUsable(c) & holdsPlain(c) & lacksNull(c); }

    @Pure static boolean isSetCopy(Object set, Object items) {
        Object now = contentsOf(set);
        return set != null & implies(old(hasKeys(items)), isFrozenTable(set, count(now)) & wasGathered(now, items));
    }

    @Pure static boolean hasEntries(Object map) { return hasKeys(map) & hasDistinctKeys(map) & !holdsNullValue(map); }

    @Pure static boolean isMapCopy(Object copy, Object map) {
        return copy != null & implies(old(hasEntries(map)),
            isFrozenTable(copy, old(sizeOf(map))) & isSameMap(contentsOf(copy), old(stateOf(map)), true));
    }
}
