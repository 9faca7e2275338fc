package byteback.specs.util;

import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Containers.isComparableIn;
import static byteback.specs.Containers.isHeap;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Declared.areOrdered;
import static byteback.specs.Values.key;

import byteback.annotations.Contract.Pure;

/** A PriorityQueue, of which it is known how many elements it has and which it may have, but not their order. */
final class HeapModel {
    private HeapModel() {}

    @Pure static boolean takes(Object queue, Object item) { return isHeap(queue) & isComparableIn(queue, item); }

    /** Taking the head compares the others. */
    @Pure static boolean canPoll(Object queue) { return isHeap(queue) & areOrdered(queue); }

    @Pure static boolean isPush(Object now, Object before, Object item) {
        long k = longInteger();
        return count(now) - 1 == count(before) & forall(k, has(now, k) == (has(before, k) | k == key(item)));
    }

    @Pure static boolean isHead(Object contents, Object item) {
        return count(contents) == 0 ? item == null : item != null & item == at(contents, 0) & has(contents, key(item));
    }

    @Pure static boolean isPop(Object now, Object before) {
        return count(now) == (count(before) == 0 ? 0 : count(before) - 1) & ContainerModel.isSubset(now, before);
    }
}
