package byteback.specs;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Containers.holderOf;
import static byteback.specs.Containers.isFrozen;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.isModifiable;
import static byteback.specs.Containers.isOrderly;
import static byteback.specs.Containers.ownsContents;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/**
 * Collections and maps that do not {@link Containers#ownsContents own their contents}. Each shows one older
 * collection, map or array, and changes only with that.
 */
public final class Views {
    private Views() {}

    /** What the view shows in the end: itself or, as the verifier knows, something older. Null for a constant. */
    @Pure @Reads({}) @Ensure("akin") public static native Object behind(Object view);

    /** Arrays are cloneable. */
    @Predicate static boolean akin(Object view, Object result) {
        return (result == null | result instanceof Collection | result instanceof Map | result instanceof Map.Entry
            | result instanceof Cloneable)
            & implies(view instanceof List, !(result instanceof Set) & !(result instanceof Map & isModifiable(result)))
            & implies(view instanceof Set | view instanceof Map, !(result instanceof List | result instanceof Queue));
    }

    /** The object whose {@link Model#contents} decide what a collection or a map holds. */
    @Pure public static Object rootOf(Object c) { return ownsContents(c) ? c : behind(c); }

    /** What a collection or a map holds, as a value that {@link Contents} takes apart. But see {@link #itemsOf}. */
    @Pure public static Object stateOf(Object c) {
        return ownsContents(c) ? contentsOf(c) : viewed(c, contentsOf(behind(c)));
    }

    @Pure @Reads({}) @Ensure("following") static native Object viewed(Object view, Object shown);
    @Predicate static boolean following(Object view, Object shown, Object result) {
        return implies(mirrors(view), result == shown)
            & implies(followsTable(view), count(result) == count(shown) & tableIn(result) == shown);
    }

    /** Whether the view always holds just the elements or keys of its root, which owns them. */
    @Pure @Reads({}) public static native boolean mirrors(Object view);

    /** Whether it is a view of the values or entries that a modifiable map itself has given. */
    @Pure @Reads({}) public static native boolean followsTable(Object view);

    /** Whether it shows the values of a map. */
    @Pure @Reads({}) public static native boolean viewsValues(Object view);

    /** Whether it shows the entries of a map. */
    @Pure @Reads({}) public static native boolean viewsEntries(Object view);

    /** The state of the map whose values or entries a view has in this state. */
    @Pure @Reads({}) public static native Object tableIn(Object state);

    /** Whether removing from the view, as its iterator can, removes from the modifiable map behind it. */
    @Pure @Reads({}) public static native boolean writesThrough(Object view);

    /** Whether it is a view that rejects changes. */
    @Pure @Reads({}) public static native boolean isReadOnly(Object view);

    /** Whether the view has an array behind it. */
    @Pure @Reads({}) public static native boolean isOverArray(Object view);

    /** Whether the list is one that {@code Arrays.asList} gives. */
    @Pure @Reads({}) public static native boolean isFixedSize(Object list);

    /** Whether writes to an array may change the collection. */
    @Pure public static boolean showsArray(Object c) {
        return !ownsContents(c) & !(c instanceof Set) & !(c instanceof Map) & isOverArray(c);
    }

    /** As {@link #stateOf}, with the elements that a view of an array of objects has now. */
    @Pure public static Object itemsOf(Object c) {
        return showsArray(c) ? overObjects(stateOf(c), (Object[]) behind(c)) : stateOf(c);
    }

    /** As {@link #itemsOf}, for elements that may be boxes, since a list may show an array of a primitive type. */
    @Pure static Object boxesOf(Object c) { return overPrimitives(itemsOf(c), primitivesBehind(c)); }

    @Pure static Object primitivesBehind(Object c) {
        Object a = behind(c);
        return primitives((boolean[]) a, (byte[]) a, (char[]) a, (short[]) a, (int[]) a, (long[]) a, (float[]) a,
            (double[]) a);
    }

    @Pure @Reads({}) @Ensure("asMany") static native Object overPrimitives(Object items, Object primitives);
    @Predicate static boolean asMany(Object items, Object primitives, Object result) {
        return count(result) == count(items);
    }

    @Pure static Object overObjects(Object state, Object[] array) { return withObjects(state, objects(array)); }
    @Pure @Reads({}) @Ensure("asMany") static native Object withObjects(Object state, Object objects);
    @Pure @Reads("arg0[*]") static native Object objects(Object[] array);

    @Pure @Reads({"arg0[*]", "arg1[*]", "arg2[*]", "arg3[*]", "arg4[*]", "arg5[*]", "arg6[*]", "arg7[*]"})
    static native Object primitives(boolean[] z, byte[] b, char[] c, short[] s, int[] i, long[] j, float[] f,
        double[] d);

    /** A write to an array of a primitive type may change a box in a view, but not its class. */
    @Pure @Reads({}) @Ensure("alike") static native Object viewedBox(Object items, Object primitives, int index);
    @Predicate static boolean alike(Object items, Object primitives, int index, Object result) {
        Object element = at(items, index);
        return result == at(overPrimitives(items, primitives), index)
            & (!mayBeBox(element) | result != null & result.getClass() == element.getClass());
    }

    /** Kotlin's unsigned boxes are no instances of Number, but every box is comparable. */
    @Pure static boolean mayBeBox(Object o) {
        return o instanceof Comparable & !(o instanceof String) & !(o instanceof Enum);
    }

    /**
     * False unless verified code may have made, or made a view of, a collection that is not to be trusted: see
     * {@link Facts.Suspect}. The verifier defines it.
     */
    @Pure @Reads({}) public static native boolean isSuspect(Object c);

    /** Whether it is of a verified class with collection methods of its own. The verifier defines it. */
    @Pure @Reads({}) public static native boolean isOverridden(Object c);

    /** Whether the method under proof may have changed the contents that it was handed. The verifier defines it. */
    @Pure @Reads("arg0.contents") public static native boolean wasChanged(Object root);

    /** Whether no change to its root can make the view stale. */
    @Pure @Reads({}) public static native boolean isSteady(Object view);

    /** Whether a view or an entry is known to be readable while its root has these contents. */
    @Pure @Reads({}) public static native boolean isFit(Object view, Object shown);

    /** Whether it may be a sublist, or a view of one, whose list the method under proof has changed. */
    @Pure public static boolean isSpoilt(Object c) {
        Object root = behind(c);
        return !isSteady(c) & !isFit(c, contentsOf(root)) & root instanceof List & wasChanged(root);
    }

    /** Whether {@code view} now holds what {@code c} does, follows it, and can be read if that can. */
    @Pure public static boolean wraps(Object view, Object c) {
        boolean isDirect = ownsContents(c) & isOrderly(c);
        return !isModifiable(view) & !isFrozen(view) & !isOverridden(view) & behind(view) == rootOf(c)
            & implies(holderOf(c) != null & isOrderly(c), stateOf(view) == stateOf(c))
            & implies(!showsArray(c), !showsArray(view)) & implies(showsArray(c), showsArray(view))
            & implies(isDirect | !ownsContents(c) & !isSuspect(c), !isSuspect(view))
            & implies(isDirect, mirrors(view)) & implies(isDirect | isSteady(c), isSteady(view))
            & implies(isIntact(c) & isOrderly(c), isFit(view, contentsOf(rootOf(c))))
            & implies(viewsValues(c), viewsValues(view));
    }
}
