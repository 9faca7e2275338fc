// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** A library starts an enum's initialiser through a `Class` from elsewhere, before a constant is set. */
public class EnumByClass {
    static Class<Kind> chosen;

    enum Kind {
        ONLY;

        static { badReady(); }
    }

    static class Tables {
        static final Object FIRST = Enum.valueOf(chosen, "ONLY");
        static final int[] TABLE = new int[1];
    }

    // Breaks when `chosen` is set and `Tables` is used first.
    static void badReady() { assertion(Tables.TABLE != null); }
}
