package oracle.run;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the quantifiers, folds and measures of {@code Spec} mean. Inspected classes call these in their place. */
public final class Ranges {
    private static long[] measure;

    private Ranges() {}

    /** One index that refutes it is enough, even if the condition throws at another. */
    public static boolean forall(int from, int to, IntPredicate condition) {
        RuntimeException undefined = null;
        for (int index = from; index < to; index++) {
            Probe.step();
            try {
                if (!condition.test(index)) {
                    return false;
                }
            } catch (IndexOutOfBoundsException | NullPointerException e) {
                undefined = e;
            }
        }
        if (undefined != null) {
            throw undefined;
        }
        return true;
    }

    public static boolean exists(int from, int to, IntPredicate condition) {
        return !forall(from, to, condition.negate());
    }

    public static <T> boolean forall(Collection<T> elements, Predicate<T> condition) {
        List<T> all = new ArrayList<>(elements);
        return forall(0, all.size(), index -> condition.test(all.get(index)));
    }

    public static <T> boolean exists(Collection<T> elements, Predicate<T> condition) {
        return !forall(elements, condition.negate());
    }

    public static long sum(int from, int to, IntToLongFunction term) {
        return IntStream.range(from, to).peek(index -> Probe.step()).mapToLong(term).sum();
    }

    public static int count(int from, int to, IntPredicate condition) {
        return (int) sum(from, to, index -> condition.test(index) ? 1 : 0);
    }

    public static boolean isPermutationOfOld(Object sequence) {
        List<Object> now = elements(sequence);
        Probe.enterOld();
        List<Object> before = elements(sequence);
        Probe.leaveOld();
        for (Object each : now) {
            int twin = IntStream.range(0, before.size()).filter(at -> isSame(before.get(at), each)).findFirst().orElse(-1);
            if (twin < 0) {
                return false;
            }
            before.remove(twin);
        }
        return before.isEmpty();
    }

    private static boolean isSame(Object one, Object other) {
        boolean isBox = one instanceof Number || one instanceof Boolean || one instanceof Character;
        return one == other || isBox && one.equals(other);
    }

    private static List<Object> elements(Object sequence) {
        return new ArrayList<>(sequence instanceof List<?> list ? list
                : IntStream.range(0, Array.getLength(sequence)).mapToObj(at -> Array.get(sequence, at)).toList());
    }

    /** Each of these notes the measure, and is true. */
    public static boolean decreases(int only) {
        return note(only);
    }

    public static boolean decreases(int first, int second) {
        return note(first, second);
    }

    public static boolean decreases(int first, int second, int third) {
        return note(first, second, third);
    }

    public static boolean decreases(long only) {
        return note(only);
    }

    public static boolean decreases(long first, long second) {
        return note(first, second);
    }

    public static boolean decreases(long first, long second, long third) {
        return note(first, second, third);
    }

    private static boolean note(long... parts) {
        measure = parts;
        return true;
    }

    static long[] lastMeasure() {
        return measure;
    }

    /** The first part that changes gets smaller, and was not negative. */
    static boolean isBelow(long[] later, long[] earlier) {
        int part = Arrays.mismatch(later, earlier);
        return part >= 0 && 0 <= earlier[part] && later[part] < earlier[part];
    }
}
