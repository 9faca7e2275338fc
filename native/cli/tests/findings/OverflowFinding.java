class OverflowFinding {
    static int next(int x) {
        return x + 1;
    }
}
