package byteback.specs.util;

import static byteback.specs.Containers.insertionOrdered;

import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.specs.Iterators;
import byteback.specs.Model;
import java.util.LinkedHashMap;
import java.util.List;

abstract class IteratorModel extends ContainerModel {
    /** Whether it is the one empty iterator that several collections share, and so has no state of its own. */
    @Pure @Reads({}) static native boolean isShared(Object iterator);

    /** A lookup may reorder a LinkedHashMap, which breaks its iterators although its contents are the same. */
    @Pure static boolean isReliable(Object iterator) {
        Object source = ((Model) iterator).source;
        return Iterators.isValid(iterator)
            & (source instanceof List | !(source instanceof LinkedHashMap) | insertionOrdered(source));
    }
}
