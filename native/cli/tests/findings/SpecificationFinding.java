import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;

class SpecificationFinding {
    @Predicate
    static boolean nonNegative(int result) {
        return result >= 0;
    }

    @Ensure("nonNegatve")
    static int one() {
        return 1;
    }
}
