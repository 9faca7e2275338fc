package byteback.specs.models;

import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Contract.assumption;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.valueAt;

import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** What the collectors do. */
@Inlined
final class Gatherings {
    private Gatherings() {}

    @Inlined
    static final class InList extends Gathering {
        private final List<Object> list = new ArrayList<>();
        private final Memory memory = new Memory(null);
        private final boolean isReadOnly;

        InList(boolean isReadOnly) { this.isReadOnly = isReadOnly; }

        @Override
        public void accept(Item item) {
            memory.note(item.object);
            list.add(item.object);
        }

        @Override
        Object finish(Flow flow) {
            flow.recallCount(list.size());
            flow.recallAll(list);
            memory.recallAll(list);
            if (!isReadOnly) {
                return list;
            }
            // The empty result may be one shared object.
            return list.isEmpty() ? Collections.emptyList() : Collections.unmodifiableList(list);
        }

        @Override
        Object ofGroup() {
            Any.change(list);
            assumption(sizeOf(list) > 0);
            return list;
        }
    }

    /** Into a collection that may hold something already, and may refuse or merge elements. */
    @Inlined
    static final class InCollection extends Gathering {
        private final Collection<Object> items;
        private final boolean isNew;

        InCollection(Collection<Object> items, boolean isNew) {
            this.items = items;
            this.isNew = isNew;
        }

        @Override public void accept(Item item) { items.add(item.object); }

        @Override
        Object finish(Flow flow) {
            if (isNew) {
                recallKeys(flow, items);
            }
            return items;
        }

        @Override
        Object ofGroup() {
            if (!isNew) {
                Any.code(items, null);
                return Any.object();
            }
            Any.change(items);
            assumption(sizeOf(items) > 0);
            return items;
        }
    }

    /** For a new table that was given a key for each element. */
    static void recallKeys(Flow flow, Object table) {
        int size = sizeOf(table);
        long most = flow.most();
        assumption(size <= most);
        flow.recallAny(size > 0);
    }

    /** For a map that was given no null as a value. */
    static void recallValues(Object map) {
        long key = longInteger();
        assumption(forall(key, implies(has(contentsOf(map), key), valueAt(contentsOf(map), key) != null)));
    }

    @Inlined
    interface Entering {
        void enter(Map<Object, Object> map, Object item);
    }

    /** Into a new HashMap, with a value that is never null for each element's key. */
    @Inlined
    static final class InMap extends Gathering {
        private final Map<Object, Object> map = new HashMap<>();
        private final Entering entering;
        private final boolean mayRemove;

        InMap(Entering entering, boolean mayRemove) {
            this.entering = entering;
            this.mayRemove = mayRemove;
        }

        @Override public void accept(Item item) { entering.enter(map, item.object); }

        @Override
        Object finish(Flow flow) {
            long most = flow.most();
            assumption(sizeOf(map) <= most);
            if (!mayRemove) {
                recallKeys(flow, map);
            }
            recallValues(map);
            return map;
        }

        /** The other elements of the group may collide with this one. */
        @Override
        Object ofGroup() {
            Any.code(this, null);
            return Any.object();
        }
    }

    @Inlined
    static final class Counting extends Gathering {
        @Override public void accept(Item item) {}

        @Override
        Object finish(Flow flow) {
            long count = Any.longValue();
            flow.recallCount(count);
            return count;
        }

        @Override
        Object ofGroup() {
            long count = Any.longValue();
            assumption(count > 0);
            return count;
        }
    }

    /** Looks at each element, and gives a value that is known only by its class. */
    @Inlined
    static final class Digest extends Gathering {
        private final Sink look;
        private final Supplier<Object> result;

        Digest(Sink look, Supplier<Object> result) {
            this.look = look;
            this.result = result;
        }

        @Override public void accept(Item item) { look.accept(item); }
        @Override Object finish(Flow flow) { return result.get(); }
        @Override Object ofGroup() { return result.get(); }
    }

    @Inlined
    static final class Mapping extends Gathering {
        private final Function<Object, Object> change;
        private final Gathering after;

        Mapping(Function<Object, Object> change, Gathering after) {
            this.change = change;
            this.after = after;
        }

        @Override public void accept(Item item) { after.accept(Item.of(change.apply(item.object))); }
        @Override Object ofGroup() { return after.ofGroup(); }

        @Override
        Object finish(Flow flow) {
            return after.finish(new Sources.Spent(flow.least(), flow.most()));
        }
    }
}
