package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.holds;
import static byteback.specs.Containers.isHeap;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Containers.takesItem;
import static byteback.specs.Contents.count;
import static byteback.specs.Facts.Kept.ELEMENTS;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import byteback.specs.Facts.Keyed;
import java.util.NoSuchElementException;
import java.util.Queue;

@Attach(Queue.class)
abstract class QueueSpec extends DequeModel {
    @Keyed(0) @Keeps(ELEMENTS) @Return(when = "admits") @Modifies(value = "contents", when = "admits")
    @Ensure("appended") @Ensure("taken") @Ensure("queued")
    abstract boolean offer(Object item);
    @Predicate boolean admits(Object item) { return takesItem(this, item) | HeapModel.takes(this, item); }
    @Predicate boolean queued(Object item, boolean result) {
        return implies(HeapModel.takes(this, item), result & HeapModel.isPush(contents, old(contents), item));
    }

    @Keeps(ELEMENTS) @Pure @Return(when = "readable") @Modifies(value = {}, when = "readable")
    @Ensure("next") @Ensure("shown")
    abstract Object peek();

    @Keeps(ELEMENTS) @Pure @Return(when = "waiting") @Modifies(value = {}, when = "readable")
    @Ensure("next") @Ensure("shown") @Raise(exception = NoSuchElementException.class, when = "idle")
    abstract Object element();
    @Predicate boolean readable() { return isIntact(this); }
    @Predicate boolean waiting() { return isIntact(this) & sizeOf(this) > 0 & (known() | !holds(this, null)); }
    @Predicate boolean idle() { return isIntact(this) & sizeOf(this) == 0; }
    @Predicate boolean shown(Object result) {
        return implies(isIntact(this), sizeOf(this) == 0 ? result == null : result != null | holds(this, null));
    }

    @Predicate boolean next(Object result) {
        return head(result) & implies(isHeap(this), HeapModel.isHead(old(contents), result));
    }

    @Keeps(ELEMENTS) @Return(when = "pollable") @Modifies(value = "contents", when = "pollable")
    @Ensure("next") @Ensure("lostHead") @Ensure("popped")
    abstract Object poll();

    @Keeps(ELEMENTS) @Return(when = "due") @Modifies(value = "contents", when = "pollable")
    @Ensure("next") @Ensure("lostHead") @Ensure("popped")
    @Raise(exception = NoSuchElementException.class, when = "drained")
    abstract Object remove();
    @Predicate boolean pollable() { return known() | HeapModel.canPoll(this); }
    @Predicate boolean due() { return pollable() & count(contents) > 0; }
    @Predicate boolean drained() { return pollable() & count(contents) == 0; }
    @Predicate boolean popped() { return implies(HeapModel.canPoll(this), HeapModel.isPop(contents, old(contents))); }
}
