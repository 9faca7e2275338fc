package inference;

import static byteback.annotations.Contract.*;

/** A private method's lambda runs in an initialiser, before a constant is set. Its caller makes no lambda itself. */
public class EarlyLambdaInCaller {
    static Runnable hook;
    static boolean sawNull;

    static final class Tables {
        static { if (hook != null) hook.run(); }
        static final int[] CELLS = new int[2];
        static void touch() {}
    }

    // install(), then Tables.touch().
    private static void badEarly() { hook = () -> { sawNull = Tables.CELLS == null; assertion(Tables.CELLS != null); }; }
    static void install() { badEarly(); }

    // badWithoutCaller(), then Tables.touch().
    static void badWithoutCaller() { hook = () -> assertion(Tables.CELLS != null); }
}
