package byteback.specs.util;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.canLookUp;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.isForeign;
import static byteback.specs.Containers.isFrozen;
import static byteback.specs.Containers.isGrowableList;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.isMutableSequence;
import static byteback.specs.Containers.searchedIn;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.indexIn;
import static byteback.specs.Contents.shapeOf;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Facts.Kept.VIEW;
import static byteback.specs.Values.same;
import static byteback.specs.Views.behind;
import static byteback.specs.Views.isFit;
import static byteback.specs.Views.isFixedSize;
import static byteback.specs.Views.isOverridden;
import static byteback.specs.Views.rootOf;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import byteback.specs.Facts.Keyed;
import byteback.specs.Facts.Suspect;
import byteback.specs.Facts.Wrapped;
import java.util.List;

/** Reading a list has no effects, whatever its class. Changing one is understood only if it is growable. */
@Attach(List.class)
@Wrapped("byteback.specs.ViewOfOverride")
abstract class ListSpec extends ContainerModel {
    @Pure @Reads("contents") abstract int size();
    @Pure @Reads("contents") abstract boolean isEmpty();

    /** With a body, a user's quantifier over {@code get} is triggered by what the other contracts say of elements. */
    @Keeps(ELEMENTS)
    @Pure @Return(when = "inside") @Ensure("element") @Ensure("checked")
    @Raise(exception = IndexOutOfBoundsException.class, when = "outside")
    Object get(int index) { return elementOf(this, index); }
    @Predicate boolean inside(int index) { return 0 <= index & index < sizeOf(this); }
    @Predicate boolean outside(int index) { return isIntact(this) & (index < 0 | index >= sizeOf(this)); }
    @Predicate boolean element(int index, Object result) { return result == elementOf(this, index); }
    @Predicate boolean checked(int index, Throwable thrown) {
        return implies(isVoid(thrown), 0 <= index & index < sizeOf(this));
    }

    @Keyed(0) @Pure @Return(when = "searchable") @Modifies(value = {}, when = "searchable") @Ensure("first")
    abstract int indexOf(Object item);
    @Predicate boolean searchable(Object item) { return canLookUp(this, item); }
    @Predicate boolean first(Object item, int result) {
        return implies(canLookUp(this, item), result == indexIn(searchedIn(this, item), item));
    }

    @Keyed(0) @Pure @Return(when = "searchable") @Modifies(value = {}, when = "searchable") @Ensure("last")
    abstract int lastIndexOf(Object item);
    @Predicate boolean last(Object item, int result) {
        Object items = searchedIn(this, item);
        return implies(canLookUp(this, item), indexIn(items, item) < 0 ? result == -1
            : indexIn(items, item) <= result & result < count(items) & same(item, at(items, result)));
    }

    /** Any list that takes an item puts it at the end, whatever else it does. */
    @Ensure("grown") abstract boolean add(Object item);
    @Predicate boolean grown(Object item, Throwable thrown) {
        return implies(isVoid(thrown) & !isMutableSequence(this),
            sizeOf(this) - 1 == old(sizeOf(this)) & elementOf(this, old(sizeOf(this))) == item);
    }

    @Keeps(ELEMENTS) @Return(when = "insertable") @Modifies(value = "contents", when = "growable") @Ensure("inserted")
    @Raise(exception = IndexOutOfBoundsException.class, when = "beyond")
    @Raise(exception = UnsupportedOperationException.class, when = "unmodifiable")
    abstract void add(int index, Object item);
    @Predicate boolean growable(int index, Object item) { return isGrowableList(this); }
    @Predicate boolean unmodifiable(int index, Object item) { return rejectsChanges(this); }
    @Predicate boolean insertable(int index, Object item) {
        return isGrowableList(this) & 0 <= index & index <= count(contents);
    }
    @Predicate boolean beyond(int index, Object item) {
        return isGrowableList(this) & (index < 0 | index > count(contents));
    }
    @Predicate boolean inserted(int index, Object item, Throwable thrown) {
        return implies(isGrowableList(this),
            isVoid(thrown) ? isInsertion(contents, old(contents), index, item) : contents == old(contents));
    }

