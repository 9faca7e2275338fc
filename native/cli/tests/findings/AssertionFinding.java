import static byteback.annotations.Contract.assertion;

class AssertionFinding {
    static void next(int x) {
        assertion(x + 1 > x);
    }
}
