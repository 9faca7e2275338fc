package oracle.mutants;

import java.lang.reflect.Executable;
import java.util.EnumSet;
import java.util.Set;
import oracle.run.Inputs;
import oracle.run.Trial;
import oracle.tools.Tally;
import oracle.tools.Verdict;

/** Runs mutants on random inputs: one that still verifies has to keep its contract. */
public record Mutants(Tally tally, long seed) {
    private static final int TRIALS_IF_VERIFIED = 500;
    /** These are run only to show how often the trials can find a broken contract. */
    private static final int TRIALS_IF_REJECTED = 100;

    public void run(Breeder breeder) {
        breeder.forEachMutant(method -> true, this::judge);
    }

    private void judge(Breeder.Mutant mutant) {
        Verdict verdict = mutant.verdict();
        Set<Trial.Result> results =
                trials(mutant.loader().method(verdict), verdict.passes() ? TRIALS_IF_VERIFIED : TRIALS_IF_REJECTED);
        boolean isBroken = results.contains(Trial.Result.BROKEN);
        if (!verdict.passes()) {
            tally.note("mutants " + verdict.verdict()
                    + (isBroken ? ", and broken on the JVM" : ", and not seen broken"));
        } else if (isBroken) {
            tally.fail("mutants verified, but broken on the JVM (UNSOUND)", mutant.description());
        } else if (results.contains(Trial.Result.KEPT)) {
            tally.pass("mutants verified, and kept their contracts");
        } else {
            tally.note("mutants verified, but could not be run", mutant.description());
        }
    }

    private Set<Trial.Result> trials(Executable method, int count) {
        Set<Trial.Result> results = EnumSet.noneOf(Trial.Result.class);
        for (int i = 0; i < count && !results.contains(Trial.Result.BROKEN); i++) {
            long inputs = seed + i;
            results.add(Trial.of(() -> Inputs.of(method, inputs)));
        }
        return results;
    }
}