    @Keeps(ELEMENTS) @Return(when = "settable") @Modifies(value = "contents", when = "growable") @Ensure("replaced")
    @Raise(exception = IndexOutOfBoundsException.class, when = "unsettable")
    @Raise(exception = UnsupportedOperationException.class, when = "unmodifiable")
    abstract Object set(int index, Object item);
    @Predicate boolean settable(int index, Object item) {
        Object array = behind(this);
        boolean isStorable = array instanceof String[] & item instanceof String
            | array instanceof Integer[] & item instanceof Integer
            | array != null & (Object) array.getClass() == Object[].class;
        return (isGrowableList(this) | isForeign(this) & isFixedSize(this) & isStorable)
            & 0 <= index & index < sizeOf(this);
    }
    @Predicate boolean unsettable(int index, Object item) {
        return isGrowableList(this) & (index < 0 | index >= count(contents));
    }
    @Predicate boolean replaced(int index, Object item, Object result, Throwable thrown) {
        int k = integer();
        boolean others = forall(k, implies(0 <= k & k < count(contents) & k != index,
            at(contents, k) == at(old(contents), k)));
        return implies(isGrowableList(this), !isVoid(thrown) ? contents == old(contents)
            : count(contents) == count(old(contents)) & result == at(old(contents), index)
                & at(contents, index) == item & others & shapeOf(contents) == shapeOf(old(contents)));
    }

    @Keeps(ELEMENTS) @Return(when = "removable") @Modifies(value = "contents", when = "shrinkable") @Ensure("removed")
    @Raise(exception = IndexOutOfBoundsException.class, when = "absent")
    @Raise(exception = UnsupportedOperationException.class, when = "fixed")
    abstract Object remove(int index);
    @Predicate boolean shrinkable(int index) { return isGrowableList(this); }
    @Predicate boolean fixed(int index) { return rejectsChanges(this) | isForeign(this) & isFixedSize(this); }
    @Predicate boolean removable(int index) { return isGrowableList(this) & 0 <= index & index < count(contents); }
    @Predicate boolean absent(int index) { return isGrowableList(this) & (index < 0 | index >= count(contents)); }

    /** On Java 8, a negative index leaves an ArrayList's elements as they are, but breaks its iterators. */
    @Predicate boolean removed(int index, Object result, Throwable thrown) {
        boolean untouched = index >= 0 ? contents == old(contents)
            : count(contents) == count(old(contents)) & isShift(contents, old(contents), 0, 0);
        return implies(isGrowableList(this), !isVoid(thrown) ? untouched
            : result == at(old(contents), index) & isRemoval(contents, old(contents), index));
    }

    @Suspect @Keeps(VIEW) @Return(when = "range") @Modifies({}) @Ensure("window")
    abstract List<?> subList(int from, int to);
    @Predicate boolean range(int from, int to) { return isIntact(this) & 0 <= from & from <= to & to <= sizeOf(this); }
    @Predicate boolean window(int from, int to, List<?> result, Throwable thrown) {
        int k = integer();
        return implies(isVoid(thrown), result != null & implies(range(from, to), sizeOf(result) == to - from
            & !isOverridden(result) & isForeign(result)
            & (isFrozen(result) | isFit(result, contentsOf(behind(result))) & behind(result) == rootOf(this))
            & forall(k, implies(0 <= k & k < to - from, elementOf(result, k) == elementOf(this, from + k)))));
    }

    @Keeps(ELEMENTS) @Pure @Return(when = "occupied") @Ensure("head") abstract Object getFirst();
    @Keeps(ELEMENTS) @Pure @Return(when = "occupied") @Ensure("tail") abstract Object getLast();
    @Predicate boolean occupied() { return sizeOf(this) > 0; }
    @Predicate boolean head(Object result) { return implies(sizeOf(this) > 0, result == elementOf(this, 0)); }
    @Predicate boolean tail(Object result) {
        return implies(sizeOf(this) > 0, result == elementOf(this, sizeOf(this) - 1));
    }
}
