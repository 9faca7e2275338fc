package java8;

import static byteback.annotations.Contract.*;

/** Before nestmates, a nested class reaches private members through methods that the compiler makes. */
public class Accessors {
    private static int made;
    private int total;

    private Accessors(int total) {
        this.total = total;
    }

    private int doubled() {
        return 2 * total;
    }

    @Pure
    private boolean isEmpty() {
        return total == 0;
    }

    static final class Friend {
        @Predicate static boolean present(Accessors other) { return other != null; }
        @Predicate static boolean emptied(Accessors other) { return other.total == 0 && other.isEmpty(); }

        @Require("present") @Return @Ensure("emptied")
        static void okInPredicate(Accessors other) {
            other.total = 0;
        }

        // Breaks for total = 2.
        @Require("present") @Return @Ensure("emptied")
        static void badInPredicate(Accessors other) {
            other.total--;
        }

        @Return
        static void okPrivateMembers(int start) {
            Accessors other = new Accessors(start);
            other.total += 3;
            int before = other.total++;
            int doubled = other.doubled();
            assertion(before == start + 3 && doubled == 2 * (start + 4) && other.total == start + 4);
        }

        // Always breaks: `++` gives the former value.
        @Return
        static void badPrivateMembers(int start) {
            Accessors other = new Accessors(start);
            int before = other.total++;
            assertion(before == start + 1); // finding: assertion
        }

        @Modifies("made")
        static void writeOwnFieldOnly() {
            made++;
        }

        static int made;

        // Always breaks: the accessor writes the outer class's field.
        @Modifies("made")
        static void badFrame() {
            Accessors.made++;
        }

        // Breaks for null, inside the accessor.
        @Return
        static int badNull(Accessors other) {
            return other.total;
        }
    }
}
