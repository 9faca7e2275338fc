import byteback.annotations.Contract.Invariant;
import byteback.annotations.Contract.Predicate;

@Invariant("solvent")
class ClassInvariantFinding {
    private int balance;

    @Predicate
    boolean solvent() {
        return balance >= 0;
    }

    void chargeFee() {
        balance--;
    }
}
