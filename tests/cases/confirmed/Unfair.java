package confirmed;

import static byteback.Spec.*;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Invariant;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Return;
import java.util.Optional;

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
}
