import static byteback.annotations.Contract.invariant;

class InvariantStepFinding {
    static void countInTwos() {
        for (int i = 0; i < 9; i += 2) {
            invariant(i <= 9);
        }
    }
}
