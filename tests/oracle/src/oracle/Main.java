package oracle;

import static java.util.Map.entry;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import oracle.claims.Differential;
import oracle.confirmed.Confirmations;
import oracle.confirmed.Harvest;
import oracle.edits.Edits;
import oracle.folds.Folds;
import oracle.measures.Measures;
import oracle.mutants.Breeder;
import oracle.mutants.Mutants;
import oracle.nulls.Nulls;
import oracle.replay.Replay;
import oracle.scenes.Script;
import oracle.strict.Strict;
import oracle.tools.Campaign;
import oracle.tools.Corpus;
import oracle.tools.Javac;
import oracle.tools.Tally;
import oracle.tools.Verifier;
import oracle.whole.Programs;

/** The command line of {@code ci/oracle}. */
public final class Main {
    private static final Map<String, String> DEFAULTS = Map.ofEntries(
            entry("--dist", "target/dist"), entry("--engine", "builtin"), entry("--timeout", "1"), entry("--jobs", "2"),
            entry("--seed", "1"), entry("--programs", "200"), entry("--batch", "100"), entry("--shrink", "3"),
            entry("--most-failures", "100"), entry("--percent", "100"), entry("--sources", "samples,tests/cases"),
            entry("--scenes", "stated"), entry("--rejected", "0"), entry("--findings", "10000"),
            entry("--edits", "20"));

    private static final String ALL_SCENES = "stated,inferred,typed,headed,spliced,collected,established";

    private static final List<String> QUICK_RUN = List.of(
            "contracts --programs 20",
            "contracts --programs 3 --seed 1000 --engine boogie",
            "programs --programs 100 --batch 100 --percent 30",
            "programs --scenes established --programs 40 --percent 30",
            "programs --scenes containers --programs 30 --percent 50",
            "programs --scenes generics --programs 40 --percent 50",
            "programs --scenes callbacks --programs 10 --percent 30",
            "programs --scenes headed --programs 60 --percent 50",
            "programs --scenes inferred --programs 30 --percent 50",
            "folds --programs 4",
            "measures --programs 40",
            "nulls --programs 20",
            "strict --programs 4 --timeout 2",
            "edits --scenes " + ALL_SCENES + " --programs 6 --batch 3 --edits 10",
            "confirmed --findings 1 --batch 2",
            "mutants --sources samples/paper/java17,tests/cases/core/OldValues.java,"
                    + "tests/cases/objects/InheritedContracts.java,tests/cases/objects/ClassInvariants.java",
            "replay --programs 6 --percent 20 --sources tests/cases/jvm/ReferenceTypes.java,"
                    + "tests/cases/objects/Aliasing.java,tests/cases/soundness/Constructors.java,"
                    + "tests/cases/confirmed/Runs.java",
            "replay --programs 2 --percent 0 --sources tests/cases/core/NullAndBounds.java --engine boogie");

    private static final List<String> FULL_RUN = List.of(
            "contracts --programs 150",
            "contracts --programs 15 --seed 1000 --engine boogie",
            "programs --programs 2000 --batch 1000 --percent 10",
            "programs --scenes established --programs 500 --batch 500 --percent 10",
            "programs --scenes containers --programs 500 --batch 250 --percent 25",
            "programs --scenes generics --programs 1000 --batch 250 --percent 25",
            "programs --scenes callbacks --programs 300 --percent 20",
            "programs --scenes headed --programs 60 --percent 50",
            "programs --scenes headed --programs 1000 --batch 500 --percent 20",
            "programs --scenes inferred --programs 300 --batch 400 --percent 25",
            "folds --programs 100",
            "measures --programs 1000 --batch 250",
            "nulls --programs 1000 --batch 250",
            "strict --programs 60 --timeout 2",
            "edits --scenes " + ALL_SCENES + " --programs 160 --batch 4 --edits 25",
            "confirmed --findings 1000 --batch 20 --seed 5001",
            "mutants --sources samples",
            "mutants --sources tests/cases --percent 25",
            "replay --programs 20 --percent 25",
            "replay --programs 2 --percent 0 --sources tests/cases/core/NullAndBounds.java --engine boogie");

