package byteback.specs.models;

import static byteback.annotations.Contract.assumption;
import static byteback.specs.Values.isPlain;

import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.function.Function;

/** The intermediate operations. */
@Inlined
final class Stages {
    private Stages() {}

    @Inlined
    interface Test {
        boolean passes(Item item);
    }

    @Inlined
    interface Change {
        Item of(Item item);
    }

    /** Passes on some of the elements before it, unless a subclass says otherwise. */
    @Inlined
    abstract static class Stage extends Flow {
        final Flow before;

        Stage(Flow before, Object operand) {
            this.before = before;
            isUnknown = !before.take(operand);
        }

        abstract void pass(Item item, Sink sink);

        boolean isOpen() { return true; }

        @Override boolean drain(Sink sink) { return before.drain(new Relay(this, sink)); }
        @Override long least() { return before.least(); }
        @Override long most() { return before.most(); }
        @Override boolean isSettled() { return before.isSettled(); }
        @Override Object likelyClass() { return before.likelyClass(); }
        @Override boolean mayBeSorted() { return before.mayBeSorted(); }
        @Override boolean holdsBack() { return before.holdsBack(); }
        @Override boolean runsAhead() { return before.runsAhead() | before.holdsBack(); }
        @Override void recall(Object element) { before.recall(element); }
        @Override void recallAll(Object list) { before.recallAll(list); }
    }

    @Inlined
    static final class Relay implements Sink {
        private final Stage stage;
        private final Sink sink;

        Relay(Stage stage, Sink sink) {
            this.stage = stage;
            this.sink = sink;
        }

        @Override public void accept(Item item) { stage.pass(item, sink); }
        @Override public boolean wantsMore() { return stage.isOpen() && sink.wantsMore(); }
    }

    @Inlined
    static class Filtered extends Stage {
        private final Test test;

        Filtered(Flow before, Object operand, Test test) {
            super(before, operand);
            this.test = test;
        }

        @Override
        void pass(Item item, Sink sink) {
            if (test.passes(item)) {
                sink.accept(item);
            }
        }

        @Override long least() { return 0; }
    }

    /** Which elements are left out is not modelled. */
    @Inlined
    static final class Distinct extends Filtered {
        Distinct(Flow before) {
            super(before, before, item -> {
                if (!isPlain(item.object)) {
                    Any.code(item.object, null);
                }
                return Any.truth();
            });
        }

        @Override long least() { return before.least() > 0 ? 1 : 0; }
    }

    @Inlined
    static final class Peeked extends Filtered {
        Peeked(Flow before, Object operand, Sink action) {
            super(before, operand, item -> {
                action.accept(item);
                return true;
            });
        }

        @Override long least() { return before.least(); }
    }

    @Inlined
    static final class Mapped extends Stage {
        private final Change change;
        private final Object likelyClass;
        /** Boxing and widening do, which have no function for an operand. */
        private final boolean keepsOrder;

        Mapped(Flow before, Object operand, Object likelyClass, Change change) {
            super(before, operand);
            this.change = change;
            this.likelyClass = likelyClass;
            keepsOrder = operand instanceof Flow;
        }

        Mapped(Flow before, Object operand, Change change) { this(before, operand, Any.resultClass(operand), change); }

        @Override void pass(Item item, Sink sink) { sink.accept(change.of(item)); }
        @Override Object likelyClass() { return likelyClass; }
        @Override void recall(Object element) {}
        @Override void recallAll(Object list) {}
        @Override boolean mayBeSorted() { return keepsOrder && before.mayBeSorted(); }
    }

    /** Leaves out the first {@code skipped}, and ends after {@code limit} more. */
    @Inlined
    static final class Sliced extends Stage {
        private final long skipped;
        private final long limit;
        private long seen;

        Sliced(Flow before, long skipped, long limit) {
            super(before, before);
            if (!isUnknown && (skipped < 0 || limit < 0)) {
                throw new IllegalArgumentException();
            }
            this.skipped = skipped;
            this.limit = limit;
        }

        @Override
        void pass(Item item, Sink sink) {
            assumption(seen >= 0);
            if (isOpen() && seen++ >= skipped) {
                sink.accept(item);
            }
        }

        /** {@code skip(0)} may give the very same stream. */
        @Override boolean isInDoubt() { return isUnknown | before.isInDoubt(); }

        @Override boolean isOpen() { return seen - skipped < limit; }
        @Override long least() { return slice(before.least()); }
        @Override long most() { return before.most() == Long.MAX_VALUE ? limit : slice(before.most()); }

        private long slice(long count) {
            return count < skipped ? 0 : count - skipped < limit ? count - skipped : limit;
        }
    }

    /** The function gives a stream, or null for an empty one. */
    @Inlined
    static final class Flattened extends Stage {
        private final Function<Object, Object> inner;
        private boolean hasGivenUp;

        Flattened(Flow before, Function<Object, Object> inner) {
            super(before, inner);
            this.inner = inner;
        }

        @Override
        void pass(Item item, Sink sink) {
            if (hasGivenUp) {
                return;
            }
            Object stream = inner.apply(item.object);
            if (!(stream instanceof ObjectStream)) {
                Any.code(stream, this, sink);
                hasGivenUp = true;
                return;
            }
            Flow flow = ((ObjectStream) stream).flow;
            if (flow.runsAhead() || !flow.run(this, new Eager(sink))) {
                Any.code(flow, this, sink);
                hasGivenUp = true;
            }
        }

        @Override boolean isOpen() { return !hasGivenUp; }
        @Override boolean runsAhead() { return true; }
        @Override boolean drain(Sink sink) { return super.drain(sink) && !hasGivenUp; }
        @Override long least() { return 0; }
        @Override long most() { return before.most() == 0 ? 0 : Long.MAX_VALUE; }
        @Override Object likelyClass() { return null; }
        @Override boolean mayBeSorted() { return false; }
        @Override void recall(Object element) {}
        @Override void recallAll(Object list) {}
    }

    /** Some JDKs drain an inner stream to its end, whether or not more is wanted. */
    @Inlined
    static final class Eager implements Sink {
        private final Sink sink;

        Eager(Sink sink) { this.sink = sink; }

        @Override public void accept(Item item) { sink.accept(item); }
        @Override public boolean wantsMore() { return sink.wantsMore() || Any.truth(); }
    }
}
