package byteback.specs.util;

import static byteback.annotations.Special.isFresh;
import static byteback.specs.Containers.isStandalone;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Views.isOverridden;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.Collection;
import java.util.EmptyStackException;
import java.util.Stack;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** The concurrent collections, as one thread sees them, and the ones from Java 1.0. */
final class OtherImplementationSpecs {
    private OtherImplementationSpecs() {}

    @Attach(ConcurrentHashMap.class)
    abstract static class ConcurrentHashMapSpec extends ContainerModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") ConcurrentHashMapSpec() {}

        @Return(when = "natural") @Modifies("contents") @Ensure("startsEmpty")
        @Raise(exception = IllegalArgumentException.class, when = "negative")
        ConcurrentHashMapSpec(int capacity) {}

        @Return @Modifies({}) @Ensure("made") static native ConcurrentHashMap.KeySetView<?, ?> newKeySet();
        @Predicate static boolean made(ConcurrentHashMap.KeySetView<?, ?> result) {
            return isFresh(result) & isStandalone(result) & !isOverridden(result) & count(contentsOf(result)) == 0;
        }
    }

    @Attach(CopyOnWriteArrayList.class)
    abstract static class CopyOnWriteSpec extends ImplementationSpecs.GrowableListModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") CopyOnWriteSpec() {}

        @Keeps(ELEMENTS) @Return(when = "copyable") @Modifies(value = "contents", when = "copyable") @Ensure("copied")
        CopyOnWriteSpec(Collection<?> other) {}
    }

    @Attach(ConcurrentLinkedQueue.class)
    abstract static class LinkedQueueSpec extends ContainerModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") LinkedQueueSpec() {}
    }

    @Attach(ConcurrentLinkedDeque.class)
    abstract static class LinkedDequeSpec extends ContainerModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") LinkedDequeSpec() {}
    }

    @Attach(Vector.class)
    abstract static class VectorSpec extends ContainerModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") VectorSpec() {}
    }

    @Attach(Stack.class)
    abstract static class StackSpec extends DequeModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") StackSpec() {}

        @Pure @Reads("this.contents") @Return @Ensure("bare") abstract boolean empty();
        @Predicate boolean bare(boolean result) { return result == (count(contents) == 0); }

        @Keeps(ELEMENTS) @Return @Modifies("contents") @Ensure("appended") @Ensure("pushed")
        abstract Object push(Object item);
        @Predicate boolean pushed(Object item, Object result) { return result == item; }

        @Keeps(ELEMENTS) @Pure @Reads("this.contents") @Return(when = "occupied") @Ensure("tail")
        @Raise(exception = EmptyStackException.class, when = "vacant")
        abstract Object peek();

        @Keeps(ELEMENTS) @Return(when = "occupied") @Modifies("contents") @Ensure("tail") @Ensure("lostTail")
        @Raise(exception = EmptyStackException.class, when = "vacant")
        abstract Object pop();
    }
}
