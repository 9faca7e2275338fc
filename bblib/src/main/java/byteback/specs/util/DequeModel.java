package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.isGrowableList;
import static byteback.specs.Containers.isMutableSequence;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.count;

import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import java.util.ArrayDeque;

/** The two ends of a LinkedList or an ArrayDeque, which rejects null. */
abstract class DequeModel extends ContainerModel {
    @Pure static boolean takes(Object deque, Object item) {
        return isGrowableList(deque) | deque instanceof ArrayDeque & item != null;
    }

    @Predicate boolean known() { return isMutableSequence(this); }
    @Predicate boolean occupied() { return isMutableSequence(this) & count(contents) > 0; }
    @Predicate boolean vacant() { return isMutableSequence(this) & count(contents) == 0; }
    @Predicate boolean accepts(Object item) { return takes(this, item); }

    @Predicate boolean prepended(Object item) {
        return implies(takes(this, item), isInsertion(contents, old(contents), 0, item));
    }
    @Predicate boolean appended(Object item) {
        return implies(takes(this, item), isInsertion(contents, old(contents), count(old(contents)), item));
    }
    @Predicate boolean taken(Object item, boolean result) { return implies(takes(this, item), result); }

    @Predicate boolean head(Object result) {
        return implies(isMutableSequence(this), result == (count(old(contents)) == 0 ? null : at(old(contents), 0)));
    }
    @Predicate boolean tail(Object result) {
        int size = count(old(contents));
        return implies(isMutableSequence(this), result == (size == 0 ? null : at(old(contents), size - 1)));
    }

    @Predicate boolean lostHead() {
        return implies(isMutableSequence(this),
            count(old(contents)) == 0 ? contents == old(contents) : isRemoval(contents, old(contents), 0));
    }
    @Predicate boolean lostTail() {
        int size = count(old(contents));
        return implies(isMutableSequence(this),
            size == 0 ? contents == old(contents) : isRemoval(contents, old(contents), size - 1));
    }
}
