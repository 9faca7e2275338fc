package byteback.specs;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.exists;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.indexIn;
import static byteback.specs.Contents.valueAt;
import static byteback.specs.Declared.areOrdered;
import static byteback.specs.Declared.arePlain;
import static byteback.specs.Values.isOrdered;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.key;
import static byteback.specs.Views.behind;
import static byteback.specs.Views.isFit;
import static byteback.specs.Views.isOverridden;
import static byteback.specs.Views.isSpoilt;
import static byteback.specs.Views.isSuspect;
import static byteback.specs.Views.itemsOf;
import static byteback.specs.Views.rootOf;
import static byteback.specs.Views.showsArray;
import static byteback.specs.Views.stateOf;

import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;

/**
 * The kinds of collection and map that the contracts tell apart. Some own their {@link Model#contents}. Any other may
 * be one of the {@link Views}.
 */
public final class Containers {
    private Containers() {}

    /** Whether it is of a class that accepts changes, such as ArrayList, HashMap or TreeMap, and no view. */
    @Pure public static boolean isModifiable(Object c) {
        return isMutableSequence(c) | isTable(c) | isHeap(c);
    }

    /** Whether its size and elements can be read without an exception or an effect. */
    @Pure public static boolean isUsable(Object c) {
        return (c instanceof Collection | c instanceof Map) & !isOverridden(c) & isIntact(c) & isOrderly(c);
    }

    /** Whether it comes from {@code List.of} or the like and, if it has keys, these are all plain. It never changes. */
    @Pure @Reads({}) public static native boolean isFrozen(Object container);

    /** Whether a set, of a class whose instances may be views, is none. */
    @Pure @Reads({}) public static native boolean isStandalone(Object set);

    /** Whether the item has the container's declared key or element type. The verifier knows it from declarations. */
    @Pure @Reads({}) public static native boolean suits(Object container, Object item);

    /** The class of the keys of an EnumMap, or of the elements of an EnumSet. */
    @Pure @Reads({}) public static native Object keyTypeOf(Object container);

    /** What a search gives where {@link #canLookUp} fails. It may depend on anything. */
    @Pure public static native boolean foreignHolds(Object container, Object item);

    /** What a search among a map's values gives. It may depend on anything. */
    @Pure public static native boolean foreignHoldsValue(Object map, Object value);

    /** What a lookup gives where {@link #canLookUp} fails. It may depend on anything. */
    @Pure public static native Object foreignLookUp(Object map, Object item, Object otherwise);

    /** Whether it is a list that accepts every change. */
    @Pure public static boolean isGrowableList(Object c) { return c instanceof ArrayList | c instanceof LinkedList; }

    /** Whether it is a modifiable list, or a queue that keeps its elements in the order of arrival. */
    @Pure public static boolean isMutableSequence(Object c) {
        return isGrowableList(c) | c instanceof ArrayDeque | Kinds.isBetween(c, Kinds.OTHER_LIST, Kinds.LINKED_QUEUE);
    }

    /** Whether it is a modifiable sequence that takes the item at either end. */
    @Pure public static boolean takesItem(Object c, Object item) {
        return isGrowableList(c) | Kinds.is(c, Kinds.OTHER_LIST) | isMutableSequence(c) & item != null;
    }

    /** Whether it is a HashSet or a HashMap. */
    @Pure public static boolean isHashTable(Object c) { return c instanceof HashSet | c instanceof HashMap; }

    /** Whether it is a modifiable set or map. */
    @Pure public static boolean isTable(Object c) {
        return isHashTable(c) | Kinds.isBetween(c, Kinds.SORTED, Kinds.CONCURRENT);
    }

    /** Whether it is a TreeMap or a TreeSet that is no view, and whose order agrees with {@code equals}. */
    @Pure public static boolean isSorted(Object c) { return Kinds.is(c, Kinds.SORTED); }

    /** Whether it is a ConcurrentHashMap or its kind of set, which reject null. */
    @Pure public static boolean isConcurrent(Object c) { return Kinds.is(c, Kinds.CONCURRENT); }

    /** Whether it is a PriorityQueue whose order is harmless. */
    @Pure public static boolean isHeap(Object c) { return Kinds.is(c, Kinds.HEAP); }

    /** Whether its elements have indices. */
    @Pure public static boolean isSequence(Object c) {
        return c instanceof List | c instanceof ArrayDeque | Kinds.is(c, Kinds.LINKED_QUEUE);
    }

    /** Whether it is searched by key. As far as the verifier knows, a HashSet could implement List as well. */
    @Pure public static boolean isKeyed(Object c) {
        return isTable(c) | !isSequence(c) | !isMutableSequence(c) & c instanceof Map;
    }

    /** Whether it is of none of the classes whose changes are understood. */
    @Pure public static boolean isForeign(Object c) { return !isModifiable(c); }

