package byteback;

import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/**
 * Contracts that are written in a method's body.
 *
 * <pre>{@code
 * static int middle(int low, int high) {
 *     requires(0 <= low && low < high);
 *     ensures((int r) -> low <= r && r < high);
 *     return low + (high - low) / 2;
 * }
 * }</pre>
 *
 * <p>The calls of {@code requires}, {@code ensures}, {@code raises}, {@code mayRaise}, {@code modifies} and
 * {@code decreases} that start a body are its header. A method with a header throws only what that, or its
 * {@code throws} clause, allows.
 *
 * <p>The build plugins erase these calls. Where they stay they do nothing and call no lambda, so a quantifier or a sum
 * has no meaningful value at run time.
 */
@SuppressWarnings("overloads")
public final class Spec {
    private Spec() {}

    /** In Scala a lambda on a primitive also fits {@code Predicate}. This subtype settles which overload is meant. */
    public interface PrimitiveResult extends Predicate<Object> {
        @Override
        default boolean test(Object result) {
            throw new UnsupportedOperationException("a contract is not meant to run");
        }
    }

    /** A condition on an {@code int} result. */
    @FunctionalInterface
    public interface IntResult extends IntPredicate, PrimitiveResult {
        @Override
        default IntResult negate() {
            return result -> !test(result);
        }
    }

    /** A condition on a {@code long} result. */
    @FunctionalInterface
    public interface LongResult extends LongPredicate, PrimitiveResult {
        @Override
        default LongResult negate() {
            return result -> !test(result);
        }
    }

    /** A condition on a {@code double} result. */
    @FunctionalInterface
    public interface DoubleResult extends DoublePredicate, PrimitiveResult {
        @Override
        default DoubleResult negate() {
            return result -> !test(result);
        }
    }

    /** A condition on a {@code boolean} result. */
    @FunctionalInterface
    public interface BooleanResult extends PrimitiveResult {
        /** Whether the condition holds of the result. */
        boolean test(boolean result);
    }

    /** Callers prove the condition, and the body may count on it. */
    public static void requires(boolean condition) {}

    /** The condition holds whenever the method returns. */
    public static void ensures(BooleanSupplier condition) {}

    /** The condition holds of each result: an {@code int}, {@code short}, {@code char} or {@code byte}. */
    public static void ensures(IntPredicate condition) {}

    /** The condition holds of each result. */
    public static void ensures(LongPredicate condition) {}

    /** The condition holds of each result: a {@code double} or a {@code float}. */
    public static void ensures(DoublePredicate condition) {}

    /** The condition holds of each result. */
    public static void ensures(IntResult condition) {}

    /** The condition holds of each result. */
    public static void ensures(LongResult condition) {}

    /** The condition holds of each result. */
    public static void ensures(DoubleResult condition) {}

    /** The condition holds of each result. */
    public static void ensures(BooleanResult condition) {}

    /** The condition holds of each result. */
    public static <T> void ensures(Predicate<T> condition) {}

    /** If the condition holds on entry, the method throws such an exception. */
    public static void raises(Class<? extends Throwable> exception, boolean condition) {}

    /** The method may throw such an exception. */
    public static void mayRaise(Class<? extends Throwable> exception) {}

    /** The method writes only objects that it makes. */
    public static void modifies() {}

    /**
     * The method writes only the locations that its calls of {@code modifies} name, and objects that it makes.
     * A location is a field such as {@code other.count}, an element such as {@code data[i]},
     * {@link #elementsOf(Object)} or {@link #contentsOf}.
     */
    public static void modifies(Object location) {}

    /** As {@link #modifies(Object)}, for two locations. */
    public static void modifies(Object first, Object second) {}

    /** As {@link #modifies(Object)}, for three locations. */
    public static void modifies(Object first, Object second, Object third) {}

    /** As {@link #modifies(Object)}, for four locations. */
    public static void modifies(Object first, Object second, Object third, Object fourth) {}

    /** In {@code modifies}: all elements of the array. */
    public static Object elementsOf(Object array) {
        return null;
    }

    /** In {@code modifies}: the elements with {@code from <= index < to}. */
    public static Object elementsOf(Object array, int from, int to) {
        return null;
    }

    /** In {@code modifies}: what a library's collection, map or builder holds. */
    public static Object contentsOf(Object collection) {
        return null;
    }

