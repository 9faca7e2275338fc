package confirmed;

import static byteback.Spec.*;

import byteback.annotations.Contract.Invariant;
import byteback.annotations.Contract.Predicate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Each has a real run that the solver's counterexample alone does not give. */
public class Bugs {
    static int badAfterRounds(int n) {
        requires(0 <= n && n < 100);
        ensures((int r) -> r != 91);
        int total = 0;
        for (int i = 0; i < n; i++) total += i;
        return total; // confirmed: postcondition
    }

    static int badInvariantStep(int n) {
        int i = 0;
        while (i < n) {
            invariant(i < 5); // confirmed: invariant-step
            i++;
        }
        return i;
    }

    static void badMeasure(int n) {
        while (n > 0) {
            decreases(n); // confirmed: termination
            n -= n % 2;
        }
    }

    static void badReverse(int[] a) {
        requires(a != null);
        ensures(() -> forall(0, a.length, k -> a[k] == old(a[a.length - 1 - k])));
        for (int i = 0; i < a.length; i++) a[i] = a[a.length - 1 - i];
    } // confirmed: postcondition

    static void badLosesOne(List<Integer> all) {
        requires(all instanceof ArrayList && all.size() > 1);
        ensures(() -> isPermutationOfOld(all));
        all.set(0, all.get(1));
    } // confirmed: postcondition

    static int badLookUp(Map<String, Integer> stock) {
        requires(stock != null && !stock.isEmpty());
        return stock.get("\"); // \\u000a \u00e9"); // confirmed: return
    }

    static LocalDate badNextYear(LocalDate day) {
        requires(day != null && 0 < day.getYear() && day.getYear() < 3000);
        return LocalDate.of(day.getYear() + 1, day.getMonthValue(), day.getDayOfMonth()); // confirmed: return
    }

    static BigDecimal badThird(int cents) {
        requires(cents > 0);
        return BigDecimal.valueOf(cents).divide(BigDecimal.valueOf(3)); // confirmed: return
    }

    static int badCallback(IntUnaryOperator rate) {
        requires(rate != null);
        mayRaise(IllegalStateException.class);
        return 100 / rate.applyAsInt(1); // confirmed: return
    }

    static int badParse(String text) {
        requires(text != null);
        raises(IllegalArgumentException.class, text.isEmpty());
        return text.isEmpty() ? 0 : text.length(); // confirmed: raise
    }

    /** Only calls lead to the state that breaks it. */
    @Invariant("fits")
    static final class Tray {
        private int cups;
        private static int made;

        @Predicate
        boolean fits() {
            return 0 <= cups && cups <= 2;
        }

        void add() {
            if (cups < 2) cups++;
        }

        void badSqueeze() {
            cups++;
        } // confirmed: class-invariant

        void badCounts() {
            modifies(cups);
            made++; // confirmed: frame
        }
    }

    static Hidden hidden() {
        return new Hidden();
    }

    private static final class Hidden {
        int level;

        private void badLower() {
            ensures(() -> level < old(level));
            level++;
        } // confirmed: postcondition
    }

    interface Rate {
        @byteback.annotations.Contract.Ensure("isNatural")
        int of(int x);

        @Predicate
        default boolean isNatural(int x, int result) {
            return result >= 0;
        }
    }

    static Rate badLambda() {
        return x -> x < 0 ? -x : x; // confirmed: postcondition
    }
}
