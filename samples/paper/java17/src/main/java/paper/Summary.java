package paper;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Contract.invariant;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;

/** A switch expression in a for-each, whose hidden index needs no invariant. */
public class Summary {
    @Predicate static boolean present(int[] marks) { return marks != null; }

    @Predicate
    static boolean valid(int[] marks) {
        int k = integer();
        return forall(k, implies(0 <= k && k < marks.length, 1 <= marks[k] && marks[k] <= 6));
    }

    @Predicate
    static boolean onScale(int[] marks, int result, Throwable e) {
        return isVoid(e) ? 0 <= result && result <= 2 : e instanceof IllegalArgumentException;
    }

    /** The best grade among the marks: 0 for a fail, 1 for a pass and 2 for a distinction. */
    @Require("present") @Return(when = "valid") @Ensure("onScale")
    public static int bestGrade(int... marks) {
        var best = 0;
        for (var mark : marks) {
            invariant(0 <= best && best <= 2);
            var grade = switch (mark) {
                case 1, 2, 3 -> 0;
                case 4, 5 -> 1;
                case 6 -> {
                    yield 2;
                }
                default -> throw new IllegalArgumentException("no such mark: " + mark);
            };
            best = Math.max(best, grade);
        }
        return best;
    }
}
