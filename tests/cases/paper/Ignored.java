package paper;

import static byteback.annotations.Contract.*;

// verdict: Ignored.skipped trusted
// verdict: Ignored.promised trusted
// verdict: Legacy.old trusted
// verdict: Legacy.<init> trusted
public class Ignored {
    @Predicate static boolean natural(int n) { return n >= 0; }
    @Predicate static boolean same(int n, int result) { return result == n; }

    static int count;

    @Ignore static void skipped() { count++; assertion(false); }

    @Ignore @Require("natural") @Return @Ensure("same") static int promised(int n) { return 0; }

    @Return static void okUsesTheContract() { int n = promised(3); assertion(n == 3); }

    static void badBreaksThePrecondition() { promised(-1); }

    // An ignored method still has its effects.
    static void badForgetsTheWrite() { count = 0; skipped(); assertion(count == 0); }

    @Ignore
    static final class Legacy {
        static void old() { assertion(false); }

        @Pure static int twice(int n) { return 2 * n; }

        static final class Inner {
            static void badIsNotIgnored() { assertion(false); }
        }
    }

    static void okKeepsDefinitions() { assertion(Legacy.twice(2) == 4); }

    static void badKeepsDefinitions() { assertion(Legacy.twice(2) == 5); }
}
