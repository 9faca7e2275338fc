package confirmed;

import static byteback.Spec.*;

import java.util.Arrays;
import java.util.List;

/** True contracts that an interpreter would break if it were less exact than a JVM, or made inputs that no code can. */
public class Fidelity {
    private static int hidden(int x) {
        return Integer.reverseBytes(Integer.reverseBytes(x));
    }

    // never broken: Fidelity.badLongArrays
    static void badLongArrays() {
        int at = hidden(Arrays.mismatch(new long[] {0, 1}, new long[] {0, 2}));
        assertion(at == 1);
    }

    // never broken: Fidelity.badStackTrace
    static void badStackTrace() {
        Throwable trace = new Throwable();
        trace.setStackTrace(new StackTraceElement[0]);
        int depth = trace.fillInStackTrace().getStackTrace().length;
        assertion(depth > 0);
    }

    static final class Counted {
        int calls;

        @Override
        public String toString() {
            calls++;
            return "";
        }
    }

    // never broken: Fidelity.badFormatHasEffect
    static void badFormatHasEffect() {
        Counted counted = new Counted();
        String.format("%s", counted);
        assertion(counted.calls == 1);
    }

    // never broken: Fidelity.badSharedName
    static void badSharedName() {
        int same = hidden(Fidelity.class.getName() == Fidelity.class.getName() ? 1 : 0);
        assertion(same == 1);
    }

    static final class Outer<T> {
        final T held;

        Outer(T held) {
            this.held = held;
        }

        final class Inner {
            T get() {
                return held;
            }
        }
    }

    // never broken: Fidelity.badOuterArgument
    static void badOuterArgument(Outer<String>.Inner inner) {
        requires(inner != null);
        Object held = inner.get();
        int fits = hidden(held == null || held instanceof String ? 1 : 0);
        assertion(fits == 1);
    }

    // never broken: Fidelity.badNestedWildcard
    static void badNestedWildcard(List<List<String>> texts, List<List<?>> any) {
        requires(texts != null && any != null);
        int same = hidden(texts instanceof java.util.ArrayList && (Object) texts == any ? 1 : 0);
        assertion(same == 0);
    }

    interface Tag {}

    static class Bounded<T extends Bounded<?> & Tag> implements Tag {}

    // never broken: Fidelity.badRecursiveBound
    static void badRecursiveBound(Bounded<?> bounded) {
        int one = hidden(1);
        assertion(one == 1);
    }

    static Positive positive(int value) {
        return value > 0 ? new Positive(value) : null;
    }

    private static final class Positive {
        final int value;

        Positive(int value) {
            this.value = value;
        }

        // never broken: Positive.badShare
        int badShare() {
            ensures((int r) -> r >= 0);
            return 100 / value;
        }
    }
}
