package oracle.strict;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import oracle.strict.Runs.Outcome;
import oracle.strict.Runs.Place;
import oracle.tools.Campaign;
import oracle.tools.Javac;
import oracle.tools.Tally;
import oracle.tools.Verdict;
import oracle.tools.Verifier;

/** Where a run of a long method raises its first implicit exception, {@code --strict} must have a finding of it. */
public final class Strict {
    private static final List<String> OPTIONS = List.of("--strict", "--include=*.run");
    /** The size from which the verifier slices a proof: {@code LEAST_SIZE} in its {@code slices.rs}. */
    private static final int LEAST_COMMANDS = 150;
    /** A run would show nothing if the verifier reported nearly every line, or if few proofs were sliced. */
    private static final int LEAST_PERCENT = 60;
    private static final int LEAST_SAMPLE = 4;

    private final Verifier verifier;
    private final Javac javac;
    private final Tally tally;
    /** How many more of the methods are printed that have a finding which no run bears out. */
    private int toShow;
    private int methods;
    private int longMethods;
    private int safeLines;
    private int provedLines;

    public Strict(Verifier verifier, Javac javac, Tally tally, int toShow) {
        this.verifier = verifier;
        this.javac = javac;
        this.tally = tally;
        this.toShow = toShow;
    }

    public void run(Campaign campaign) {
        campaign.forEachBatch(tally, seeds -> {
            List<Draft> drafts = seeds.stream().map(Draft::of).toList();
            Map<String, byte[]> classes =
                    javac.compile(drafts.stream().collect(Collectors.toMap(Draft::name, Draft::source)));
            Map<String, Verdict> verdicts =
                    verifier.check(OPTIONS, classes).stream().collect(Collectors.toMap(Verdict::owner, it -> it));
            Runs runs = new Runs(classes);
            drafts.forEach(draft -> judge(draft, runs.of(draft), verdicts.get(draft.name())));
            countSizes(verifier.boogie(OPTIONS, classes));
        });
        if (methods >= LEAST_SAMPLE && 100 * provedLines < LEAST_PERCENT * Math.max(safeLines, 1)) {
            tally.fail("runs in which too few lines are proved", provedLines + " of " + safeLines);
        }
        if (methods >= LEAST_SAMPLE && 100 * longMethods < LEAST_PERCENT * methods) {
            tally.fail("runs in which too few proofs are long", longMethods + " of " + methods);
        }
    }

    private void judge(Draft draft, Outcome outcome, Verdict verdict) {
        methods++;
        tally.note("methods that " + (outcome.raised().isEmpty() ? "never threw: " : "threw: ") + verdict.verdict());
        Set<Place> found = verdict.findings().stream()
                .filter(finding -> finding.kind().equals("implicit-exception") && finding.line() != null)
                .map(finding -> new Place(finding.line(), finding.subject())).collect(Collectors.toSet());
        outcome.raised().forEach((place, input) -> {
            if (found.contains(place)) {
                tally.pass("exceptions raised, and reported: " + place.exception());
            } else if (verdict.is("unknown")) {
                tally.note("exceptions raised, in a method that is unknown");
            } else {
                tally.fail("exceptions raised, but not reported (UNSOUND)", place + " on input " + input + ", "
                        + verdict.verdict() + " with " + found + "\n" + draft.source());
            }
        });
        // After a line that always throws, everything is proved for want of a run.
        if (outcome.hasCleanRun()) {
            countProofs(draft, lines(outcome.raised().keySet()), lines(found), verdict);
        }
    }

    private static Set<Integer> lines(Set<Place> places) {
        return places.stream().map(Place::line).collect(Collectors.toSet());
    }

    private void countProofs(Draft draft, Set<Integer> raised, Set<Integer> found, Verdict verdict) {
        boolean isDecided = verdict.passes() || verdict.is("failed");
        draft.markedLines().filter(line -> !raised.contains(line)).forEach(line -> {
            safeLines++;
            if (isDecided && !found.contains(line)) {
                provedLines++;
                tally.pass("marked lines that never threw: proved");
            } else {
                tally.note("marked lines that never threw: not proved");
            }
        });
        List<Integer> unfounded = found.stream().filter(line -> !raised.contains(line)).sorted().toList();
        if (!unfounded.isEmpty() && toShow-- > 0) {
            tally.note("methods shown", "no run threw on the lines " + unfounded + "\n" + draft.source());
        }
    }

    private void countSizes(String boogie) {
        for (String procedure : boogie.split("(?m)^(?=procedure )")) {
            if (procedure.startsWith("procedure ")) {
                long commands =
                        procedure.lines().filter(line -> line.matches(" +(assume |assert |\\S+ := ).*")).count();
                boolean isLong = commands >= LEAST_COMMANDS;
                longMethods += isLong ? 1 : 0;
                tally.note(isLong ? "proofs long enough to be sliced" : "proofs too short to be sliced");
            }
        }
    }
}
