package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.isMutableSequence;
import static byteback.specs.Containers.takesItem;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.count;

import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import java.util.List;

/** The two ends of a modifiable sequence. */
abstract class DequeModel extends ContainerModel {
    @Predicate boolean known() { return isMutableSequence(this); }
    @Predicate boolean occupied() { return isMutableSequence(this) & count(contents) > 0; }
    @Predicate boolean vacant() { return isMutableSequence(this) & count(contents) == 0; }
    @Predicate boolean accepts(Object item) { return takesItem(this, item); }

    @Predicate boolean prepended(Object item) {
        return implies(takesItem(this, item), isInsertion(contents, old(contents), 0, item));
    }
    @Predicate boolean appended(Object item) {
        return implies(takesItem(this, item), isInsertion(contents, old(contents), count(old(contents)), item));
    }
    @Predicate boolean taken(Object item, boolean result) { return implies(takesItem(this, item), result); }

    /** Of the queues, only a LinkedList takes null. */
    @Pure static boolean isEnd(Object deque, Object contents, int index, Object result) {
        return implies(isMutableSequence(deque), count(contents) == 0 ? result == null
            : result == at(contents, index) & (result != null | deque instanceof List));
    }

    @Predicate boolean head(Object result) { return isEnd(this, old(contents), 0, result); }
    @Predicate boolean tail(Object result) { return isEnd(this, old(contents), count(old(contents)) - 1, result); }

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
