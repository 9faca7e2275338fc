package byteback.specs.util;

import static byteback.specs.Facts.Kept.ELEMENTS;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.NoSuchElementException;
import java.util.Queue;

@Attach(Queue.class)
abstract class QueueSpec extends DequeModel {
    @Keeps(ELEMENTS)
    @Return(when = "accepts") @Modifies(value = "contents", when = "accepts") @Ensure("appended") @Ensure("taken")
    abstract boolean offer(Object item);

    @Keeps(ELEMENTS) @Pure @Return(when = "known") @Modifies(value = {}, when = "known") @Ensure("head")
    abstract Object peek();

    @Keeps(ELEMENTS) @Pure @Return(when = "occupied") @Modifies(value = {}, when = "known") @Ensure("head")
    @Raise(exception = NoSuchElementException.class, when = "vacant")
    abstract Object element();

    @Keeps(ELEMENTS)
    @Return(when = "known") @Modifies(value = "contents", when = "known") @Ensure("head") @Ensure("lostHead")
    abstract Object poll();

    @Keeps(ELEMENTS)
    @Return(when = "occupied") @Modifies(value = "contents", when = "known") @Ensure("head") @Ensure("lostHead")
    @Raise(exception = NoSuchElementException.class, when = "vacant")
    abstract Object remove();
}