    /** Whether what it holds depends on its own {@link Model#contents} alone. */
    @Pure public static boolean ownsContents(Object c) { return isModifiable(c) | c != null & isFrozen(c); }

    /** The collection or map itself if asking for its size has no effects, or else null. */
    @Pure public static Object holderOf(Object c) {
        return ownsContents(c) | c instanceof List | !isSuspect(c) ? c : null;
    }

    /** The size of a {@link #holderOf holder}. A sublist whose list has changed under it counts as empty. */
    @Pure public static int sizeOf(Object holder) { return count(stateOf(holder)); }

    /** The element that iteration gives at the index. */
    @Pure public static Object elementOf(Object c, int index) {
        Object shown = at(itemsOf(c), index);
        return showsArray(c) & Views.mayBeBox(shown) ? Views.viewedBox(itemsOf(c), Views.primitivesBehind(c), index)
            : shown;
    }

    /** A value that stays the same only while a holder does. */
    @Pure public static Object stampOf(Object holder) { return contentsOf(rootOf(holder)); }

    /** Whether it is a holder that is known not to throw when it is read. */
    @Pure public static boolean isIntact(Object c) {
        return c != null & (ownsContents(c) | (isSuspect(c)
            ? c instanceof List & (sizeOf(c) > 0 | isFit(c, contentsOf(behind(c))))
            : !isSpoilt(c) | sizeOf(c) > 0));
    }

    /** Whether it is no LinkedHashMap that a lookup may reorder. */
    @Pure public static boolean isOrderly(Object c) { return !(c instanceof LinkedHashMap & isSuspect(c)); }

    /** Whether the item compares harmlessly with all that the container may hold. */
    @Pure public static boolean isComparableIn(Object c, Object item) {
        return isOrdered(item) & suits(c, item) & areOrdered(c);
    }

    /** Whether each element of a collection, or each key of a map, is plain. */
    @Pure public static boolean holdsPlain(Object c) {
        int k = integer();
        return arePlain(c) | forall(k, implies(0 <= k & k < sizeOf(c), isPlain(elementOf(c, k))));
    }

    /**
     * Whether no two {@link Values#isPlain plain} keys of a set or map are equal. A tree may hold such twins if their
     * {@code compareTo} is the user's.
     */
    @Pure public static boolean hasDistinctKeys(Object c) {
        return areOrdered(c) | ownsContents(rootOf(c)) & !isSorted(rootOf(c));
    }

    /** Whether looking for the item neither throws nor runs code that is not known to be harmless. */
    @Pure public static boolean canLookUp(Object c, Object item) {
        boolean isAsked = isIntact(c) & (c instanceof List & suits(c, item) & arePlain(c) | isComparableIn(c, item));
        return isPlain(item) & (isMutableSequence(c) | isHashTable(c)
            | item != null & (ownsContents(c) & !isSorted(c) | isAsked));
    }

    /** Whether a modifiable set or map takes the key. */
    @Pure public static boolean takesKey(Object c, Object key) {
        return isPlain(key) & (isHashTable(c) | key != null & isTable(c) & (isConcurrent(c) | isComparableIn(c, key)
            | Kinds.is(c, Kinds.OF_ENUMS) & key.getClass() == keyTypeOf(c)));
    }

    /** The value, for {@link Contents}, in which the item would be. */
    @Pure public static Object searchedIn(Object c, Object item) {
        return showsArray(c) & Views.mayBeBox(item) ? Views.boxesOf(c) : itemsOf(c);
    }

    /** Whether a collection has the element, or a map the key, given {@link #canLookUp} or that it is null. */
    @Pure public static boolean holds(Object c, Object item) {
        return isKeyed(c) ? has(searchedIn(c, item), key(item)) : indexIn(searchedIn(c, item), item) >= 0;
    }

    /** What a map gives for the key, given {@link #canLookUp}. */
    @Pure public static Object lookUp(Object map, Object item, Object otherwise) {
        return has(stateOf(map), key(item)) ? valueAt(stateOf(map), key(item)) : otherwise;
    }

    /** Whether no element or key is null, in either of the ways in which a specification can say so. */
    @Pure public static boolean lacksNull(Object c) {
        int k = integer();
        return !holds(c, null)
            | c instanceof List & forall(k, implies(0 <= k & k < sizeOf(c), elementOf(c, k) != null));
    }

    /** Whether some key of the map has the value null. */
    @Pure public static boolean holdsNullValue(Object map) {
        long k = longInteger();
        return exists(k, has(stateOf(map), k) & valueAt(stateOf(map), k) == null);
    }

    /** Whether it is a frozen list of that size. */
    @Pure public static boolean frozenList(Object list, int size) {
        return list != null & isFrozen(list) & isForeign(list) & !isOverridden(list) & count(contentsOf(list)) == size;
    }
}
