package byteback.specs.models;

import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;

/** Stands for a {@code LongStream}. */
@Inlined
final class Longs {
    private final Flow flow;

    Longs(Flow flow) { this.flow = flow; }

    Longs filter(LongPredicate test) {
        return new Longs(new Stages.Filtered(flow, test, item -> test.test(item.wide)));
    }

    Longs map(LongUnaryOperator change) {
        return new Longs(new Stages.Mapped(flow, change, item -> Item.ofLong(change.applyAsLong(item.wide))));
    }

    ObjectStream mapToObj(LongFunction<Object> change) {
        return new ObjectStream(new Stages.Mapped(flow, change, item -> Item.of(change.apply(item.wide))));
    }

    ObjectStream boxed() {
        return new ObjectStream(new Stages.Mapped(flow, flow, Long.class, item -> Item.of(item.wide)));
    }

    Longs distinct() { return new Longs(new Stages.Distinct(flow)); }
    Longs limit(long count) { return new Longs(new Stages.Sliced(flow, 0, count)); }
    Longs skip(long count) { return new Longs(new Stages.Sliced(flow, count, Long.MAX_VALUE)); }

    void forEach(LongConsumer action) { flow.run(action, item -> action.accept(item.wide)); }
    long count() { return Terminals.count(flow); }
    Object average() { return Terminals.someDouble(flow); }

    boolean anyMatch(LongPredicate test) { return Terminals.finds(flow, test, true, item -> test.test(item.wide)); }
    boolean allMatch(LongPredicate test) { return !Terminals.finds(flow, test, false, item -> test.test(item.wide)); }
    boolean noneMatch(LongPredicate test) { return !anyMatch(test); }

    Object findFirst() {
        Terminals.First first = new Terminals.First(item -> true);
        return !first.run(flow) ? Any.object() : first.isPresent ? OptionalLong.of(first.wide) : OptionalLong.empty();
    }

    long sum() {
        Terminals.Summary all = new Terminals.Summary();
        return all.run(flow) ? all.sum : Any.longValue();
    }

    Object min() {
        Terminals.Summary all = new Terminals.Summary();
        return !all.run(flow) ? Any.object() : all.isPresent ? OptionalLong.of(all.least) : OptionalLong.empty();
    }

    Object max() {
        Terminals.Summary all = new Terminals.Summary();
        return !all.run(flow) ? Any.object() : all.isPresent ? OptionalLong.of(all.greatest) : OptionalLong.empty();
    }
}
