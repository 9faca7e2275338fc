package paper;

import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import java.util.LinkedList;
import java.util.NoSuchElementException;

/** Exceptional behaviour that {@link LinkedList} documents, proved of the JDK's own bytecode. */
@Attach(LinkedList.class)
abstract class LinkedListContracts {
    @Pure @Return
    abstract int size();

    @Pure @Return
    abstract Object peekFirst();

    @Pure @Return
    abstract Object peekLast();

    @Predicate boolean empty() { return size() == 0 && peekFirst() == null && peekLast() == null; }

    @Return @Ensure("empty")
    LinkedListContracts() {}

    @Predicate
    boolean firstOrNone(Object result, Throwable e) {
        return isVoid(e) ? result == old(peekFirst()) : e instanceof NoSuchElementException && old(peekFirst()) == null;
    }

    @Ensure("firstOrNone")
    abstract Object getFirst();

    @Ensure("firstOrNone")
    abstract Object removeFirst();

    @Predicate
    boolean lastOrNone(Object result, Throwable e) {
        return isVoid(e) ? result == old(peekLast()) : e instanceof NoSuchElementException && old(peekLast()) == null;
    }

    @Ensure("lastOrNone")
    abstract Object getLast();

    @Ensure("lastOrNone")
    abstract Object removeLast();

    @Predicate boolean prepended(Object element) { return peekFirst() == element && size() == old(size()) + 1; }

    @Return @Ensure("prepended")
    abstract void addFirst(Object element);

    @Predicate boolean noElement(int index) { return index < 0 || index >= size(); }

    @Raise(exception = IndexOutOfBoundsException.class, when = "noElement")
    abstract Object get(int index);

    @Raise(exception = IndexOutOfBoundsException.class, when = "noElement")
    abstract Object remove(int index);
}
