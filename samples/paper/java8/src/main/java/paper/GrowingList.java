package paper;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Invariant;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import java.util.NoSuchElementException;

/** An array list of {@code int}. */
@Invariant("fits")
public final class GrowingList {
    private static final int MAX_SIZE = 1 << 30;

    private int[] items;
    private int size;

    @Predicate boolean fits() { return items != null && 0 <= size && size <= items.length; }

    @Predicate static boolean negative(int capacity) { return capacity < 0; }
    @Predicate static boolean natural(int capacity) { return capacity >= 0; }
    @Predicate boolean startsEmpty(int capacity, Throwable e) { return implies(isVoid(e), size == 0); }

    @Raise(exception = IllegalArgumentException.class, when = "negative")
    @Return(when = "natural")
    @Ensure("startsEmpty")
    public GrowingList(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("negative capacity");
        }
        items = new int[capacity];
    }

    @Pure
    public int size() {
        return size;
    }

    @Predicate boolean inside(int index) { return 0 <= index && index < size; }
    @Predicate boolean outside(int index) { return !inside(index); }
    @Predicate boolean isItem(int index, int result) { return implies(inside(index), result == items[index]); }

    @Raise(exception = IndexOutOfBoundsException.class, when = "outside")
    @Return(when = "inside")
    @Ensure("isItem")
    public int get(int index) {
        if (index < 0 || index >= size) {
            throw new IndexOutOfBoundsException();
        }
        return items[index];
    }

    @Predicate boolean full(int item) { return size >= MAX_SIZE; }
    @Predicate boolean roomy(int item) { return size < MAX_SIZE; }

    @Predicate
    boolean appended(int item, Throwable e) {
        int k = integer();
        return forall(k, implies(0 <= k && k < old(size), items[k] == old(items[k])))
            && (isVoid(e) ? size == old(size) + 1 && items[size - 1] == item : size == old(size));
    }

    @Raise(exception = IllegalStateException.class, when = "full")
    @Return(when = "roomy")
    @Ensure("appended")
    public void add(int item) {
        if (size >= MAX_SIZE) {
            throw new IllegalStateException("full");
        }
        if (size == items.length) {
            int[] larger = new int[2 * size + 1];
            System.arraycopy(items, 0, larger, 0, size);
            items = larger;
        }
        items[size++] = item;
    }

    @Predicate boolean empty() { return size == 0; }
    @Predicate boolean filled() { return size > 0; }

    @Predicate
    boolean shortened(int result, Throwable e) {
        return implies(isVoid(e), size == old(size) - 1 && result == old(items[size - 1]));
    }

    @Raise(exception = NoSuchElementException.class, when = "empty")
    @Return(when = "filled")
    @Ensure("shortened")
    public int removeLast() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return items[--size];
    }
}
