package oracle.claims;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import oracle.programs.Program;
import oracle.run.Call;
import oracle.run.Heap;
import oracle.run.Inputs;
import oracle.run.Loader;
import oracle.run.Location;
import oracle.run.Undecided;
import oracle.tools.Javac;

/** One run of a program on the JVM, and the contracts that it proves or refutes. */
public final class Observation {
    private static final String PINNED = "@Require(\"pinned\") ";
    private static final int MOST_FACTS = 150;

    private final Program program;
    private final Facts entry;
    private final Facts exit;
    private final Call.Ending ending;
    private final List<Location> changed;

    private Observation(Program program, Method method) {
        this.program = program;
        Call call = Inputs.of(method, program.seed());
        Heap heap = call.enter();
        entry = Facts.onEntry(program, call);
        ending = call.run();
        exit = entry.onExit(call, ending);
        changed = ending.writes().stream().filter(heap::hasChanged).toList();
    }

    /** By class name. Programs that run too long or have too large a state are left out. */
    public static Map<String, Observation> of(List<Program> programs, Javac javac) {
        Map<String, String> sources = new LinkedHashMap<>();
        for (int i = 0; i < programs.size(); i++) {
            sources.put("Program" + i, programs.get(i).source("Program" + i, programs.get(i).method("run")));
        }
        Loader loader = new Loader(javac.compile(sources), List.of());
        Map<String, Observation> observations = new LinkedHashMap<>();
        for (int i = 0; i < programs.size(); i++) {
            Method run = Arrays.stream(loader.type("Program" + i).getDeclaredMethods())
                    .filter(method -> method.getName().equals("run")).findFirst().orElseThrow();
            try {
                Observation observation = new Observation(programs.get(i), run);
                if (observation.entry.conditions().size() + observation.exit.conditions().size() <= MOST_FACTS) {
                    observations.put("Program" + i, observation);
                }
            } catch (Undecided tooLong) {
                continue;
            }
        }
        return observations;
    }

    public Program program() {
        return program;
    }

    public boolean threw() {
        return ending.thrown() != null;
    }

    public String source(String className, List<Claim> claims) {
        String members = claims.stream().map(claim -> claim.members(program)).collect(Collectors.joining());
        String pins = members.contains("pinned") ? program.entryPredicate("pinned", all(entry.conditions())) : "";
        return program.source(className, pins + members);
    }

    /** Contracts for this run's inputs. True ones are left out where the verifier is not meant to prove them. */
    List<Claim> pinnedClaims() {
        List<Claim> claims = new ArrayList<>();
        // The weakest false contract: it verifies if the verifier's model lacks this run.
        claims.add(Claim.ensuring("NotState", false, PINNED, "!(" + all(exit.conditions()) + ")"));
        claims.add(Claim.ensuring("NotFact", false, PINNED, "!(" + oneFact() + ")"));
        claims.add(new Claim("NotExit", false, wrongExit("when = \"pinned\""), null));
        changed.stream().findFirst()
                .flatMap(omitted -> frame(ending.writes().stream().filter(at -> !at.equals(omitted)).toList()))
                .ifPresent(frame -> claims.add(new Claim("NotFrame", false, PINNED + frame, null)));
        if (program.isExact() && !entry.leavesArrayClassOpen()) {
            claims.add(Claim.ensuring("State", true, PINNED, all(exit.conditions())));
            claims.add(new Claim("Exit", true, PINNED + (threw() ? raise(thrown(), "") : "@Return"), null));
            frame(ending.writes()).ifPresent(frame -> claims.add(new Claim("Frame", true, PINNED + frame, null)));
        }
        return claims;
    }

    /** False contracts without a precondition, for which the verifier has to find the inputs itself. */
    public List<Claim> openClaims() {
        List<Claim> claims = new ArrayList<>();
        String outcome = exit.conditions().get(0) + " && " + oneFact();
        claims.add(Claim.ensuring("NotFact", false, "", "!(" + outcome + ")"));
        claims.add(new Claim("NotExit", false, wrongExit(""), null));
        if (!changed.isEmpty()) {
            claims.add(new Claim("NotFrame", false, "@Modifies({})", null));
        }
        return claims;
    }

    /** One that the run brought about. The choice depends little on the others, so it survives shrinking. */
    private String oneFact() {
        List<String> facts = exit.conditions();
        return facts.stream().skip(1).filter(fact -> !entry.conditions().contains(fact) && !fact.contains("old("))
                .min(Comparator.comparingLong(
                        fact -> new SplittableRandom(program.seed() + fact.hashCode()).nextLong()))
                .orElse(facts.get(0));
    }

    private String thrown() {
        return Facts.name(ending.thrown().getClass());
    }

    private String wrongExit(String when) {
        if (!threw()) {
            return raise("Throwable", when);
        }
        String other = ending.thrown() instanceof NullPointerException ? "IndexOutOfBoundsException"
                : "NullPointerException";
        return program.seed() % 2 == 0 ? "@Return(" + when + ")" : raise(other, when);
    }

    private static String raise(String exception, String when) {
        return "@Raise(exception = " + exception + ".class" + (when.isEmpty() ? "" : ", " + when) + ")";
    }

    private Optional<String> frame(List<Location> locations) {
        List<String> places =
                locations.stream().flatMap(at -> entry.place(at).stream()).map(at -> '"' + at + '"').toList();
        return Optional.of("@Modifies({" + String.join(", ", places) + "})")
                .filter(any -> places.size() == locations.size());
    }

    private static String all(List<String> conditions) {
        return conditions.isEmpty() ? "true" : String.join("\n    && ", conditions);
    }
}
