import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;

class PreconditionFinding {
    @Predicate
    static boolean someoneShares(int people) {
        return people != 0;
    }

    @Require("someoneShares")
    @Return
    static int share(int people) {
        return 100 / people;
    }

    static int shareAmongOthers(int people) {
        return share(people - 1);
    }
}
