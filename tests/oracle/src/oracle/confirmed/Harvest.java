package oracle.confirmed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import oracle.claims.Claim;
import oracle.claims.Observation;
import oracle.folds.Folds;
import oracle.measures.Measures;
import oracle.nulls.Nulls;
import oracle.programs.Generator;
import oracle.programs.Program;
import oracle.scenes.Script;
import oracle.tools.Campaign;
import oracle.tools.Javac;
import oracle.tools.Tally;
import oracle.tools.Verifier;
import oracle.whole.Programs;

/** Takes programs from all generators in whole rounds, until so many findings have been confirmed. */
public record Harvest(Verifier verifier, Javac javac, Confirmations confirmations, Tally tally) {
    private static final int MOST_IN_BATCH = 250;

    /** {@code percent} is its number of programs in a round, as a share of the batch. */
    private record Source(String name, int percent, Consumer<Campaign> verify) {}

    public void run(Campaign campaign, int findings) {
        List<Source> sources = sources();
        int[] counts = new int[sources.size()];
        for (int turn = 0; turn % sources.size() != 0 || isWanting(campaign, findings); turn++) {
            int index = turn % sources.size();
            Source source = sources.get(index);
            int programs = Math.max(1, campaign.batch() * source.percent / 100);
            long seed = campaign.firstSeed() + (long) (turn / sources.size()) * programs;
            int before = confirmations.count();
            confirmations.comeFrom(source.name + " from seed " + seed);
            source.verify.accept(new Campaign(seed, programs, Math.min(programs, MOST_IN_BATCH), 0, campaign.mostFailures()));
            counts[index] += confirmations.count() - before;
            if (index == sources.size() - 1) {
                System.err.println(confirmations.count() + " of " + findings + " findings done");
                if (confirmations.count() == 0) {
                    return;
                }
            }
        }
        for (int i = 0; i < counts.length; i++) {
            System.out.printf("%8d  confirmed findings from %s%n", counts[i], sources.get(i).name);
        }
    }

    private boolean isWanting(Campaign campaign, int findings) {
        return confirmations.count() < findings && tally.failed() < campaign.mostFailures();
    }

    private List<Source> sources() {
        Programs whole = new Programs(verifier, javac, tally, 0, 0);
        BiFunction<String, Integer, Source> scenes = (group, percent) -> new Source(
                "the scenes " + group, percent, campaign -> whole.run(campaign, Script.mix(List.of(group))));
        // A failure that takes long to find is no better than one that does not.
        Verifier hasty = verifier.withTimeout(verifier.timeout() / 8);
        Measures measures = new Measures(hasty, javac, tally, 0);
        return List.of(
                new Source("samples", 1150, this::samples),
                new Source("nulls", 30, new Nulls(hasty, tally, 0)::run),
                new Source("false contracts", 25, campaign -> falseContracts(campaign, hasty)),
                new Source("@Return", 10, campaign -> annotated(campaign, hasty, "@Return")),
                new Source("@Modifies({})", 10, campaign -> annotated(campaign, hasty, "@Modifies({})")),
                new Source("--strict", 25, campaign -> annotated(campaign, hasty, "", "--strict")),
                new Source("checked arithmetic", 15, campaign -> annotated(campaign, hasty, "", "--arithmetic=checked")),
                scenes.apply("stated", 100), scenes.apply("established", 40), scenes.apply("typed", 10),
                scenes.apply("collected", 5), scenes.apply("spliced", 10), scenes.apply("headed", 50),
                scenes.apply("inferred", 5),
                new Source("measures", 40, measures::run),
                new Source("folds", 4, new Folds(hasty, tally)::run));
    }

    private void samples(Campaign campaign) {
        campaign.forEachBatch(tally, seeds -> {
            Map<String, String> sources = new HashMap<>(Map.of("Helpers", Samples.HELPERS));
            seeds.forEach(seed -> sources.put("Sample" + seed, Samples.source("Sample" + seed, seed)));
            verifier.check(javac.compile(sources), Claim.METHODS);
        });
    }

    private void falseContracts(Campaign campaign, Verifier hasty) {
        campaign.forEachBatch(tally, seeds -> {
            Map<String, String> sources = new HashMap<>();
            Observation.of(seeds.stream().map(Generator::any).toList(), javac).values().forEach(run -> {
                String name = "Program" + run.program().seed();
                sources.put(name, run.source(name, run.openClaims()));
            });
            hasty.check(javac.compile(sources), Claim.METHODS);
        });
    }

    /** Each annotation and option has programs of its own. */
    private void annotated(Campaign campaign, Verifier hasty, String annotation, String... options) {
        long offset = (long) (annotation + String.join("", options)).length() << 32;
        campaign.forEachBatch(tally, seeds -> {
            Map<String, String> sources = new HashMap<>();
            for (long seed : seeds) {
                Program program = Generator.any(seed + offset);
                String name = "Program" + program.seed();
                sources.put(name, program.source(name, new Claim("", false, annotation, null).members(program)));
            }
            hasty.check(Stream.concat(Stream.of("--include=" + Claim.METHODS), Stream.of(options)).toList(),
                    javac.compile(sources));
        });
    }
}