    /** The measure is not negative where another round or recursive call follows, and is smaller there. */
    public static void decreases(int measure) {}

    /** A measure in two parts. The second may grow when the first shrinks. */
    public static void decreases(int first, int second) {}

    /** A measure in three parts. A part may grow when an earlier one shrinks. */
    public static void decreases(int first, int second, int third) {}

    /** The measure is not negative where another round or recursive call follows, and is smaller there. */
    public static void decreases(long measure) {}

    /** A measure in two parts. The second may grow when the first shrinks. */
    public static void decreases(long first, long second) {}

    /** A measure in three parts. A part may grow when an earlier one shrinks. */
    public static void decreases(long first, long second, long third) {}

    /** Proves the precondition of the one call in the lambda and assumes its postcondition. The call is never made. */
    public static void lemma(Runnable call) {}

    /** The condition holds at the head of the loop, and wherever the loop ends. */
    public static void invariant(boolean condition) {}

    /** The condition is proved here. */
    public static void assertion(boolean condition) {}

    /** The condition is assumed from here on, without proof. */
    public static void assumption(boolean condition) {}

    /** Whether the condition holds of each {@code k} with {@code from <= k < to}. */
    public static boolean forall(int from, int to, IntPredicate condition) {
        return false;
    }

    /** Whether the condition holds of each element. */
    public static <T> boolean forall(Collection<T> elements, Predicate<T> condition) {
        return false;
    }

    /** Whether the condition holds of some {@code k} with {@code from <= k < to}. */
    public static boolean exists(int from, int to, IntPredicate condition) {
        return false;
    }

    /** Whether the condition holds of some element. */
    public static <T> boolean exists(Collection<T> elements, Predicate<T> condition) {
        return false;
    }

    /** The sum of the terms for {@code from <= k < to}. */
    public static long sum(int from, int to, IntToLongFunction term) {
        return 0;
    }

    /** Of how many {@code k} with {@code from <= k < to} the condition holds. */
    public static int count(int from, int to, IntPredicate condition) {
        return 0;
    }

    /** Whether the array has the elements that it had on entry, each as often. */
    public static boolean isPermutationOfOld(boolean[] array) {
        return false;
    }

    /** Whether the array has the elements that it had on entry, each as often. */
    public static boolean isPermutationOfOld(byte[] array) {
        return false;
    }

    /** Whether the array has the elements that it had on entry, each as often. */
    public static boolean isPermutationOfOld(short[] array) {
        return false;
    }

    /** Whether the array has the elements that it had on entry, each as often. */
    public static boolean isPermutationOfOld(char[] array) {
        return false;
    }

    /** Whether the array has the elements that it had on entry, each as often. */
    public static boolean isPermutationOfOld(int[] array) {
        return false;
    }

    /** Whether the array has the elements that it had on entry, each as often. */
    public static boolean isPermutationOfOld(long[] array) {
        return false;
    }

    /** Whether the array has the elements that it had on entry, each as often. */
    public static boolean isPermutationOfOld(float[] array) {
        return false;
    }

    /** Whether the array has the elements that it had on entry, each as often. */
    public static boolean isPermutationOfOld(double[] array) {
        return false;
    }

    /** Whether the array has the elements that it had on entry, each as often. */
    public static boolean isPermutationOfOld(Object[] array) {
        return false;
    }

    /** Whether the list has the elements that it had on entry, each as often. */
    public static boolean isPermutationOfOld(List<?> list) {
        return false;
    }

    /** {@code !premise || conclusion}. */
    public static boolean implies(boolean premise, boolean conclusion) {
        return !premise || conclusion;
    }

    /** Whether the reference is to an object made since entry to the method. */
    public static boolean isFresh(Object reference) {
        return reference != null;
    }

    /** The value that the expression had on entry to the method. */
    public static boolean old(boolean expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static byte old(byte expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static short old(short expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static char old(char expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static int old(int expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static long old(long expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static float old(float expression) {
        return expression;
    }

    /** The value that the expression had on entry to the method. */
    public static double old(double expression) {
        return expression;
    }

    /** The reference that the expression gave on entry. {@code old(a)} is the same array, not its former elements. */
    public static <T> T old(T expression) {
        return expression;
    }
}
