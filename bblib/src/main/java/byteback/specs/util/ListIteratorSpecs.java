package byteback.specs.util;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.isGrowableList;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Facts.Kept.VIEW;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import byteback.specs.Iterators;
import java.util.List;
import java.util.ListIterator;

/** One that starts at the front can remove and replace. One that starts at an index can go back. */
final class ListIteratorSpecs {
    private ListIteratorSpecs() {}

    @Attach(List.class)
    abstract static class StartSpec extends IteratorModel {
        @Keeps(VIEW) @Return(when = "intact") @Modifies({}) @Ensure("started") abstract ListIterator<?> listIterator();
        @Predicate boolean intact() { return isIntact(this); }
        @Predicate boolean started(ListIterator<?> result, Throwable thrown) {
            return implies(isVoid(thrown), isStarted(result, this, 0, true));
        }

        @Keeps(VIEW) @Return(when = "within") @Modifies({}) @Ensure("placed")
        abstract ListIterator<?> listIterator(int index);
        @Predicate boolean within(int index) { return isIntact(this) & 0 <= index & index <= sizeOf(this); }
        @Predicate boolean placed(int index, ListIterator<?> result) {
            return implies(within(index), isStarted(result, this, index, false) & !removes(result));
        }
    }

    @Attach(ListIterator.class)
    abstract static class ListIteratorSpec extends IteratorModel {
        @Predicate boolean valid() { return Iterators.isValid(this); }

        @Pure @Return(when = "valid") @Modifies(value = {}, when = "valid") @Ensure("ahead") abstract int nextIndex();
        @Predicate boolean ahead(int result) { return implies(valid(), result == position); }

        @Pure @Return(when = "valid") @Modifies(value = {}, when = "valid") @Ensure("back")
        abstract int previousIndex();
        @Predicate boolean back(int result) { return implies(valid(), result == position - 1); }

        @Pure @Return(when = "answers") @Modifies(value = {}, when = "answers") @Ensure("passed")
        abstract boolean hasPrevious();
        @Predicate boolean answers() { return valid() | isShared(this); }
        @Predicate boolean passed(boolean result) {
            return implies(isShared(this), !result) & implies(valid(),
                result == position > 0 & 0 <= position & position <= sizeOf(Iterators.collectionOf(this)));
        }

        @Keeps(ELEMENTS) @Return(when = "reversible") @Ensure("retreated")
        @Modifies(value = {"position", "removable"}, when = "reversible")
        abstract Object previous();
        @Predicate boolean reversible() { return valid() & !removes(this) & position > 0; }
        @Predicate boolean retreated(Object result) {
            return implies(old(reversible()),
                position == old(position) - 1 & result == elementOf(Iterators.collectionOf(this), position));
        }

        @Keeps(ELEMENTS) @Return(when = "settable") @Modifies(value = "source.contents", when = "settable")
        @Ensure("replaced")
        abstract void set(Object item);
        @Predicate boolean settable(Object item) {
            return valid() & removes(this) & removable & isGrowableList(source);
        }
        @Predicate boolean replaced(Object item) {
            int k = integer();
            Object now = contentsOf(source);
            Object before = old(contentsOf(source));
            return implies(old(settable(item)), valid() & count(now) == count(before) & forall(k,
                implies(0 <= k & k < count(now), at(now, k) == (k == position - 1 ? item : at(before, k)))));
        }
    }
}
