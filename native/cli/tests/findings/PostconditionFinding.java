import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;

class PostconditionFinding {
    @Predicate
    static boolean nonNegative(int x, int result) {
        return result >= 0;
    }

    @Ensure("nonNegative")
    static int abs(int x) {
        return x < 0 ? -x : x;
    }

    @Ensure("nonNegative")
    static int share(int x) {
        int part = 100 / x;
        return part < 0 ? 0 : part;
    }
}
