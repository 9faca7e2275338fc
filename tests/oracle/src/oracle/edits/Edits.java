package oracle.edits;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import oracle.nulls.Nulls;
import oracle.scenes.Script;
import oracle.tools.Campaign;
import oracle.tools.Javac;
import oracle.tools.Tally;
import oracle.tools.Verifier;
import oracle.whole.Respelling;

/** After each of many edits, a run that recalls the one before must report just what a run without it does. */
public final class Edits {
    /** A report shows which proofs rest on a method only if that is left out. */
    private static final List<List<String>> MODES = List.of(
            List.of("--strict"), List.of("--nullness", "--exclude=*.[a-g]*"), List.of("--exclude=*.[h-z]*"),
            List.of("--strict", "--termination", "--nullness"), List.of());
    /** A cache that recalls nothing would pass, and the run would show nothing. */
    private static final int LEAST_PERCENT_RECALLED = 20;
    private static final int VARIANTS = 2;

    private final Verifier verifier;
    private final Javac javac;
    private final Tally tally;
    private final int edits;
    private int sessions;
    private int verified;
    private int recalled;

    public Edits(Verifier verifier, Tally tally, int edits) {
        // Two threads that meet the same proof at once may each get a counterexample of their own.
        this.verifier = verifier.withJobs(1);
        this.javac = new Javac(System.getProperty("java.class.path"));
        this.tally = tally;
        this.edits = edits;
    }

    /** Each batch is one project. */
    public void ofPrograms(Campaign campaign, String mix) {
        campaign.forEachBatch(tally, seeds -> {
            long first = seeds.get(0);
            List<String> mode = MODES.get((int) (first / seeds.size() % MODES.size()));
            List<Script> scripts = seeds.stream().map(seed -> Script.of(seed, mix)).toList();
            Map<String, byte[]> classes = compile(scripts);
            classes.putAll(javac.compile(Nulls.sources(mode.contains("--nullness") ? List.of(first) : List.of())));
            SplittableRandom random = new SplittableRandom(first);
            List<Map<String, byte[]>> variants = Stream.generate(() -> variants(scripts, classes, random))
                    .limit(VARIANTS).flatMap(List::stream).toList();
            if (!classes.isEmpty()) {
                session(new Editor(classes, variants, first), mode, first);
            }
        });
        conclude();
    }

    public void ofClasses(Map<String, byte[]> classes, long seed) {
        session(new Editor(classes, List.of(), seed), MODES.get((int) (seed % MODES.size())), seed);
        conclude();
    }

    private Map<String, byte[]> compile(List<Script> scripts) {
        Map<String, String> sources = new TreeMap<>();
        for (Script script : scripts) {
            sources.put(script.name(), script.isRespelt() ? Respelling.withHeaders(script.source()) : script.source());
        }
        try {
            return javac.compile(sources);
        } catch (Javac.Refusal e) {
            // Scenes of different groups may clash in one program.
            Map<String, byte[]> classes = new TreeMap<>();
            if (scripts.size() == 1) {
                tally.note("programs that do not compile");
            } else {
                scripts.forEach(script -> classes.putAll(compile(List.of(script))));
            }
            return classes;
        }
    }

    /** For each script, the classes that differ when one of its decisions does. */
    private List<Map<String, byte[]>> variants(List<Script> scripts, Map<String, byte[]> old, SplittableRandom random) {
        Map<String, byte[]> classes = compile(scripts.stream().filter(script -> !script.keys().isEmpty())
                .map(script -> script.withPlain(script.keys().get(random.nextInt(script.keys().size())))).toList());
        Map<String, Map<String, byte[]>> byProgram = new TreeMap<>();
        classes.forEach((name, bytes) -> {
            if (!Arrays.equals(bytes, old.get(name))) {
                byProgram.computeIfAbsent(name.split("\\$")[0], program -> new TreeMap<>()).put(name, bytes);
            }
        });
        return List.copyOf(byProgram.values());
    }

    /**
     * The solver's choice of a counterexample depends on what it was asked before, so both runs share their proofs. An
     * option of its own keeps the second from recalling any run.
     */
    private void session(Editor editor, List<String> mode, long seed) {
        String cache = "edits" + sessions++;
        List<String> made = new ArrayList<>();
        JsonObject before = report(editor, mode, "--cache-dir", cache);
        takeCached(before);
        for (int step = 1; step <= edits; step++) {
            made.add(editor.edit());
            JsonObject warm = report(editor, mode, "--cache-dir", cache);
            JsonObject cold = report(editor, mode, "--cache-dir", cache, "--exclude", "none" + step);
            takeCached(warm);
            takeCached(cold);
            if (!warm.equals(cold)) {
                tally.fail("reports that differ from a cold run's",
                        "seed " + seed + " with " + mode + ", after " + made + ":\n" + difference(warm, cold));
                return;
            }
            tally.pass(cold.equals(before) ? "edits that left the report as it was" : "edits that changed the report");
            before = cold;
        }
        // Without the proofs, only what is recalled can come from the cache.
        editor.moveLines();
        verifier.forget(cache, ".proofs");
        JsonObject last = report(editor, mode, "--cache-dir", cache);
        verified += (int) methods(last).filter(Edits::isVerified).count();
        recalled += takeCached(last);
    }

    private JsonObject report(Editor editor, List<String> mode, String... more) {
        List<String> options = Stream.concat(mode.stream(), Stream.of(more)).toList();
        return JsonParser.parseString(verifier.report(options, editor.classes())).getAsJsonObject();
    }

    /** Removes what tells of the cache, and counts the verified methods that came from it. */
    private static int takeCached(JsonObject report) {
        int count = 0;
        for (JsonObject method : methods(report).toList()) {
            count += method.remove("cached").getAsBoolean() && isVerified(method) ? 1 : 0;
        }
        return count;
    }

    private static boolean isVerified(JsonObject method) {
        return method.get("verdict").getAsString().equals("verified");
    }

    private static Stream<JsonObject> methods(JsonObject report) {
        return report.getAsJsonArray("methods").asList().stream().map(JsonElement::getAsJsonObject);
    }

    private static String difference(JsonObject warm, JsonObject cold) {
        List<JsonObject> recalled = new ArrayList<>(methods(warm).toList());
        List<JsonObject> afresh = new ArrayList<>(methods(cold).toList());
        recalled.removeAll(methods(cold).toList());
        afresh.removeAll(methods(warm).toList());
        boolean areMethodsAlike = recalled.isEmpty() && afresh.isEmpty();
        return areMethodsAlike ? warm + "\nagainst\n" + cold : recalled + "\nagainst\n" + afresh;
    }

    private void conclude() {
        System.out.printf("Of %d verdicts `verified` after the lines of one class moved, %d were recalled.%n", verified, recalled);
        if (100L * recalled < (long) LEAST_PERCENT_RECALLED * verified) {
            tally.fail("runs in which too little is recalled", recalled + " of " + verified);
        }
    }
}
