package byteback.specs.models;

import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** Stands for a {@code DoubleStream}. */
@Inlined
final class Doubles {
    private final Flow flow;

    Doubles(Flow flow) { this.flow = flow; }

    Doubles filter(DoublePredicate test) {
        return new Doubles(new Stages.Filtered(flow, test, item -> test.test(item.real)));
    }

    Doubles map(DoubleUnaryOperator change) {
        return new Doubles(new Stages.Mapped(flow, change, item -> Item.ofDouble(change.applyAsDouble(item.real))));
    }

    ObjectStream mapToObj(DoubleFunction<Object> change) {
        return new ObjectStream(new Stages.Mapped(flow, change, item -> Item.of(change.apply(item.real))));
    }

    ObjectStream boxed() {
        return new ObjectStream(new Stages.Mapped(flow, flow, Double.class, item -> Item.of(item.real)));
    }

    Doubles distinct() { return new Doubles(new Stages.Distinct(flow)); }
    Doubles limit(long count) { return new Doubles(new Stages.Sliced(flow, 0, count)); }
    Doubles skip(long count) { return new Doubles(new Stages.Sliced(flow, count, Long.MAX_VALUE)); }

    void forEach(DoubleConsumer action) { flow.run(action, item -> action.accept(item.real)); }
    long count() { return Terminals.count(flow); }
    Object average() { return Terminals.someDouble(flow); }

    boolean anyMatch(DoublePredicate test) { return Terminals.finds(flow, test, true, item -> test.test(item.real)); }
    boolean allMatch(DoublePredicate test) { return !Terminals.finds(flow, test, false, item -> test.test(item.real)); }
    boolean noneMatch(DoublePredicate test) { return !anyMatch(test); }

    double sum() {
        flow.run(flow, item -> {});
        return Any.doubleValue();
    }

    Object min() { return Terminals.someDouble(flow); }
    Object max() { return Terminals.someDouble(flow); }
}
