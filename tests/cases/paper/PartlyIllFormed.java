package paper;

import static byteback.annotations.Contract.*;

// Callers keep the promises that are well-formed, unless those may rest on what is not.
public class PartlyIllFormed {
    @Predicate static boolean natural(int n) { return n >= 0; }
    @Predicate static boolean same(int n, int result) { return result == n; }
    @Predicate static boolean loops(int n) { while (n > 0) n--; return true; }

    @Require("natural") @Return @Ensure("same") @Ensure("loops") @Raise(exception = Error.class, when = "misspelt")
    static int illPromises(int n) { return n; }

    @Return static void okKeepsTheRest() { int r = illPromises(1); assertion(r == 1); }

    static void badKeepsThePrecondition() { illPromises(-1); }

    @Return(when = "misspelt") static void illCondition(int n) { throw new Error(); }

    @Return static void badLosesTheCondition() { illCondition(0); }

    @Require("naturall") @Return @Ensure("same")
    static int illPrecondition(int n) { return n < 0 ? 0 : n; }

    static void badHasNoPromises() { int r = illPrecondition(-1); assertion(r == -1); }

    @Predicate static boolean twice(int n, int result) { return true; }
    @Predicate static boolean twice(int n, int result, Throwable e) { return false; }

    @Ensure("twice") static int illBothTakeTheResult(int n) { return n; }

    @Pure static int number(int n) { return n; }

    @Require("number") static void illPureButNotBoolean(int n) {}

    static class Base {
        @Return @Ensure("misspelt") int illInherited(int n) { return n; }
    }

    static final class Derived extends Base {
        @Override int illInherited(int n) { return n; }
    }
}
