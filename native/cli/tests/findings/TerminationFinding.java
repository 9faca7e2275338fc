import static byteback.Spec.*;

class TerminationFinding {
    static int digits(int n) {
        requires(n >= 0);
        decreases(n);
        return n == 1 ? 1 : 1 + digits(n / 10);
    }
}
