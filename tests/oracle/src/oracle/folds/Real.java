package oracle.folds;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the quantifiers and folds of {@code Spec} mean, for the generated programs to call. */
public final class Real {
    private Real() {}

    /** A copy has the number of its original. */
    public static final class Cell {
        public final int number;
        public int value;

        Cell(int number, int value) {
            this.number = number;
            this.value = value;
        }

        @Override
        public String toString() {
            return "#" + number + "=" + value;
        }
    }

    public static long sum(int from, int to, IntToLongFunction term) {
        return IntStream.range(from, to).mapToLong(term).sum();
    }

    public static int count(int from, int to, IntPredicate condition) {
        return (int) IntStream.range(from, to).filter(condition).count();
    }

    public static boolean forall(int from, int to, IntPredicate condition) {
        return count(from, to, condition.negate()) == 0;
    }

    public static boolean exists(int from, int to, IntPredicate condition) {
        return count(from, to, condition) > 0;
    }

    public static <T> boolean forall(Collection<T> elements, Predicate<? super T> condition) {
        return elements.stream().allMatch(condition);
    }

    public static <T> boolean exists(Collection<T> elements, Predicate<? super T> condition) {
        return elements.stream().anyMatch(condition);
    }

    public static boolean isPermutation(Object now, Object before) {
        return sortedNames(now).equals(sortedNames(before));
    }

    private static List<String> sortedNames(Object sequence) {
        return elements(sequence).stream().map(each -> each instanceof Cell cell ? "#" + cell.number : each.toString())
                .sorted().toList();
    }

    static List<?> elements(Object sequence) {
        return sequence instanceof List<?> list ? list
                : IntStream.range(0, Array.getLength(sequence)).mapToObj(i -> Array.get(sequence, i)).toList();
    }

    static Object copy(Object sequence) {
        if (sequence instanceof Cell[] cells) {
            return Arrays.stream(cells).map(cell -> new Cell(cell.number, cell.value)).toArray(Cell[]::new);
        }
        return sequence instanceof int[] ints ? ints.clone()
                : sequence instanceof long[] longs ? longs.clone() : new ArrayList<>((List<?>) sequence);
    }
}
