package java8;

import static byteback.annotations.Contract.*;

/** Before Java 9, `+` on strings is a chain of calls to a StringBuilder. */
public class Concatenation {
    int count;

    @Predicate static boolean present(String name, int number, String result) { return result != null; }

    @Return @Ensure("present")
    static String okNeverNull(String name, int number) {
        return name + ": " + number + ' ' + 1.5 * number + (number > 0) + (long) number;
    }

    // Breaks for name = null, number = 0.
    @Return @Ensure("present")
    static String badNeverNull(String name, int number) {
        return number == 0 ? name : name + number;
    }

    @Return
    void okKeepsFields(String name) {
        count = 1;
        String text = name + count;
        assertion(count == 1 && text != null);
    }

    // Breaks for an object whose toString sets count.
    void badKeepsFields(Object thing) {
        count = 1;
        String text = "a " + thing;
        assertion(count == 1 && text != null); // finding: assertion
    }

    // Breaks for an object whose toString throws.
    @Return
    static String badNeverThrows(Object thing) {
        return "a " + thing;
    }

    @Raise(exception = IllegalArgumentException.class)
    static void okMessage(int number) {
        throw new IllegalArgumentException("not allowed: " + number);
    }
}
