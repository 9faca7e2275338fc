import static byteback.annotations.Contract.invariant;

class InvariantExitFinding {
    static void transfer() {
        int from = 10;
        int to = 0;
        while (from > 0) {
            invariant(from + to == 10);
            from--;
            if (from == 3) {
                break;
            }
            to++;
        }
    }
}