    private final Map<String, String> options = new HashMap<>(DEFAULTS);
    private final Tally tally;

    private Main(Tally tally) {
        this.tally = tally;
    }

    public static void main(String[] arguments) {
        Tally tally = new Tally();
        boolean isFull = List.of(arguments).equals(List.of("--full"));
        if (isFull || arguments.length == 0) {
            (isFull ? FULL_RUN : QUICK_RUN).forEach(command -> new Main(tally).run(command.split(" ")));
        } else {
            new Main(tally).run(arguments);
        }
        System.out.println(tally.passed() + " passed, " + tally.failed() + " failed");
        System.exit(tally.failed() == 0 ? 0 : 1);
    }

    private void run(String[] arguments) {
        for (int i = 1; i < arguments.length; i += 2) {
            if (i + 1 == arguments.length || options.replace(arguments[i], arguments[i + 1]) == null) {
                refuse("`" + arguments[i] + "` is no option, or lacks its value");
            }
        }
        System.out.println(String.join(" ", arguments));
        Path dist = Path.of(options.get("--dist"));
        Confirmations confirmations = new Confirmations(tally);
        Verifier verifier = new Verifier(
                dist, options.get("--engine"), number("--timeout"), number("--jobs"), false, confirmations::replay);
        Javac javac = new Javac(verifier.bblib());
        Campaign campaign = new Campaign(number("--seed"), number("--programs"), number("--batch"), number("--shrink"),
                number("--most-failures"));
        int before = tally.passed() + tally.failed();
        switch (arguments[0]) {
            case "contracts" -> new Differential(verifier, javac, tally).run(campaign);
            case "programs" -> new Programs(verifier, javac, tally, number("--percent"), number("--rejected"))
                    .run(campaign, scenes());
            case "folds" -> new Folds(verifier, tally).run(campaign);
            case "measures" -> new Measures(verifier, javac, tally, number("--rejected")).run(campaign);
            case "nulls" -> new Nulls(verifier, tally, number("--rejected")).run(campaign);
            case "strict" -> new Strict(verifier, javac, tally, number("--rejected")).run(campaign);
            case "edits" -> {
                Edits edits = new Edits(verifier, tally, number("--edits"));
                if (campaign.programs() == 0) {
                    edits.ofClasses(javac.compile(sources()), number("--seed"));
                } else {
                    edits.ofPrograms(campaign, scenes());
                }
            }
            case "mutants" -> new Mutants(tally, number("--seed")).run(breeder(verifier, javac));
            case "replay" -> {
                Replay replay = new Replay(verifier, javac, tally);
                replay.ofClasses(breeder(verifier, javac));
                replay.ofPrograms(campaign);
            }
            case "confirmed" -> new Harvest(verifier, javac, confirmations, tally).run(campaign, number("--findings"));
            default -> refuse("`" + arguments[0]
                    + "` is none of contracts, programs, folds, measures, nulls, strict, edits, mutants, replay, "
                    + "confirmed and teeth");
        }
        int replayed = arguments[0].equals("confirmed") ? 0 : confirmations.count();
        if (tally.passed() + tally.failed() == before + replayed) {
            tally.fail("runs that decided nothing", "no verdict could be held against the JVM");
        }
        tally.printCounts();
    }

    private Breeder breeder(Verifier verifier, Javac javac) {
        return new Breeder(verifier, javac.compile(sources()), number("--seed"), number("--percent"));
    }

    private Map<String, String> sources() {
        return Corpus.sources(Arrays.stream(options.get("--sources").split(",")).filter(root -> !root.isEmpty())
                .map(Path::of).toList());
    }

    private String scenes() {
        try {
            return Script.mix(List.of(options.get("--scenes").split(",", -1)));
        } catch (IllegalArgumentException e) {
            refuse(e.getMessage());
            throw e;
        }
    }

    private int number(String option) {
        if (!options.get(option).matches("\\d{1,9}")) {
            refuse(option + " takes a number");
        }
        return Integer.parseInt(options.get(option));
    }

    private static void refuse(String cause) {
        System.err.println(cause + ". The options, with their defaults: " + new TreeMap<>(DEFAULTS));
        System.exit(2);
    }
}
