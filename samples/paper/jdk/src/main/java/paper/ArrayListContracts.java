package paper;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import java.util.ArrayList;

/** Exceptional behaviour that {@link ArrayList} documents, proved of the JDK's own bytecode. */
@Attach(ArrayList.class)
abstract class ArrayListContracts {
    @Pure @Return
    abstract int size();

    @Predicate boolean empty() { return size() == 0; }

    @Return @Ensure("empty")
    ArrayListContracts() {}

    @Predicate boolean negative(int capacity) { return capacity < 0; }
    @Predicate boolean natural(int capacity) { return capacity >= 0; }

    @Raise(exception = IllegalArgumentException.class, when = "negative")
    @Return(when = "natural")
    ArrayListContracts(int capacity) {}

    @Predicate boolean tellsEmpty(boolean result) { return result == empty(); }

    @Return @Ensure("tellsEmpty")
    abstract boolean isEmpty();

    @Predicate boolean noElement(int index) { return index < 0 || index >= size(); }
    @Predicate boolean noElement(int index, Object element) { return noElement(index); }
    @Predicate boolean noPosition(int index, Object element) { return index < 0 || index > size(); }

    @Raise(exception = IndexOutOfBoundsException.class, when = "noElement")
    abstract Object get(int index);

    @Raise(exception = IndexOutOfBoundsException.class, when = "noElement")
    abstract Object set(int index, Object element);

    @Raise(exception = IndexOutOfBoundsException.class, when = "noElement")
    abstract Object remove(int index);

    @Raise(exception = IndexOutOfBoundsException.class, when = "noPosition")
    abstract void add(int index, Object element);
}
