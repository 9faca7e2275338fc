import static byteback.annotations.Contract.invariant;

class InvariantEntryFinding {
    static void count(int n) {
        if (n >= 0) {
            for (int i = 1; i < n; i++) {
                invariant(i <= n);
            }
        }
    }
}
