package byteback.specs.models;

import static byteback.annotations.Contract.assumption;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.isGrowableList;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Views.isOverridden;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.UnaryOperator;

@Attach(List.class)
@Inlined
final class ListModels {
    private ListModels() {}

    static void replaceAll(List<Object> list, UnaryOperator<Object> change) {
        if (change == null || !isGrowableList(list) || isOverridden(list)) {
            list.replaceAll(change);
            return;
        }
        int size = list.size();
        Object before = contentsOf(list);
        Memory results = new Memory(null);
        for (int index = 0; index < size; index++) {
            assumption(sizeOf(list) == size & elementOf(list, index) == at(before, index));
            Watch watch = new Watch(list);
            Object result = change.apply(list.get(index));
            if (!watch.isUnchanged()) {
                Any.code(list, change);
                return;
            }
            results.note(result);
            list.set(index, result);
        }
        // Some JDKs count this as a change even of an empty list.
        Any.change(list);
        assumption(sizeOf(list) == size);
        results.recallAll(list);
    }

    static void sort(List<Object> list, Comparator<Object> order) {
        if (!isGrowableList(list) || isOverridden(list)) {
            list.sort(order);
            return;
        }
        InPlace sorting = new InPlace(list, order);
        if (sorting.compareFreely(sorting.size)) {
            sorting.scramble();
            assumption(contentsOf(list) == sorting.before);
            Rearranging.rearrange(list);
            assumption(CollectionModels.isDrawnFrom(list, sorting.before, sorting.size));
        }
    }

    /** A comparator that looks at the list finds it in any state. */
    @Inlined
    static final class InPlace extends Sorting {
        final List<Object> list;
        final Object before;
        final int size;

        InPlace(List<Object> list, Comparator<Object> order) {
            super(order);
            this.list = list;
            before = contentsOf(list);
            size = list.size();
        }

        void scramble() {
            Any.change(list);
            assumption(sizeOf(list) == size);
        }

        @Override
        Object pick() {
            scramble();
            int from = Any.intValue();
            assumption(0 <= from & from < size);
            Object item = list.get(from);
            assumption(item == at(before, from));
            NaturalOrder.recallType(list, item);
            return item;
        }

        @Override
        int compare(Object first, Object second) {
            scramble();
            Watch watch = new Watch(list);
            int result = super.compare(first, second);
            if (!watch.isUnchanged()) {
                isDisturbed = true;
            }
            return result;
        }
    }

    @Attach(Collections.class)
    @Inlined
    static final class OfCollections {
        private OfCollections() {}

        static void sort(List<Object> list, Comparator<Object> order) { list.sort(order); }

        static Comparator<Object> reverseOrder() { return (first, second) -> NaturalOrder.compare(second, first); }

        static Object max(Collection<Object> items, Comparator<Object> order) { return extreme(items, order, 1); }

        static Object min(Collection<Object> items, Comparator<Object> order) { return extreme(items, order, -1); }

        private static Object extreme(Collection<Object> items, Comparator<Object> order, int sign) {
            if (order == null) {
                Any.code(items, null);
                return Any.object();
            }
            Terminals.Reduction best = new Terminals.Reduction(new Sources.OfCollection(items), (sofar, next) -> {
                int result = order.compare(next, sofar);
                return (sign > 0 ? result > 0 : result < 0) ? next : sofar;
            }, true);
            if (!best.run()) {
                return Any.object();
            }
            if (!best.isPresent) {
                throw new NoSuchElementException();
            }
            return best.value;
        }
    }
}
