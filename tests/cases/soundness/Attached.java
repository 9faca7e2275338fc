package soundness;

import static byteback.annotations.Contract.*;

import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.IntUnaryOperator;

// flags: --include soundness.Attached*
/** Attached contracts, where the code that runs is among the verified classes. */
public class Attached {
    static int count;

    static class Plugin {
        static int version = count++;
    }

    @Attach(IntSupplier.class)
    abstract static class IntSupplierSpec { @Pure abstract int getAsInt(); }

    static IntSupplier version() { return () -> Plugin.version; }

    // With `version()`, the call starts the initialiser of `Plugin`.
    static void badPurity(IntSupplier supplier) {
        count = 0;
        supplier.getAsInt();
        assertion(count == 0);
    }

    static void okPurity(IntSupplier supplier) {
        count = Plugin.version;
        count = 0;
        supplier.getAsInt();
        assertion(count == 0);
    }

    @Attach(LongSupplier.class)
    abstract static class LongSupplierSpec { @Pure @Reads({}) abstract long getAsLong(); }

    @Attach(IntUnaryOperator.class)
    abstract static class OperatorSpec { @Pure @Reads({}) abstract int applyAsInt(int x); }

    static LongSupplier counter() { return () -> count; }

    // `counter()` reads what the stub says that nothing reads.
    static void badReads(LongSupplier supplier) {
        long before = supplier.getAsLong();
        count++;
        long after = supplier.getAsLong();
        assertion(before == after);
    }

    static void okReads(IntUnaryOperator operator) {
        int before = operator.applyAsInt(1);
        count++;
        int after = operator.applyAsInt(1);
        assertion(before == after);
    }

    static class Real {
        static int same(int x) { return x; }

        @Pure static int two() { return 2; }
    }

    @Attach(Real.class)
    static class RealSpec {
        @Predicate static boolean kept(int x, int result) { return result == x; }

        @Ensure("kept") static int same(int x) { return 0; }

        static int two() { return 3; }

        @Pure static int okOnlyLogic(int x) { return x <= 0 ? two() : okOnlyLogic(x - 1); }

        @Pure static int illRunByCode(int x) { return x <= 0 ? two() : illRunByCode(x - 1); }
    }

    // Its definition says 2, and a run gives 3.
    static int viaPure() { return RealSpec.illRunByCode(0); }

    static void illCallsStub() { int got = RealSpec.same(1); assertion(got == 1); }

    static void okCallsTarget() { int got = Real.same(1); assertion(got == 1); }

    interface Scale<T> { @Pure int weigh(T item); }

    // verdict: Light.weigh failed
    static final class Light implements Scale<String> {
        @Override @Pure public int weigh(String item) { return 0; }
    }

    static final class Heavy implements Scale<String> {
        @Override @Pure public int weigh(String item) { return 9; }
    }

    /** The stub stands for the bridge. */
    @Attach(Light.class)
    abstract static class LightSpec {
        @Predicate boolean much(Object item, int result) { return result > 5; }

        @Ensure("much") abstract int weigh(Object item);
    }

    @Attach(Heavy.class)
    abstract static class HeavySpec {
        @Predicate boolean much(Object item, int result) { return result > 5; }

        @Ensure("much") abstract int weigh(Object item);
    }
}
