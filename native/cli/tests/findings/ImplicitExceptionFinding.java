class ImplicitExceptionFinding {
    static int share(int people) {
        return 100 / people;
    }
}
