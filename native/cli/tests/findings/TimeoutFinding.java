import static byteback.annotations.Contract.assertion;

class TimeoutFinding {
    static void commutes(double x, double y) {
        double left = x * y * x;
        double right = x * (y * x);
        assertion(left != left || left == right);
    }
}
