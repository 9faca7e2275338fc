package byteback.specs.models;

import static byteback.annotations.Contract.assumption;
import static byteback.specs.Containers.sizeOf;

import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Takes all the elements before it, and then gives them in an order that is not modelled. */
@Inlined
final class Sorted extends Stages.Stage {
    private final Comparator<Object> order;

    /** {@code order} is null for the natural one. */
    Sorted(Flow before, Object operand, Comparator<Object> order) {
        super(before, operand);
        this.order = order;
    }

    @Override void pass(Item item, Sink sink) { sink.accept(item); }
    @Override boolean mayBeSorted() { return true; }
    @Override boolean holdsBack() { return true; }

    @Override
    boolean drain(Sink sink) {
        if (order == null && before.mayBeSorted() && Any.truth()) {
            return super.drain(sink);
        }
        Buffer buffer = new Buffer(this, sink);
        if (!before.mayFitArray()) {
            return giveUp(sink);
        }
        if (!before.drain(buffer)) {
            return false;
        }
        int size = buffer.items.size();
        before.recallCount(size);
        if (!buffer.compareFreely(size)) {
            return false;
        }
        if (sink.wantsMore()) {
            for (int index = 0; index < size; index++) {
                sink.accept(Item.of(buffer.pick()));
                if (!sink.wantsMore()) {
                    break;
                }
            }
        }
        return true;
    }

    /** It holds the sink for the unknown code that may take over. */
    @Inlined
    static final class Buffer extends Sorting implements Sink {
        final List<Object> items = new ArrayList<>();
        private final Flow source;
        private final Sink after;
        private final Memory memory;

        Buffer(Sorted stage, Sink after) {
            super(stage.order);
            this.after = after;
            source = stage.before;
            memory = new Memory(source.likelyClass());
        }

        @Override
        public void accept(Item item) {
            memory.note(item.object);
            items.add(item.object);
        }

        @Override
        Object pick() {
            int index = Any.intValue();
            assumption(0 <= index & index < sizeOf(items));
            Object item = items.get(index);
            memory.recall(item);
            source.recall(item);
            return item;
        }
    }
}
