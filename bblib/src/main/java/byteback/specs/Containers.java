package byteback.specs;

import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.indexIn;
import static byteback.specs.Contents.valueAt;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.key;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;

/**
 * The kinds of collection and map that the contracts tell apart. Some own their {@link Model#contents}. Any other list
 * may be a view, whose size and elements can follow every other container and array.
 */
public final class Containers {
    private Containers() {}

    /** Whether it comes from {@code List.of} or the like and, if it has keys, these are all plain. It never changes. */
    @Pure @Reads({}) public static native boolean isFrozen(Object container);

    /** Whether it is a view that rejects changes. */
    @Pure @Reads({}) public static native boolean isReadOnly(Object container);

    /** Whether a LinkedHashMap keeps its order when it is read. */
    @Pure @Reads({}) public static native boolean insertionOrdered(Object map);

    /** The HashMap whose keys, values or entries the collection shows, or null. */
    @Pure @Reads({}) public static native Object mapOf(Object view);

    /** Whether a view of a map, or an iterator, gives keys. The elements of a set count as keys. */
    @Pure @Reads({}) public static native boolean viewsKeys(Object viewOrIterator);

    /** Whether a view of a map, or an iterator, gives entries. */
    @Pure @Reads({}) public static native boolean viewsEntries(Object viewOrIterator);

    /** Whether the entry is one of a HashMap's own. */
    @Pure @Reads({}) public static native boolean isNode(Object entry);

    /** The key of a {@link #isNode node}. */
    @Pure @Reads({}) public static native Object entryKey(Object node);

    /** The value of a {@link #isNode node}. */
    @Pure @Reads("contents") public static native Object entryValue(Object node);

    /** The size of a list that does not own its contents. A sublist whose list has changed under it counts as empty. */
    @Pure @Reads("contents") @Ensure("natural") static native int viewSize(Object list);
    @Predicate static boolean natural(Object list, int result) { return result >= 0; }

    @Pure @Reads({"contents", "Object[]"}) static native Object viewElement(Object list, int index);
    @Pure @Reads({"contents", "Object[]"}) static native Object viewStamp(Object list);

    /** Stands in for a {@link #viewElement} that may be a box, since the list may show an array of a primitive type. */
    @Pure @Ensure("alike")
    @Reads({"contents", "Object[]", "boolean[]", "byte[]", "char[]", "short[]", "int[]", "long[]", "float[]",
        "double[]"})
    static native Object viewedBox(Object list, int index);
    @Predicate static boolean alike(Object list, int index, Object result) {
        Object element = viewElement(list, index);
        return !mayBeBox(element) | result != null & result.getClass() == element.getClass();
    }

    /** Kotlin's unsigned boxes are no instances of Number, but every box is comparable. */
    @Pure static boolean mayBeBox(Object o) {
        return o instanceof Comparable & !(o instanceof String) & !(o instanceof Enum);
    }

    /** What a search gives where {@link #canLookUp} fails. It may depend on anything. */
    @Pure public static native boolean foreignHolds(Object container, Object item);

    /** What a lookup gives where {@link #canLookUp} fails. It may depend on anything. */
    @Pure public static native Object foreignLookUp(Object map, Object item, Object otherwise);

    /** Whether it is a list that accepts every change. */
    @Pure public static boolean isGrowableList(Object c) { return c instanceof ArrayList | c instanceof LinkedList; }

    /** Whether it accepts changes: an ArrayList, a HashMap and the like, but no view. */
    @Pure public static boolean isModifiable(Object c) { return isMutableSequence(c) | isHashTable(c); }

    /** Whether the item has the container's declared key or element type. The verifier knows it from declarations. */
    @Pure @Reads({}) public static native boolean suits(Object container, Object item);

    /** Whether it is a growable list or an ArrayDeque. */
    @Pure public static boolean isMutableSequence(Object c) { return isGrowableList(c) | c instanceof ArrayDeque; }

    /** Whether it is a HashSet or a HashMap. */
    @Pure public static boolean isHashTable(Object c) { return c instanceof HashSet | c instanceof HashMap; }

    /** Whether its elements have indices. */
    @Pure public static boolean isSequence(Object c) { return c instanceof List | c instanceof ArrayDeque; }

    /** Whether it is searched by key. As far as the verifier knows, a HashSet could implement List as well. */
    @Pure public static boolean isKeyed(Object c) { return isHashTable(c) | !isSequence(c); }

    /** Whether it is of none of the classes whose changes are understood. */
    @Pure public static boolean isForeign(Object c) { return !isMutableSequence(c) & !isHashTable(c); }

    /** Whether what it holds depends on its own {@link Model#contents} alone. */
    @Pure public static boolean ownsContents(Object c) {
        return isMutableSequence(c) | isHashTable(c) | c != null & isFrozen(c);
    }

    /** What decides the size of a collection or a map: itself, the map that it shows, or null if that is not known. */
    @Pure public static Object holderOf(Object c) { return ownsContents(c) | c instanceof List ? c : mapOf(c); }

    /** The size of a {@link #holderOf holder}. */
    @Pure public static int sizeOf(Object holder) {
        return holder instanceof List & !ownsContents(holder) ? viewSize(holder) : count(contentsOf(holder));
    }

    /** An element of a sequence. */
    @Pure public static Object elementOf(Object c, int index) {
        Object shown = viewElement(c, index);
        return ownsContents(c) ? at(contentsOf(c), index) : mayBeBox(shown) ? viewedBox(c, index) : shown;
    }

    /** A value that stays the same only while a holder does. */
    @Pure public static Object stampOf(Object holder) {
        return holder instanceof List & !ownsContents(holder) ? viewStamp(holder) : contentsOf(holder);
    }

    /** Whether a holder is known not to throw ConcurrentModificationException when it is read. */
    @Pure public static boolean isIntact(Object holder) {
        return holder != null & (ownsContents(holder) | !(holder instanceof List) | viewSize(holder) > 0);
    }

    /** Whether looking for the item neither throws nor runs code of the user's. */
    @Pure public static boolean canLookUp(Object c, Object item) {
        return isPlain(item) & ownsContents(c) & (item != null | isMutableSequence(c) | isHashTable(c));
    }

    /** Whether a collection has the element, or a map the key, given {@link #canLookUp}. */
    @Pure public static boolean holds(Object c, Object item) {
        return isKeyed(c) ? has(contentsOf(c), key(item)) : indexIn(contentsOf(c), item) >= 0;
    }

    /** What a map gives for the key, given {@link #canLookUp}. */
    @Pure public static Object lookUp(Object map, Object item, Object otherwise) {
        return has(contentsOf(map), key(item)) ? valueAt(contentsOf(map), key(item)) : otherwise;
    }

    /** Whether it is a frozen list of that size. */
    @Pure public static boolean frozenList(Object list, int size) {
        return list != null & isFrozen(list) & isForeign(list) & count(contentsOf(list)) == size;
    }
}
