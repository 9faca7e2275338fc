package byteback.specs;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.hasDistinctKeys;
import static byteback.specs.Containers.isFrozen;
import static byteback.specs.Containers.isKeyed;
import static byteback.specs.Containers.ownsContents;
import static byteback.specs.Containers.searchedIn;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.valueAt;
import static byteback.specs.Values.isOrdered;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.key;
import static byteback.specs.Views.behind;
import static byteback.specs.Views.followsTable;
import static byteback.specs.Views.isFit;
import static byteback.specs.Views.isOverridden;
import static byteback.specs.Views.isSuspect;
import static byteback.specs.Views.mirrors;
import static byteback.specs.Views.stateOf;
import static byteback.specs.Views.tableIn;
import static byteback.specs.Views.viewsEntries;
import static byteback.specs.Views.viewsValues;
import static byteback.specs.Views.wasChanged;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The entries of maps, and what a collection gives when it is walked or copied. */
public final class Entries {
    private Entries() {}

    /** Whether the entry is one of a HashMap's own, whose key never changes. */
    @Pure @Reads({}) public static native boolean isNode(Object entry);

    /** Whether {@code setValue} writes the map that the entry is from, while that has this {@link Contents#shapeOf}. */
    @Pure @Reads({}) public static native boolean isAttached(Object entry, Object shape);

    @Pure @Reads({}) static native Object keyIn(Object entry, Object shown);
    @Pure @Reads({}) static native Object valueOfIn(Object entry, Object shown);

    /** The {@link Values#key key} under which the map has the value that a view of it gives at the index. */
    @Pure @Reads({}) static native long keyAt(Object state, int index);

    @Pure static Object shownBy(Object entry) { return isFrozen(entry) ? null : contentsOf(behind(entry)); }

    /** The key of an entry. */
    @Pure public static Object entryKey(Object entry) { return keyIn(entry, isNode(entry) ? null : shownBy(entry)); }

    /** The value of an entry. */
    @Pure public static Object entryValue(Object entry) { return valueOfIn(entry, shownBy(entry)); }

    /** Whether asking for its key and value neither throws nor has effects. An EnumMap's throws once it is removed. */
    @Pure public static boolean isReadable(Object entry) {
        Object root = behind(entry);
        return isNode(entry) | isFrozen(entry) | isFit(entry, contentsOf(root))
            | !isSuspect(entry) & !(root instanceof EnumMap & wasChanged(root));
    }

    /**
     * Whether a walk of a collection may give this item at the step. The walk is known by any object that it makes.
     * Unless the class is known, only a list need keep to one order: a spliterator may go against the iterator.
     */
    @Pure public static boolean givesIn(Object walk, Object c, int step, Object item) {
        boolean hasOneOrder = c instanceof List | ownsContents(c) | mirrors(c) | followsTable(c);
        return gives(c, hasOneOrder ? step : shuffled(walk, sizeOf(c), step), item);
    }

    @Pure @Reads({}) @Ensure("within") static native int shuffled(Object walk, int size, int step);
    @Predicate static boolean within(Object walk, int size, int step, int result) {
        return implies(0 <= step & step < size, 0 <= result & result < size);
    }

    /** Whether a collection that can be read may give this item at the index. A view may make its entries anew. */
    @Pure public static boolean gives(Object c, int index, Object item) {
        Object element = elementOf(c, index);
        Object table = tableIn(stateOf(c));
        long valueKey = keyAt(stateOf(c), index);
        boolean isView = !ownsContents(c);
        return (isView & !(c instanceof List) & element instanceof Map.Entry ? item instanceof Map.Entry
            : item == element & implies(isKeyed(c), has(searchedIn(c, item), key(item))))
            & implies(isView & viewsValues(c), has(table, valueKey) & valueAt(table, valueKey) == item)
            & implies(isView & viewsEntries(c), isEntryOf(item, table, behind(c), valueKey)
                & implies(isOnlyKey(entryKey(item), c), valueKey == key(entryKey(item))));
    }

    /** A map may hold one object twice, with two values, if that has changed in between. */
    @Pure public static boolean isOnlyKey(Object key, Object c) {
        return isOrdered(key) | isPlain(key) & hasDistinctKeys(c);
    }

    /** Whether it is an entry, as it is now, of a map with this state and root, which has its value under the key. */
    @Pure public static boolean isEntryOf(Object entry, Object table, Object root, long valueKey) {
        return entry instanceof Map.Entry & !isOverridden(entry) & isFit(entry, contentsOf(behind(entry)))
            & (isFrozen(entry) | behind(entry) == root) & has(table, key(entryKey(entry)))
            & has(table, valueKey) & entryValue(entry) == valueAt(table, valueKey);
    }
}
