package paper;

import static byteback.annotations.Contract.invariant;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import java.util.NoSuchElementException;

/** A singly linked list. */
public final class ChainedList<T> {
    static final class Link<T> {
        final T item;
        final Link<T> next;

        Link(T item, Link<T> next) {
            this.item = item;
            this.next = next;
        }
    }

    private Link<T> head;

    @Predicate boolean empty() { return head == null; }
    @Predicate boolean filled() { return head != null; }
    @Predicate boolean prepended(T item) { return head != null && head.item == item && head.next == old(head); }

    @Return @Ensure("prepended") @Modifies("head")
    public void addFirst(T item) {
        head = new Link<>(item, head);
    }

    @Predicate boolean wasFirst(T result, Throwable e) { return implies(isVoid(e), result == old(head.item)); }

    @Raise(exception = NoSuchElementException.class, when = "empty")
    @Return(when = "filled")
    @Ensure("wasFirst")
    public T getFirst() {
        if (head == null) {
            throw new NoSuchElementException();
        }
        return head.item;
    }

    @Predicate boolean advanced() { return head == old(head == null ? null : head.next); }

    @Raise(exception = NoSuchElementException.class, when = "empty")
    @Return(when = "filled")
    @Ensure("wasFirst") @Ensure("advanced")
    public T removeFirst() {
        T first = getFirst();
        head = head.next;
        return first;
    }

    /** The link that is {@code steps} further on, or {@code null}. */
    @Pure
    static <T> Link<T> skip(Link<T> link, int steps) {
        return link == null || steps <= 0 ? link : skip(link.next, steps - 1);
    }

    @Predicate boolean inside(int index) { return index >= 0 && skip(head, index) != null; }
    @Predicate boolean outside(int index) { return !inside(index); }
    @Predicate boolean isItem(int index, T result) { return implies(inside(index), result == skip(head, index).item); }

    @Raise(exception = IndexOutOfBoundsException.class, when = "outside")
    @Return(when = "inside")
    @Ensure("isItem")
    public T get(int index) {
        Link<T> link = head;
        for (int steps = index; link != null && steps > 0; steps--) {
            invariant(skip(link, steps) == skip(head, index));
            link = link.next;
        }
        if (index < 0 || link == null) {
            throw new IndexOutOfBoundsException();
        }
        return link.item;
    }
}
