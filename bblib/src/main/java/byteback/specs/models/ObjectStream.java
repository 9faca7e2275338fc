package byteback.specs.models;

import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Stands for a {@code Stream}. A pipeline with any other operation is left to unknown code as a whole. */
@Inlined
final class ObjectStream {
    final Flow flow;

    ObjectStream(Flow flow) { this.flow = flow; }

    ObjectStream filter(Predicate<Object> test) {
        return new ObjectStream(new Stages.Filtered(flow, test, item -> test.test(item.object)));
    }

    ObjectStream map(Function<Object, Object> change) {
        return new ObjectStream(new Stages.Mapped(flow, change, item -> Item.of(change.apply(item.object))));
    }

    Ints mapToInt(ToIntFunction<Object> change) {
        return new Ints(new Stages.Mapped(flow, change, item -> Item.ofInt(change.applyAsInt(item.object))));
    }

    Longs mapToLong(ToLongFunction<Object> change) {
        return new Longs(new Stages.Mapped(flow, change, item -> Item.ofLong(change.applyAsLong(item.object))));
    }

    Doubles mapToDouble(ToDoubleFunction<Object> change) {
        return new Doubles(new Stages.Mapped(flow, change, item -> Item.ofDouble(change.applyAsDouble(item.object))));
    }

    ObjectStream flatMap(Function<Object, Object> inner) { return new ObjectStream(new Stages.Flattened(flow, inner)); }

    ObjectStream peek(Consumer<Object> action) {
        return new ObjectStream(new Stages.Peeked(flow, action, item -> action.accept(item.object)));
    }

    ObjectStream distinct() { return new ObjectStream(new Stages.Distinct(flow)); }
    ObjectStream sorted() { return new ObjectStream(new Sorted(flow, flow, null)); }
    ObjectStream sorted(Comparator<Object> order) { return new ObjectStream(new Sorted(flow, order, order)); }
    ObjectStream limit(long count) { return new ObjectStream(new Stages.Sliced(flow, 0, count)); }
    ObjectStream skip(long count) { return new ObjectStream(new Stages.Sliced(flow, count, Long.MAX_VALUE)); }

    void forEach(Consumer<Object> action) { flow.run(action, item -> action.accept(item.object)); }
    void forEachOrdered(Consumer<Object> action) { forEach(action); }
    long count() { return Terminals.count(flow); }

    boolean anyMatch(Predicate<Object> test) {
        return Terminals.finds(flow, test, true, item -> test.test(item.object));
    }

    boolean noneMatch(Predicate<Object> test) { return !anyMatch(test); }

    boolean allMatch(Predicate<Object> test) {
        return !Terminals.finds(flow, test, false, item -> test.test(item.object));
    }

    Object findFirst() {
        Terminals.First first = new Terminals.First(item -> true);
        return !first.run(flow) ? Any.object() : first.isPresent ? Optional.of(first.object) : Optional.empty();
    }

    Object findAny() { return findFirst(); }

    Object min(Comparator<Object> order) {
        Required.present(order);
        return reduce((best, next) -> order.compare(best, next) <= 0 ? best : next, true);
    }

    Object max(Comparator<Object> order) {
        Required.present(order);
        return reduce((best, next) -> order.compare(best, next) >= 0 ? best : next, true);
    }

    Object reduce(BinaryOperator<Object> join) { return reduce(join, false); }

    Object reduce(Object identity, BinaryOperator<Object> join) {
        Terminals.Reduction all = new Terminals.Reduction(flow, join, false);
        all.start(identity);
        return all.run() ? all.value : Any.object();
    }

    private Object reduce(BinaryOperator<Object> join, boolean chooses) {
        Terminals.Reduction all = new Terminals.Reduction(flow, join, chooses);
        return !all.run() ? Any.object() : all.isPresent ? Optional.of(all.value) : Optional.empty();
    }

    Object toList() { return collect(() -> new Gatherings.InList(true)); }

    Object collect(Gathering.Recipe collector) {
        if (!flow.take(collector)) {
            return Any.object();
        }
        if (!collector.startsQuietly() && flow.holdsBack()) {
            Any.code(flow, collector);
            return Any.object();
        }
        Gathering gathering = collector.start();
        return flow.drain(gathering) ? gathering.finish(flow) : Any.object();
    }
}
