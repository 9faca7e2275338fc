import static byteback.annotations.Contract.assertion;
import static byteback.annotations.Contract.assumption;

/** True, but more work than the test's tiny timeout allows. */
class TimeoutFinding {
    static void pigeons(int a, int b, int c, int d, int e, int f) {
        assumption(0 <= a && a < 5 && 0 <= b && b < 5 && 0 <= c && c < 5);
        assumption(0 <= d && d < 5 && 0 <= e && e < 5 && 0 <= f && f < 5);
        assumption(a != b && a != c && a != d && a != e && a != f && b != c && b != d);
        assertion(b == e || b == f || c == d || c == e || c == f || d == e || d == f || e == f);
    }
}
