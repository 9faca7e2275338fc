// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.*;

/** A constructor lets `this` out through a library method that states what it keeps. */
public class CopiedReceiver {
    static Bag last;

    @Invariant("isNatural")
    static class Bag extends Base {
        int x;

        @Predicate boolean natural(int result) { return result >= 0; }
        @Return @Ensure("natural") int get() { return x; }
        @Predicate boolean isNatural() { return x >= 0; }

        Bag() {
            new ArrayList<Object>(this);
            x = -1;
            throw new IllegalStateException();
        }

        public Object[] toArray() { last = this; return new Object[0]; }
    }
    interface Stub extends Collection<Object> {
        default int size() { return 0; }
        default boolean isEmpty() { return true; }
        default boolean contains(Object o) { return false; }
        default Iterator<Object> iterator() { return null; }
        default <T> T[] toArray(T[] a) { return a; }
        default boolean add(Object o) { return false; }
        default boolean remove(Object o) { return false; }
        default boolean containsAll(Collection<?> c) { return false; }
        default boolean addAll(Collection<?> c) { return false; }
        default boolean removeAll(Collection<?> c) { return false; }
        default boolean retainAll(Collection<?> c) { return false; }
        default void clear() {}
    }
    abstract static class Base implements Stub {}

    // Breaks `Bag.get`, which gives -1.
    public static void main(String[] args) {
        try { new Bag(); } catch (IllegalStateException e) { System.out.println(last.get()); }
    }
}
