package oracle.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import oracle.claims.Claim;
import oracle.claims.Observation;
import oracle.mutants.Breeder;
import oracle.programs.Generator;
import oracle.programs.Program;
import oracle.programs.Shrinker;
import oracle.run.Code;
import oracle.run.Loader;
import oracle.run.Probe;
import oracle.run.Trial;
import oracle.tools.Campaign;
import oracle.tools.Javac;
import oracle.tools.Tally;
import oracle.tools.Verdict;
import oracle.tools.Verifier;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Runs the counterexamples of methods without loops or calls, each of which has to break its contract. */
public record Replay(Verifier verifier, Javac javac, Tally tally) {
    private static final Set<String> KINDS =
            Set.of("postcondition", "raise", "return", "assertion", "frame", "class-invariant");

    private enum Outcome {
        BREAKS("counterexamples that break the contract"),
        UNDECIDED("counterexamples that rest on an unspecified value, or cannot be run"),
        ABSENT("findings whose counterexample was not found in time"),
        DESCRIBED("counterexamples that describe a confirmed run, and are replayed only by that"),
        UNKNOWN("methods unknown"),
        SPURIOUS("counterexamples that do not break the contract"),
        UNREADABLE("counterexamples that are no Java values"),
        MISSED("false contracts without a finding (UNSOUND)");

        final String heading;

        Outcome(String heading) {
            this.heading = heading;
        }
    }

    private record Replayed(Verdict method, Outcome outcome, String details) {}

    private record Generated(Observation observation, Replayed replayed) {}

    /** The methods that fail as they are, and the mutants that fail. */
    public void ofClasses(Breeder breeder) {
        Loader loader = new Loader(breeder.classes(), List.of());
        for (Verdict verdict : breeder.originals()) {
            if (Code.method(Code.read(breeder.classes().get(verdict.owner())), verdict).filter(Replay::isPlain)
                    .isPresent()) {
                ofFailed(loader, verdict, verdict.key());
            }
        }
        breeder.forEachMutant(Replay::isPlain,
                mutant -> ofFailed(mutant.loader(), mutant.verdict(), mutant.description()));
    }

    private void ofFailed(Loader loader, Verdict verdict, String description) {
        if (verdict.is("failed")) {
            replay(loader, verdict).forEach(each -> count(each.outcome, () -> description + " " + each.details));
        }
    }

    /** False contracts of generated programs. */
    public void ofPrograms(Campaign campaign) {
        Set<Long> failing = new HashSet<>();
        campaign.forEachBatch(tally, seeds -> {
            List<Program> batch = seeds.stream().map(Generator::withoutLoopsOrCalls).filter(Program::isExact).toList();
            for (Generated each : generated(batch, Claim.METHODS)) {
                long seed = each.observation.program().seed();
                count(each.replayed.outcome, () -> {
                    boolean shrinks = failing.add(seed) && failing.size() <= campaign.toShrink();
                    return "seed " + seed + (shrinks ? "\n" + describe(shrink(each)) : ", " + each.replayed.details);
                });
            }
        });
    }

    private void count(Outcome outcome, Supplier<String> details) {
        switch (outcome) {
            case BREAKS -> tally.pass(outcome.heading);
            case UNDECIDED, ABSENT, DESCRIBED, UNKNOWN -> tally.note(outcome.heading);
            default -> tally.fail(outcome.heading, details.get());
        }
    }

    private List<Generated> generated(List<Program> programs, String include) {
        Map<String, Observation> observations = Observation.of(programs, javac);
        Map<String, String> sources = new HashMap<>();
        observations.forEach((name, run) -> sources.put(name, run.source(name, run.openClaims())));
        Map<String, byte[]> classes = javac.compile(sources);
        Loader loader = new Loader(classes, List.of());
        List<Verdict> report = verifier.check(classes, include);
        List<Generated> results = new ArrayList<>();
        observations.forEach((name, run) -> report.stream().filter(verdict -> verdict.owner().equals(name))
                .flatMap(verdict -> replay(loader, verdict).stream())
                .forEach(each -> results.add(new Generated(run, each))));
        return results;
    }

    private static List<Replayed> replay(Loader loader, Verdict verdict) {
        if (!verdict.is("failed")) {
            Outcome outcome = verdict.is("unknown") ? Outcome.UNKNOWN : Outcome.MISSED;
            return List.of(new Replayed(verdict, outcome, verdict.toString()));
        }
        List<Replayed> results = new ArrayList<>();
        for (Verdict.Finding finding : verdict.findings()) {
            // That something owned gets out is a danger for later runs, which this one need not show.
            boolean isLeak = finding.kind().equals("class-invariant") && !finding.message().contains("not hold when");
            if (!KINDS.contains(finding.kind()) || isLeak) {
                continue;
            }
            Map<String, String> lines = finding.counterexample() == null ? Map.of() : finding.counterexample();
            try {
                Trial.Result result = Trial.of(() -> Counterexample.call(loader.method(verdict), lines));
                Outcome outcome = result == Trial.Result.BROKEN ? Outcome.BREAKS
                        : result == Trial.Result.UNDECIDED || Probe.readUnspecified() ? Outcome.UNDECIDED
                        : lines.isEmpty() && loader.method(verdict).getParameterCount() > 0 ? Outcome.ABSENT
                        : Outcome.SPURIOUS;
                results.add(new Replayed(verdict, outcome, finding + " is " + result));
            } catch (RuntimeException e) {
                Outcome outcome = finding.confirmed() ? Outcome.DESCRIBED : Outcome.UNREADABLE;
                results.add(new Replayed(verdict, outcome, finding + ": " + e));
            }
        }
        return results;
    }

    private static boolean isPlain(MethodNode method) {
        return !method.name.equals("<clinit>") && !Code.has(method, "Implicit")
                && Arrays.stream(method.instructions.toArray()).allMatch(each -> isPlain(method, each));
    }

    /** No loop, and no call but those of BBlib and of the constructors of {@code Object} and of exceptions. */
    private static boolean isPlain(MethodNode method, AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            return Code.isBblib(call)
                    || call.name.equals("<init>") && call.owner.matches("java/(lang/Object|.*Exception|.*Error)");
        }
        // Whether `assert` is enabled is an input that no counterexample states.
        return !(instruction instanceof FieldInsnNode field && field.name.equals("$assertionsDisabled"))
                && !(instruction instanceof InvokeDynamicInsnNode) && !Code.jumpsBack(method, instruction);
    }

    private Generated shrink(Generated failure) {
        return Shrinker.shrink(failure, each -> each.observation.program(), candidates ->
                generated(candidates, "*." + failure.replayed.method.name()).stream()
                        .filter(each -> each.replayed.outcome == failure.replayed.outcome).findFirst());
    }

    private static String describe(Generated failure) {
        List<Claim> claims = failure.observation.openClaims().stream()
                .filter(claim -> claim.methodName().equals(failure.replayed.method.name())).toList();
        return failure.observation.source("Shrunk", claims) + failure.replayed.details;
    }
}
