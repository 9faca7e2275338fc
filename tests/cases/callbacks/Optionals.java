package callbacks;

import static byteback.annotations.Contract.assertion;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The lambdas of an Optional's chain get the value that is there. */
class Optionals {
    @Predicate static boolean present(String text, String result) { return result != null; }
    @Predicate static boolean natural(String text, int result) { return result >= 0; }
    @Predicate static boolean positive(int number) { return number > 0; }
    @Predicate static boolean missing(String text) { return text == null; }

    @Require("positive") @Return static int share(int people) { return 100 / people; }

    @Return @Ensure("present")
    static String okTrimmed(String text) { return Optional.ofNullable(text).map(String::trim).orElseGet(() -> ""); }

    @Return @Ensure("present")
    static String badTrimmed(String text) { return Optional.ofNullable(text).map(String::trim).orElseGet(() -> text); }

    @Return @Ensure("natural")
    static int okLength(String text) {
        return Optional.ofNullable(text).flatMap(each -> Optional.of(each.length())).orElse(0);
    }

    @Return
    static void badFlattened(String text) { Optional.ofNullable(text).flatMap(each -> null); }

    @Return
    static void okFiltered(int people) { Optional.of(people).filter(n -> n > 0).ifPresent(n -> share(n)); }

    static void badFiltered(int people) {
        Optional.of(people).filter(n -> n >= 0).ifPresent(n -> share(n)); // finding: precondition
    }

    @Raise(exception = IllegalStateException.class, when = "missing")
    static String okDemanded(String text) { return Optional.ofNullable(text).orElseThrow(IllegalStateException::new); }

    @Raise(exception = IllegalStateException.class)
    static String badDemanded(String text) { return Optional.ofNullable(text).orElseThrow(IllegalStateException::new); }

    @Return
    static int okCaught(String text) {
        try {
            return Optional.ofNullable(text).map(each -> 1 / each.length()).orElse(0);
        } catch (ArithmeticException e) {
            return 0;
        }
    }

    static void okEffect(String text) {
        int[] calls = {0};
        Optional.ofNullable(text).ifPresentOrElse(each -> calls[0]++, () -> calls[0]--);
        assertion(calls[0] == (text == null ? -1 : 1));
    }

    static void badEffect(String text) {
        int[] calls = {0};
        Optional.ofNullable(text).ifPresent(each -> calls[0]++);
        assertion(calls[0] == 1);
    }

    /** A lambda that gets out may be called with anything. */
    static Function<Integer, Integer> badAlsoReturned() {
        Function<Integer, Integer> each = n -> share(n); // finding: precondition
        Optional.of(1).map(each);
        return each;
    }

    @Return
    static void badUnknown(String text, Function<String, String> change) { Optional.ofNullable(text).map(change); }

    static void badEither(boolean first) {
        Supplier<Integer> either = first ? () -> 1 : () -> 2;
        int value = Optional.<Integer>empty().orElseGet(either);
        assertion(value == 1);
    }
}
