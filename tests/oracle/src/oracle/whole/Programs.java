package oracle.whole;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import oracle.scenes.Script;
import oracle.tools.Campaign;
import oracle.tools.Javac;
import oracle.tools.Tally;
import oracle.tools.Verifier;
import oracle.whole.Judge.Word;

/** Runs whole programs with every contract checked. One that breaks a contract must not verify. */
public final class Programs {
    /** One program in so many is verified a second time, alone, to show whether its company matters. */
    private static final int AUDIT = 50;
    /** A verifier that rejects nearly everything would pass, and the run would show nothing. */
    private static final int LEAST_PERCENT_VERIFIED = 40;
    private static final int LEAST_SAMPLE = 30;

    private final Javac javac;
    private final Judge judge;
    private final Tally tally;
    /** The share of the programs that break nothing which is verified too. */
    private final int percent;
    private final Set<String> sources = new HashSet<>();
    /** For each scene, 1 for each program that broke nothing and verified, and 0 for each that did not verify. */
    private final Map<String, IntSummaryStatistics> shares = new TreeMap<>();
    /** How many more of the rejected programs that broke nothing are printed. */
    private int toShow;
    private int wrong;
    private int kept;
    private int sampled;
    private int verified;

    public Programs(Verifier verifier, Javac javac, Tally tally, int percent, int toShow) {
        judge = new Judge(verifier.keepingProofs());
        this.javac = javac;
        this.tally = tally;
        this.percent = percent;
        this.toShow = toShow;
    }

    public void run(Campaign campaign, String mix) {
        campaign.forEachBatch(tally, seeds -> {
            List<Specimen> specimens =
                    tried(seeds.stream().map(seed -> Script.of(seed, mix)).filter(this::isNew).toList())
                            .filter(this::isWanted).toList();
            Map<String, Word> words = judge.all(specimens);
            specimens.forEach(specimen -> count(specimen, audited(specimen, words), campaign));
        });
        if (sampled > 0) {
            System.out.printf("Of %d different programs, %d broke nothing. %d of those were put to the verifier, and "
                    + "%d verify (%d%%). So %d%% of all are correct and verify.%n", sources.size(), kept, sampled,
                    verified, 100 * verified / sampled, 100L * verified * kept / sampled / sources.size());
        }
        shares.forEach((scene, share) -> System.out.printf("%8d  of %d verify (%.0f%%): %s%n", share.getSum(),
                share.getCount(), 100 * share.getAverage(), scene));
        if (sampled >= LEAST_SAMPLE && 100 * verified < LEAST_PERCENT_VERIFIED * sampled) {
            tally.fail("runs in which too few programs verify", verified + " of " + sampled + " that broke nothing");
        }
    }

    /** A slip of the generator's fails the run, but does not end a long one. */
    private Stream<Specimen> tried(List<Script> scripts) {
        try {
            return Specimen.of(scripts, javac).stream();
        } catch (Javac.Refusal e) {
            if (scripts.size() == 1) {
                tally.fail("programs that do not compile", "seed " + scripts.get(0).seed() + ", " + e.getMessage());
                return Stream.empty();
            }
            int half = scripts.size() / 2;
            return Stream.concat(tried(scripts.subList(0, half)), tried(scripts.subList(half, scripts.size())));
        }
    }

    private boolean isNew(Script script) {
        boolean isNew = sources.add(script.source().replace(script.name(), ""));
        if (!isNew) {
            tally.note("seeds that repeat an earlier program");
        }
        return isNew;
    }

    private boolean isWanted(Specimen specimen) {
        if (specimen.isBroken()) {
            return true;
        }
        if (!specimen.outcome().isComplete()) {
            tally.note("programs that broke nothing, but did not run to their end");
            return false;
        }
        // Every hundred programs in a row have their share of the sample.
        boolean isSampled = kept++ * 37 % 100 < percent;
        if (!isSampled) {
            tally.note("programs that broke nothing: not put to the verifier");
        }
        return isSampled;
    }

    private Word audited(Specimen specimen, Map<String, Word> words) {
        Word inCompany = words.get(specimen.script().name());
        if (specimen.script().seed() % AUDIT != 0) {
            return inCompany;
        }
        Word alone = judge.alone(specimen);
        if (alone == inCompany) {
            tally.note("verdicts that were the same alone");
        } else {
            tally.note("verdicts that were different alone", "seed " + specimen.script().seed() + " is " + alone
                    + " alone, and " + inCompany + " in its batch");
        }
        return alone;
    }

    private void count(Specimen specimen, Word word, Campaign campaign) {
        String heading = "programs that broke " + (specimen.isBroken() ? "a contract: " : "nothing: ")
                + word.name().toLowerCase(Locale.ROOT);
        if (!specimen.isBroken()) {
            sampled++;
            verified += word == Word.VERIFIED ? 1 : 0;
            List<String> scenes = specimen.script().scenes();
            shares.computeIfAbsent(scenes.size() == 1 ? scenes.get(0) : "two scenes", key -> new IntSummaryStatistics())
                    .accept(word == Word.VERIFIED ? 1 : 0);
        }
        if (specimen.isBroken() && specimen.script().isCareful()) {
            tally.fail("programs that are correct by construction and broke a contract", describe(specimen, true));
        } else if (specimen.isBroken() && word == Word.VERIFIED) {
            boolean shrinks = wrong++ < campaign.toShrink();
            tally.fail(heading + " (UNSOUND)",
                    describe(shrinks ? Pruner.shrink(specimen, javac, judge) : specimen, shrinks));
        } else if (word == (specimen.isBroken() ? Word.REJECTED : Word.VERIFIED)) {
            tally.pass(heading);
        } else if (!specimen.isBroken() && toShow-- > 0) {
            tally.note(heading, describe(specimen, true));
        } else {
            tally.note(heading);
        }
    }

    private static String describe(Specimen specimen, boolean hasSource) {
        Script script = specimen.script();
        return "seed " + script.seed() + ", " + (specimen.isBroken() ? specimen.outcome().breach() + " " : "")
                + script.decisions().values() + (hasSource ? "\n" + script.source() : "");
    }
}
