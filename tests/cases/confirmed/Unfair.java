package confirmed;

import static byteback.Spec.*;

import byteback.annotations.Contract.Arithmetic;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Invariant;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Return;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** True contracts that only an unfair input, or another reading than the proof's, would break. */
public class Unfair {
    /** True, and not provable. */
    static boolean yes() {
        return Integer.reverseBytes(1) == 1 << 24;
    }

    // never broken: Unfair.badOldInLambda
    static void badOldInLambda(int[] a) {
        requires(a != null && a.length > 0 && a[0] == 0);
        a[0] = 5;
        Optional.of("").ifPresent(text -> {
            boolean yes = yes();
            assertion(yes && old(a[0]) == 0);
        });
    }

    // never broken: Unfair.badFreshInLambda
    static void badFreshInLambda() {
        int[] a = new int[1];
        Optional.of("").ifPresent(text -> {
            boolean yes = yes();
            assertion(yes && isFresh(a));
        });
    }

    @Pure
    static Integer box(int x) {
        return x;
    }

    // never broken: Unfair.badBoxesDiffer
    static void badBoxesDiffer(int x) {
        requires(x > 1000);
        ensures(() -> box(x) != box(x));
    }

    // never broken: Unfair.badBoxesDifferHere
    static void badBoxesDifferHere(int x) {
        requires(x > 1000);
        assertion(box(x) != box(x));
    }

    interface Any {
        int get();
    }

    interface Positive {
        @Return
        @Ensure("isPositive")
        int get();

        @Predicate
        default boolean isPositive(int result) {
            return result > 0;
        }
    }

    interface Both extends Any, Positive {}

    // never broken: Unfair.badDiamond
    static int badDiamond(Both both) {
        requires(both != null);
        ensures((int r) -> r > 0);
        Any any = both;
        return yes() ? any.get() : 0;
    }

    static int badBeyondDiamond(Both both) {
        requires(both != null);
        ensures((int r) -> r > 1);
        return both.get(); // confirmed: postcondition
    }

    interface Sized {
        @Pure
        @Return
        int size();

        @Return
        @Ensure("isSize")
        int length();

        @Predicate
        default boolean isSize(int result) {
            return result == size() && result >= 0;
        }
    }

    // never broken: Unfair.badLaw
    static int badLaw(Sized sized) {
        requires(sized != null);
        ensures((int r) -> r >= 0);
        return sized.size();
    }

    static int badBeyondLaw(Sized sized) {
        requires(sized != null);
        ensures((int r) -> r > 0);
        return sized.size(); // confirmed: postcondition
    }

    interface Indexed {
        @Pure
        @Return
        int size();

        @Return
        @Ensure("isWithin")
        int slotOf(int key);

        @Predicate
        default boolean isWithin(int key, int result) {
            return 0 <= result && result < size();
        }
    }

    // never broken: Unfair.badLawWithParameter
    static int badLawWithParameter(Indexed indexed) {
        requires(indexed != null);
        ensures((int r) -> r > 0);
        return indexed.size();
    }

    // verdict: Owner.<init> failed
    // never broken: Owner.<init>
    @Invariant("isSet")
    static final class Owner {
        private final int[] own;

        private Owner(int[] adopted, int[] scratch) {
            requires(adopted != null && adopted.length > 0 && scratch != null && scratch.length > 0);
            adopted[0] = 0;
            scratch[0] = -1;
            own = adopted;
        }

        @Predicate
        boolean isSet() {
            return own != null && own.length > 0 && own[0] >= 0;
        }
    }

    interface Chained {
        @Pure
        @Return
        int first();

        @Pure
        @Return
        @Ensure("isFirst")
        int second();

        @Return
        @Ensure("hasPositiveSecond")
        int third(int key);

        @Predicate
        default boolean isFirst(int result) {
            return result == first();
        }

        @Predicate
        default boolean hasPositiveSecond(int key, int result) {
            return second() > 0;
        }
    }

    // never broken: Unfair.badChainOfLaws
    static int badChainOfLaws(Chained chained) {
        requires(chained != null);
        ensures((int r) -> r > 0);
        return chained.first();
    }

    // never broken: Unfair.badInnerMeasure
    static void badInnerMeasure(int n) {
        int j = 2;
        do {
            do {
                decreases(j);
            } while (--j > 0);
            j = 2;
        } while (--n > 0);
    }

    // never broken: Unfair.badOuterInvariant
    static void badOuterInvariant(int n) {
        int j = 0;
        do {
            while (j < 2) j++;
            invariant(j % 2 == 0);
        } while (--n > 0);
    }

    // never broken: Unfair.badInnerInvariant
    static void badInnerInvariant(int n) {
        int j = 0;
        while (true) {
            while (j < 2) {
                invariant(j <= 2);
                j++;
            }
            j += 5;
            if (--n <= 0) break;
            j -= 7;
        }
    }

    static void badTwoWaysBack(int n) {
        int i = 0;
        while (i < n) {
            invariant(i < 5); // confirmed: invariant-step
            if (i % 2 == 0) i += 3;
            else i++;
        }
    }

    /** As {@link #yes}, with no number that wraps. */
    static boolean plainYes() {
        return Integer.bitCount(3) == 2 && new StringBuilder("ab").reverse().charAt(0) == 'b';
    }

    // never broken: Unfair.badWrapsInLibrary
    @Arithmetic(Arithmetic.Mode.UNBOUNDED)
    static int badWrapsInLibrary(int x) {
        requires(x > 0);
        mayRaise(Throwable.class);
        ensures((int r) -> r > 0);
        return plainYes() ? new AtomicInteger(x).incrementAndGet() : 0;
    }

    // never broken: Unfair.badNarrows
    @Arithmetic(Arithmetic.Mode.UNBOUNDED)
    static int badNarrows(long x) {
        requires(x > 0);
        ensures((int r) -> r > 0);
        return plainYes() ? (int) x : 0;
    }

    // never broken: Unfair.badNoNumber
    @Arithmetic(Arithmetic.Mode.UNBOUNDED)
    static boolean badNoNumber(double x) {
        ensures((boolean r) -> r);
        return plainYes() && (x < 0 || x >= 0);
    }

    @Arithmetic(Arithmetic.Mode.UNBOUNDED)
    static int badWithoutWrapping(long x) {
        ensures((int r) -> r > 0);
        return plainYes() ? Math.abs((int) x) : 1; // confirmed: postcondition
    }
}
