package oracle.run;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What instrumented classes call, and what they have told of the current trial. There is one trial at a time. */
public final class Probe {
    private static final int CODE_STEPS = 1_000;
    private static final int LOGIC_STEPS = 200_000;
    private static final int LONGEST_ARRAY = 10_000;

    /** A quantified variable runs from just before the first index to just past the longest array read. */
    private static final class Range {
        int value = -3;
        int limit = 2;
        boolean isIndex;
        boolean hasWitness;
    }

    private static Heap entry;
    private static int codeSteps;
    private static int logicSteps;
    private static int logicDepth;
    private static boolean isAbandoned;
    private static boolean readUnspecified;
    private static boolean brokeAssertion;
    private static Location target;
    private static final Set<Location> WRITES = new LinkedHashSet<>();
    private static final Deque<Heap> PRESENT = new ArrayDeque<>();
    private static final Deque<Range> RANGES = new ArrayDeque<>();
    private static Consumer<Location> onWrite = WRITES::add;

    private Probe() {}

    /** While the work runs, writes go to the listener. */
    static void reportingWrites(Consumer<Location> listener, Runnable work) {
        onWrite = listener;
        try {
            work.run();
        } finally {
            onWrite = WRITES::add;
        }
    }

    static void reset(Heap heap) {
        entry = heap;
        codeSteps = logicSteps = logicDepth = 0;
        isAbandoned = readUnspecified = brokeAssertion = false;
        WRITES.clear();
        PRESENT.clear();
        RANGES.clear();
    }

    static boolean isInLogic() {
        return logicDepth > 0;
    }

    /** Returns to code and to the present state, after logic that threw. */
    static void unwind() {
        while (!PRESENT.isEmpty()) {
            leaveOld();
        }
        logicDepth = 0;
    }

    /** The code may have caught an {@link Undecided}, or an exception that left a ghost statement. */
    static boolean isConclusive() {
        return !isAbandoned && logicDepth == 0;
    }

    static boolean brokeAssertion() {
        return brokeAssertion;
    }

    /** Whether logic has read an unspecified value, such as a field of null. */
    public static boolean readUnspecified() {
        return readUnspecified;
    }

    static void useUnspecified() {
        readUnspecified = true;
    }

    static List<Location> writes() {
        return WRITES.stream().filter(entry::has).toList();
    }

    public static void abandon() {
        isAbandoned = true;
        throw new Undecided();
    }

    public static void step() {
        if (logicDepth > 0 ? ++logicSteps > LOGIC_STEPS : ++codeSteps > CODE_STEPS) {
            abandon();
        }
    }

    public static int allocate(int length) {
        if (length > LONGEST_ARRAY) {
            abandon();
        }
        return length;
    }

    public static void aimAtField(Object holder, Class<?> owner, String name) {
        target = Location.of(holder, Location.field(owner, name).orElseThrow());
    }

    public static void aimAtElement(Object array, int index) {
        target = Location.of(array, index);
    }

    /** The store that was aimed did not throw. */
    public static void wrote() {
        onWrite.accept(target);
    }

    public static void arraycopy(Object source, int from, Object destination, int to, int count) {
        System.arraycopy(source, from, destination, to, count);
        for (int i = 0; i < count; i++) {
            onWrite.accept(Location.of(destination, to + i));
        }
    }

    public static void enterLogic() {
        logicDepth++;
    }

    public static void leaveLogic() {
        logicDepth--;
    }

    public static void assertion(boolean holds) {
        brokeAssertion |= !holds;
    }

    public static void assumption(boolean holds) {
        if (!holds) {
            abandon();
        }
    }

    public static void enterOld() {
        PRESENT.push(entry.restore());
    }

    public static void leaveOld() {
        PRESENT.pop().restore();
    }

    public static boolean isFresh(Object object) {
        return object != null && !entry.objects().contains(object);
    }

    /** Whether an operation is to be run. If not, it gives zero, which is one choice of unspecified values. */
    private static boolean isRun(boolean isDefined) {
        readUnspecified |= logicDepth > 0 && !isDefined;
        return logicDepth == 0 || isDefined;
    }

    public static boolean canRead(Object holder) {
        return isRun(holder != null);
    }

    public static boolean canRead(Object array, int index) {
        int length = array == null ? 0 : Array.getLength(array);
        spanIndices(length);
        return isRun(0 <= index && index < length);
    }

    static void spanIndices(int length) {
        for (Range range : RANGES) {
            range.limit = Math.max(range.limit, length + 1);
            range.isIndex = true;
        }
    }

    public static boolean canDivide(int divisor) {
        return isRun(divisor != 0);
    }

    public static boolean canDivide(long divisor) {
        return isRun(divisor != 0);
    }

    public static void openRange() {
        RANGES.push(new Range());
    }

    /** Run as code, a quantifier is its body for the value zero, as BBlib has it. */
    public static int nextValue() {
        step();
        return isInLogic() ? ++RANGES.peek().value : 0;
    }

    public static boolean continues(int value, boolean body, boolean isUniversal) {
        RANGES.peek().hasWitness = body != isUniversal;
        return isInLogic() && body == isUniversal && value < RANGES.peek().limit;
    }

    public static boolean closeRange(boolean isUniversal) {
        Range range = RANGES.pop();
        // Without a witness, only a statement about the elements of arrays has been tried in full.
        assumption(!isInLogic() || range.hasWitness || range.isIndex);
        return range.hasWitness != isUniversal;
    }
}
