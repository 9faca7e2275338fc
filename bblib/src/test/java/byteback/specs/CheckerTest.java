package byteback.specs;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.isFresh;
import static byteback.annotations.Special.old;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import byteback.specs.Facts.Kept;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Plausible but wrong contracts, each of which the checker must refute. */
class CheckerTest {
    @Attach(Math.class)
    abstract static class WrongMath {
        @Pure @Ensure("natural") static native int abs(int a);
        @Predicate static boolean natural(int a, int result) { return result >= 0; }

        @Ensure("larger") static native double max(double a, double b);
        @Predicate static boolean larger(double a, double b, double result) { return result >= a; }

        @Pure static native double random();
    }

    @Attach(Arrays.class)
    abstract static class WrongArrays {
        @Modifies({}) static native void fill(int[] a, int value);

        @Modifies("arg0[arg1..arg2]") @Ensure("inclusive")
        static native void fill(int[] a, int from, int to, int value);
        @Predicate static boolean inclusive(int[] a, int from, int to, int value, Throwable thrown) {
            int k = integer();
            return thrown != null | forall(k, implies(from <= k & k <= to & k < a.length, a[k] == value));
        }

        @Keeps(Kept.ELEMENTS) static native List<?> asList(Object[] a);

        @Ensure("unchanged") static native void sort(int[] a);
        @Predicate static boolean unchanged(int[] a) { return a == null || a.length == 0 || a[0] == old(a[0]); }
    }

    @Attach(List.class)
    abstract static class WrongList extends Model {
        /** A stale sublist throws. */
        @Return abstract int size();

        /** The item's equals is called. */
        @Modifies({}) abstract boolean contains(Object item);

        /** Unmodifiable lists throw another exception. */
        @Raise(exception = IndexOutOfBoundsException.class, when = "negative") abstract Object remove(int index);
        @Predicate boolean negative(int index) { return index < 0; }

        /** The empty list shares its iterator. */
        @Ensure("fresh") abstract Iterator<?> iterator();
        @Predicate boolean fresh(Iterator<?> result) { return isFresh(result); }

        @Modifies({}) abstract void clear();

        @Keeps(Kept.READ_ONLY_VIEW) abstract List<?> subList(int from, int to);

        @Pure Object get(int index) { return Containers.elementOf(this, 0); }
    }

    @Attach(HashMap.class)
    abstract static class WrongMap extends Model {
        @Ensure("grown") abstract Object put(Object key, Object value);
        @Predicate boolean grown(Object key, Object value, Object result) {
            return Contents.count(contents) == Contents.count(old(contents)) + 1;
        }
    }

    @Attach(Iterator.class)
    abstract static class WrongIterator extends Model {
        /** The source may have changed. */
        @Return(when = "more") abstract Object next();
        @Predicate boolean more() { return source != null && position < Containers.sizeOf(source); }
    }

    @Attach(String.class)
    abstract static class Unreachable {
        @Return(when = "never") abstract int length();
        @Predicate boolean never() { return false; }
    }

    @TestFactory
    Stream<DynamicTest> wrongContractsAreRefuted() {
        return Stream.of(WrongMath.class, WrongArrays.class, WrongList.class, WrongMap.class, WrongIterator.class)
            .flatMap(type -> Stub.of(type).stream())
            .map(stub -> dynamicTest(stub.toString(), () -> assertFails(stub, " breaks ")));
    }

    @Test
    void aClauseThatNeverAppliesIsReported() {
        assertFails(Stub.of(Unreachable.class).get(0), "no call exercised");
    }

    private static void assertFails(Stub stub, String reason) {
        String message = assertThrows(AssertionError.class, () -> new Checker(stub).check(1, 1000)).getMessage();
        assertTrue(message.contains(reason), message);
    }
}
