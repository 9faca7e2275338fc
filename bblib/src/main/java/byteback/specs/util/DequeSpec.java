package byteback.specs.util;

import static byteback.specs.Facts.Kept.ELEMENTS;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.Deque;
import java.util.NoSuchElementException;

@Attach(Deque.class)
abstract class DequeSpec extends DequeModel {
    @Keeps(ELEMENTS) @Return(when = "accepts") @Modifies(value = "contents", when = "accepts") @Ensure("prepended")
    abstract void push(Object item);

    @Keeps(ELEMENTS) @Return(when = "accepts") @Modifies(value = "contents", when = "accepts") @Ensure("prepended")
    abstract void addFirst(Object item);

    @Keeps(ELEMENTS) @Return(when = "accepts") @Modifies(value = "contents", when = "accepts") @Ensure("appended")
    abstract void addLast(Object item);

    @Keeps(ELEMENTS)
    @Return(when = "accepts") @Modifies(value = "contents", when = "accepts") @Ensure("prepended") @Ensure("taken")
    abstract boolean offerFirst(Object item);

    @Keeps(ELEMENTS)
    @Return(when = "accepts") @Modifies(value = "contents", when = "accepts") @Ensure("appended") @Ensure("taken")
    abstract boolean offerLast(Object item);

    @Keeps(ELEMENTS) @Pure @Return(when = "known") @Modifies(value = {}, when = "known") @Ensure("head")
    abstract Object peekFirst();

    @Keeps(ELEMENTS) @Pure @Return(when = "known") @Modifies(value = {}, when = "known") @Ensure("tail")
    abstract Object peekLast();

    @Keeps(ELEMENTS) @Pure @Return(when = "occupied") @Modifies(value = {}, when = "known") @Ensure("head")
    @Raise(exception = NoSuchElementException.class, when = "vacant")
    abstract Object getFirst();

    @Keeps(ELEMENTS) @Pure @Return(when = "occupied") @Modifies(value = {}, when = "known") @Ensure("tail")
    @Raise(exception = NoSuchElementException.class, when = "vacant")
    abstract Object getLast();

    @Keeps(ELEMENTS)
    @Return(when = "occupied") @Modifies(value = "contents", when = "known") @Ensure("head") @Ensure("lostHead")
    @Raise(exception = NoSuchElementException.class, when = "vacant")
    abstract Object pop();

    @Keeps(ELEMENTS)
    @Return(when = "known") @Modifies(value = "contents", when = "known") @Ensure("head") @Ensure("lostHead")
    abstract Object pollFirst();

    @Keeps(ELEMENTS)
    @Return(when = "known") @Modifies(value = "contents", when = "known") @Ensure("tail") @Ensure("lostTail")
    abstract Object pollLast();

    @Keeps(ELEMENTS)
    @Return(when = "occupied") @Modifies(value = "contents", when = "known") @Ensure("head") @Ensure("lostHead")
    @Raise(exception = NoSuchElementException.class, when = "vacant")
    abstract Object removeFirst();

    @Keeps(ELEMENTS)
    @Return(when = "occupied") @Modifies(value = "contents", when = "known") @Ensure("tail") @Ensure("lostTail")
    @Raise(exception = NoSuchElementException.class, when = "vacant")
    abstract Object removeLast();
}
