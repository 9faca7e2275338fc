package byteback.specs.models;

import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/** Stands for an {@code IntStream}. */
@Inlined
final class Ints {
    private final Flow flow;

    Ints(Flow flow) { this.flow = flow; }

    Ints filter(IntPredicate test) { return new Ints(new Stages.Filtered(flow, test, item -> test.test(item.narrow))); }

    Ints map(IntUnaryOperator change) {
        return new Ints(new Stages.Mapped(flow, change, item -> Item.ofInt(change.applyAsInt(item.narrow))));
    }

    ObjectStream mapToObj(IntFunction<Object> change) {
        return new ObjectStream(new Stages.Mapped(flow, change, item -> Item.of(change.apply(item.narrow))));
    }

    ObjectStream boxed() {
        return new ObjectStream(new Stages.Mapped(flow, flow, Integer.class, item -> Item.of(item.narrow)));
    }

    Ints distinct() { return new Ints(new Stages.Distinct(flow)); }
    Ints limit(long count) { return new Ints(new Stages.Sliced(flow, 0, count)); }
    Ints skip(long count) { return new Ints(new Stages.Sliced(flow, count, Long.MAX_VALUE)); }

    void forEach(IntConsumer action) { flow.run(action, item -> action.accept(item.narrow)); }
    long count() { return Terminals.count(flow); }
    Object average() { return Terminals.someDouble(flow); }

    boolean anyMatch(IntPredicate test) { return Terminals.finds(flow, test, true, item -> test.test(item.narrow)); }
    boolean allMatch(IntPredicate test) { return !Terminals.finds(flow, test, false, item -> test.test(item.narrow)); }
    boolean noneMatch(IntPredicate test) { return !anyMatch(test); }

    Longs asLongStream() { return new Longs(new Stages.Mapped(flow, flow, item -> Item.ofLong(item.narrow))); }

    Longs mapToLong(IntToLongFunction change) {
        return new Longs(new Stages.Mapped(flow, change, item -> Item.ofLong(change.applyAsLong(item.narrow))));
    }

    Doubles mapToDouble(IntToDoubleFunction change) {
        return new Doubles(new Stages.Mapped(flow, change, item -> Item.ofDouble(change.applyAsDouble(item.narrow))));
    }

    /** Which numbers it holds is not modelled. */
    Object toArray() {
        if (!flow.take(flow) || !flow.mayFitArray() || !flow.drain(item -> {})) {
            return Any.object();
        }
        int size = Any.intValue();
        flow.recallCount(size);
        int[] array = new int[size];
        for (int index = 0; index < size; index++) {
            array[index] = Any.intValue();
        }
        return array;
    }

    Object findFirst() {
        Terminals.First first = new Terminals.First(item -> true);
        return !first.run(flow) ? Any.object() : first.isPresent ? OptionalInt.of(first.narrow) : OptionalInt.empty();
    }

    int sum() {
        Terminals.Summary all = new Terminals.Summary();
        return all.run(flow) ? (int) all.sum : Any.intValue();
    }

    Object min() {
        Terminals.Summary all = new Terminals.Summary();
        return !all.run(flow) ? Any.object() : all.isPresent ? OptionalInt.of((int) all.least) : OptionalInt.empty();
    }

    Object max() {
        Terminals.Summary all = new Terminals.Summary();
        return !all.run(flow) ? Any.object() : all.isPresent ? OptionalInt.of((int) all.greatest) : OptionalInt.empty();
    }
}
