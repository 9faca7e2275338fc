package byteback.specs.kotlin;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.isFresh;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.frozenList;
import static byteback.specs.Containers.isForeign;
import static byteback.specs.Containers.isFrozen;
import static byteback.specs.Containers.isHashTable;
import static byteback.specs.Containers.isSequence;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Declared.fitInto;
import static byteback.specs.Entries.givesIn;
import static byteback.specs.Values.isBox;
import static byteback.specs.Views.isOverridden;

import byteback.annotations.Contract.Pure;
import java.util.ArrayList;
import java.util.Collection;

/** Kotlin's functions give a shared constant for no element, a singleton for one, and else a new collection. */
abstract class ListsModel {
    @Pure static boolean isReadable(Object items) { return items instanceof Collection & isUsable(items); }

    @Pure static boolean isNew(Object list) {
        return frozenList(list, count(contentsOf(list))) | isFresh(list) & list instanceof ArrayList
            & !isOverridden(list);
    }

    /** Whether it is such a set or map, with what is left of so many keys. */
    @Pure static boolean isNewTable(Object table, int keys) {
        int size = count(contentsOf(table));
        return isUsable(table) & (isFrozen(table) & isForeign(table) | isFresh(table) & isHashTable(table))
            & !isSequence(table) & size <= keys & size > 0 == keys > 0;
    }

    @Pure static boolean startsWith(Object list, Object items, int from, int count) {
        int k = integer();
        return forall(k, implies(0 <= k & k < count, givesIn(list, items, from + k, at(contentsOf(list), k))));
    }

    @Pure static boolean isSlice(Object list, Object items, int from, int to) {
        return isNew(list) & count(contentsOf(list)) == to - from & startsWith(list, items, from, to - from);
    }

    /** Whether it is a new list with some of the items. */
    @Pure static boolean isDrawn(Object list, Object items) {
        return isNew(list) & count(contentsOf(list)) <= sizeOf(items) & implies(lacksNull(items), lacksNull(list));
    }

    @Pure static boolean lacksNull(Object items) {
        int k = integer();
        return forall(k, implies(0 <= k & k < sizeOf(items), elementOf(items, k) != null));
    }

    /** Whether each element that is not null is a box of the usual numbers. */
    @Pure static boolean areNumbers(Object items) {
        int k = integer();
        return fitInto(items, Integer[].class) | fitInto(items, Long[].class) | fitInto(items, Double[].class)
            | forall(k, implies(0 <= k & k < sizeOf(items),
                elementOf(items, k) instanceof Number & isBox(elementOf(items, k))));
    }
}
