package oracle.claims;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import oracle.programs.Generator;
import oracle.programs.Program;
import oracle.programs.Shrinker;
import oracle.run.Inputs;
import oracle.run.Loader;
import oracle.run.Trial;
import oracle.tools.Campaign;
import oracle.tools.Javac;
import oracle.tools.Tally;
import oracle.tools.Verdict;
import oracle.tools.Verifier;

/** Holds the verifier's verdicts on generated contracts to what the JVM did. */
public record Differential(Verifier verifier, Javac javac, Tally tally) {
    private record Judged(Observation observation, Claim claim, Verdict verdict) {
        boolean isVacuous() {
            return verdict.findings().stream().anyMatch(finding -> finding.kind().equals("vacuous"));
        }

        boolean isRight() {
            return claim.isTrue() ? verdict.passes() : verdict.is("failed") && !isVacuous();
        }

        String heading() {
            String word = isVacuous() ? "vacuous" : verdict.verdict();
            return (claim.isTrue() ? "true" : "false") + " contracts " + word
                    + (!claim.isTrue() && verdict.passes() ? " (UNSOUND)" : "");
        }
    }

    public void run(Campaign campaign) {
        Set<Long> failing = new HashSet<>();
        campaign.forEachBatch(tally, seeds -> {
            for (Judged judged : judge(seeds.stream().map(Generator::any).toList(), claim -> true)) {
                long seed = judged.observation.program().seed();
                if (judged.isRight()) {
                    tally.pass(judged.heading());
                } else if (judged.verdict.is("unknown")) {
                    tally.note(judged.heading());
                } else {
                    boolean shrinks = failing.add(seed) && failing.size() <= campaign.toShrink();
                    tally.fail(judged.heading(), "seed " + seed + ", " + judged.claim.methodName()
                            + (shrinks ? "\n" + describe(shrink(judged)) : ""));
                }
            }
        });
    }

    private List<Judged> judge(List<Program> programs, Predicate<Claim> isWanted) {
        Map<String, Observation> observations = Observation.of(programs, javac);
        Map<String, String> sources = new HashMap<>();
        observations.forEach((name, run) ->
                sources.put(name, run.source(name, run.pinnedClaims().stream().filter(isWanted).toList())));
        Map<String, byte[]> classes = javac.compile(sources);
        Map<String, Verdict> verdicts = new HashMap<>();
        verifier.check(classes, Claim.METHODS)
                .forEach(verdict -> verdicts.put(verdict.owner() + verdict.name(), verdict));
        Loader loader = new Loader(classes, List.of());
        List<Judged> judged = new ArrayList<>();
        observations.forEach((name, run) -> run.pinnedClaims().stream().filter(isWanted).forEach(claim -> {
            Verdict verdict = Optional.ofNullable(verdicts.get(name + claim.methodName())).orElseThrow();
            // A second run evaluates the contract as it was compiled, so a slip in deriving it cannot go unseen.
            Trial.Result result = Trial.of(() -> Inputs.of(loader.method(verdict), run.program().seed()));
            if (result != (claim.isTrue() ? Trial.Result.KEPT : Trial.Result.BROKEN)) {
                throw new IllegalStateException("seed " + run.program().seed() + " is " + result + " on the JVM:\n"
                        + run.source(name, List.of(claim)));
            }
            judged.add(new Judged(run, claim, verdict));
        }));
        return judged;
    }

    private Judged shrink(Judged failure) {
        return Shrinker.shrink(failure, judged -> judged.observation.program(), candidates ->
                judge(candidates, claim -> claim.kind().equals(failure.claim.kind())).stream()
                        .filter(judged -> judged.heading().equals(failure.heading())).findFirst());
    }

    private static String describe(Judged judged) {
        return judged.observation.source("Shrunk", List.of(judged.claim)) + judged.verdict.findings();
    }
}
