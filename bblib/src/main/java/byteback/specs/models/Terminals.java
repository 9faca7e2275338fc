package byteback.specs.models;

import static byteback.annotations.Contract.assumption;

import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;

/** The terminal operations that several kinds of stream have. */
@Inlined
final class Terminals {
    private Terminals() {}

    /** A stream that knows its size need not run at all. */
    static long count(Flow flow) {
        if (!flow.take(flow) || !(flow.isSettled() && Any.truth()) && !flow.drain(item -> {})) {
            return Any.longValue();
        }
        long count = Any.longValue();
        flow.recallCount(count);
        return count;
    }

    /** Whether some element gives the test the wanted outcome, after which no other is tested. */
    static boolean finds(Flow flow, Object operand, boolean wanted, Stages.Test test) {
        First first = new First(item -> test.passes(item) == wanted);
        if (!flow.run(operand, first)) {
            return Any.truth();
        }
        long most = flow.most();
        assumption(!first.isPresent | most > 0);
        return first.isPresent;
    }

    @Inlined
    static final class First implements Sink {
        private final Stages.Test test;
        boolean isPresent;
        Object object;
        int narrow;
        long wide;

        First(Stages.Test test) { this.test = test; }

        /** For the very first element. */
        boolean run(Flow flow) {
            boolean isKnown = flow.run(flow, this);
            if (isKnown) {
                flow.recallAny(isPresent);
            }
            return isKnown;
        }

        @Override
        public void accept(Item item) {
            if (!isPresent && test.passes(item)) {
                isPresent = true;
                object = item.object;
                narrow = item.narrow;
                wide = item.wide;
            }
        }

        @Override public boolean wantsMore() { return !isPresent; }
    }

    @Inlined
    static final class Reduction implements Sink {
        private final Flow flow;
        private final BinaryOperator<Object> join;
        /** The function only ever gives one of its operands. */
        private final boolean chooses;
        private final Memory memory;
        boolean isPresent;
        Object value;

        Reduction(Flow flow, BinaryOperator<Object> join, boolean chooses) {
            this.flow = flow;
            this.join = join;
            this.chooses = chooses;
            memory = new Memory(flow.likelyClass());
        }

        void start(Object first) {
            memory.note(first);
            value = first;
            isPresent = true;
        }

        boolean run() {
            boolean isStarted = isPresent;
            if (!flow.run(join, this)) {
                return false;
            }
            if (isStarted) {
                assumption(isPresent);
            } else {
                flow.recallAny(isPresent);
            }
            recall();
            return true;
        }

        @Override
        public void accept(Item item) {
            recall();
            start(isPresent ? join.apply(value, item.object) : item.object);
        }

        private void recall() {
            if (isPresent) {
                memory.recall(value);
                if (chooses) {
                    flow.recall(value);
                }
            }
        }
    }

    /** What is known of the least, the greatest and the sum of whole numbers. */
    @Inlined
    static final class Summary implements Sink {
        private boolean sawNegative;
        private boolean sawWide;
        boolean isPresent;
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        long sum;

        boolean run(Flow flow) {
            if (!flow.run(flow, this)) {
                return false;
            }
            isPresent = Any.truth();
            flow.recallAny(isPresent);
            long most = flow.most();
            assumption(isPresent ? least <= greatest & (sawNegative | least >= 0) : sum == 0);
            assumption(sawWide | !isPresent | least >= Integer.MIN_VALUE & greatest <= Integer.MAX_VALUE);
            assumption(sawWide | sawNegative | most > Integer.MAX_VALUE | sum >= 0);
            return true;
        }

        @Override
        public void accept(Item item) {
            long value = item.wide;
            if (value < 0) {
                sawNegative = true;
            }
            if (value < Integer.MIN_VALUE || value > Integer.MAX_VALUE) {
                sawWide = true;
            }
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
            sum += value;
        }
    }

    /** The value is not modelled, since the library makes up for rounding in ways of its own. */
    static Object someDouble(Flow flow) {
        if (!flow.run(flow, item -> {})) {
            return Any.object();
        }
        boolean isPresent = Any.truth();
        flow.recallAny(isPresent);
        return isPresent ? OptionalDouble.of(Any.doubleValue()) : OptionalDouble.empty();
    }
}
