package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Special.isFresh;
import static byteback.specs.Containers.isForeign;
import static byteback.specs.Containers.isGrowableList;
import static byteback.specs.Containers.isTable;
import static byteback.specs.Containers.ownsContents;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Containers.stampOf;
import static byteback.specs.Contents.shapeOf;
import static byteback.specs.Views.isOverridden;
import static byteback.specs.Views.rootOf;
import static byteback.specs.Views.writesThrough;

import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.specs.Iterators;
import byteback.specs.Model;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Set;

abstract class IteratorModel extends ContainerModel {
    /** Whether it is the one empty iterator that several collections share, and so has no state of its own. */
    @Pure @Reads({}) static native boolean isShared(Object iterator);

    /** Whether its {@code remove} takes the last element that it gave out of the contents of its source. */
    @Pure @Reads({}) static native boolean removes(Object iterator);

    @Pure static boolean isStarted(Object iterator, Object c, int position, boolean mayRemove) {
        Model state = (Model) iterator;
        boolean shared = sizeOf(c) == 0 & isForeign(rootOf(c)) & Iterators.collectionOf(iterator) == null;
        boolean isRemovable = isGrowableList(c) | c instanceof ArrayDeque | isTable(c)
            | !ownsContents(c) & writesThrough(c);
        boolean own = isFresh(iterator) & Iterators.collectionOf(iterator) == c & state.source == rootOf(c)
            & state.position == position & !state.removable & state.expected == shapeOf(stampOf(c))
            & implies(mayRemove & isRemovable, removes(iterator));
        // No class can keep the contracts of two of these, which the verifier cannot tell by itself.
        boolean isOfOneKind = !(c instanceof Map) & !(c instanceof List & c instanceof Set);
        return iterator != null & isOfOneKind & !isOverridden(iterator) & (isShared(iterator) ? shared : own);
    }
}
