package oracle.measures;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Stands in for {@code byteback.Spec} in the copy of a program that is run, and checks what that states. */
public final class Watch {
    private static final int FUEL = 600;

    /** The run has shown that the program must not verify. */
    static final class Breach extends Error {
        private static final long serialVersionUID = 1;

        Breach(String what) {
            super(what, null, false, false);
        }
    }

    /** The input is outside the precondition, or the run is too long to follow. */
    static final class Abandoned extends Error {
        private static final long serialVersionUID = 1;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    /** One passage through a loop. */
    public static final class Loop {
        private final Set<List<Long>> states = new HashSet<>();
        private long[] last = {};

        Loop() {}

        public void round(long[] state, long... measure) {
            step(last, measure, !states.add(boxed(state)));
            last = measure;
        }
    }

    private record Call(String method, List<Long> state, long[] measure) {}

    private static final Deque<Call> CALLS = new ArrayDeque<>();
    private static int steps;

    private Watch() {}

    static void reset() {
        CALLS.clear();
        steps = 0;
    }

    public static Loop loop() {
        return new Loop();
    }

    public static long[] state(long... values) {
        return values;
    }

    /** Starts a call of a method of the one recursion that a program has. */
    public static void enter(String method, long[] state, long... measure) {
        Call call = new Call(method, boxed(state), measure);
        boolean repeats = CALLS.stream().anyMatch(it -> it.method.equals(method) && it.state.equals(call.state));
        step(CALLS.isEmpty() ? new long[0] : CALLS.peek().measure, measure, repeats);
        CALLS.push(call);
    }

    public static void leave() {
        CALLS.pop();
    }

    public static void requires(boolean condition) {
        if (!condition) {
            throw steps == 0 ? new Abandoned() : new Breach("a call breaks a precondition");
        }
    }

    public static void assertion(boolean condition) {
        if (!condition) {
            throw new Breach("an assertion is false");
        }
    }

    private static void step(long[] earlier, long[] later, boolean repeats) {
        if (earlier.length > 0 && later.length > 0 && !isBelow(later, earlier)) {
            throw new Breach("the measure goes from " + Arrays.toString(earlier) + " to " + Arrays.toString(later));
        }
        if (repeats) {
            throw new Breach("a state comes round again");
        }
        if (++steps > FUEL) {
            throw new Abandoned();
        }
    }

    private static boolean isBelow(long[] later, long[] earlier) {
        for (int i = 0; i < Math.min(later.length, earlier.length); i++) {
            if (later[i] != earlier[i]) {
                return later[i] < earlier[i] && earlier[i] >= 0;
            }
        }
        return later.length > earlier.length;
    }

    private static List<Long> boxed(long[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
