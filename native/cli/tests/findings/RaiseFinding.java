import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;

class RaiseFinding {
    @Predicate
    static boolean notPositive(int amount) {
        return amount <= 0;
    }

    @Raise(exception = IllegalArgumentException.class, when = "notPositive")
    static int withdraw(int amount) {
        if (amount < 0) {
            throw new IllegalArgumentException();
        }
        return amount;
    }
}
