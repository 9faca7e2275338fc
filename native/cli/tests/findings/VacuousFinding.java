import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Require;

class VacuousFinding {
    @Predicate
    static boolean isDigit(int x) {
        return x < 0 && x > 9;
    }

    @Require("isDigit")
    static int twice(int x) {
        return 2 * x;
    }
}
