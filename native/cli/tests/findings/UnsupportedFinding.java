import static byteback.annotations.Contract.assertion;

class UnsupportedFinding {
    static void charge() {
        assertion(Missing.fee() > 0);
    }
}

/** The test takes this class off the class path. */
class Missing {
    @byteback.annotations.Contract.Pure
    static int fee() {
        return 1;
    }
}
