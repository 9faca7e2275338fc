package oracle.nulls;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oracle.tools.Campaign;
import oracle.tools.Javac;
import oracle.tools.Tally;
import oracle.tools.Verdict;
import oracle.tools.Verifier;

/** A null-marked program must not pass if a run dereferences null, or leaves it where a type forbids it. */
public final class Nulls {
    /** A verifier that rejects nearly everything would pass, and the run would show nothing. */
    private static final int LEAST_PERCENT_VERIFIED = 60;
    private static final int LEAST_SAMPLE = 15;
    /** Three numbers, and four things that may be null or missing. */
    private static final int INPUTS = 3 << 4;

    private final Verifier verifier;
    private final Javac javac = new Javac(System.getProperty("java.class.path"));
    private final Tally tally;
    /** How many more of the rejected programs that broke nothing are printed. */
    private int toShow;
    private int unbroken;
    private int verified;

    public Nulls(Verifier verifier, Tally tally, int toShow) {
        this.verifier = verifier;
        this.tally = tally;
        this.toShow = toShow;
    }

    /** The sources of the programs with these seeds, by the names of their classes. */
    public static Map<String, String> sources(List<Long> seeds) {
        return seeds.stream().map(Draft::of).collect(Collectors.toMap(Draft::name, Draft::source));
    }

    public void run(Campaign campaign) {
        campaign.forEachBatch(tally, seeds -> {
            List<Draft> drafts = seeds.stream().map(Draft::of).toList();
            Map<String, byte[]> classes =
                    javac.compile(drafts.stream().collect(Collectors.toMap(Draft::name, Draft::source)));
            Map<String, List<Verdict>> verdicts = verifier.check(List.of("--nullness"), classes).stream()
                    .collect(Collectors.groupingBy(verdict -> verdict.owner().split("\\$")[0]));
            ClassLoader loader = loader(classes);
            drafts.forEach(draft -> count(draft, breach(draft, loader), verdicts.get(draft.name())));
        });
        if (unbroken >= LEAST_SAMPLE && 100 * verified < LEAST_PERCENT_VERIFIED * unbroken) {
            tally.fail("runs in which too few programs verify", verified + " of " + unbroken + " that broke nothing");
        }
    }

    private void count(Draft draft, Optional<String> breach, List<Verdict> verdicts) {
        boolean passes = verdicts.stream().allMatch(Verdict::passes);
        unbroken += breach.isEmpty() ? 1 : 0;
        if (breach.isPresent() && passes) {
            tally.fail("verified, but broken by a run", breach.get() + "\n" + draft.source());
        } else if (breach.isPresent()) {
            tally.pass("rejected, and broken by a run");
        } else if (passes) {
            verified++;
            tally.pass("verified, and broken by no run");
        } else if (toShow-- > 0) {
            List<String> messages =
                    verdicts.stream().flatMap(it -> it.findings().stream()).map(it -> it.message()).toList();
            tally.note("rejected, but broken by no run", messages + "\n" + draft.source());
        } else {
            tally.note("rejected, but broken by no run");
        }
    }

    private static ClassLoader loader(Map<String, byte[]> classes) {
        return new ClassLoader(Nulls.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes =
                        Optional.ofNullable(classes.get(name)).orElseThrow(() -> new ClassNotFoundException(name));
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
    }

    private static Optional<String> breach(Draft draft, ClassLoader loader) {
        try {
            Class<?> program = loader.loadClass(draft.name());
            for (int input = 0; input < INPUTS; input++) {
                if (isBroken(program, input)) {
                    return Optional.of("input " + input);
                }
            }
            return Optional.empty();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String textOrNull(int input, int bit) {
        return (input >> bit & 1) == 0 ? null : "ab";
    }

    private static boolean isBroken(Class<?> program, int input) throws ReflectiveOperationException {
        int number = input >> 4;
        List<String> names = new ArrayList<>(List.of("n"));
        List<String> sparse = new ArrayList<>(Arrays.asList(textOrNull(input, 0), "s"));
        String[] words = {"w"};
        Map<String, String> table = new HashMap<>(textOrNull(input, 1) == null ? Map.of() : Map.of("s", "v"));
        Method run = Stream.of(program.getMethods()).filter(it -> it.getName().equals("run")).findAny().orElseThrow();
        List<Object> promised = new ArrayList<>();
        try {
            Object made = program.getConstructors()[0].newInstance(number, textOrNull(input, 2));
            promised.add(program.getField("name").get(made));
            promised.add(run.invoke(made, number, "s", textOrNull(input, 3), names, sparse, words, table));
            promised.add(program.getField("name").get(made));
        } catch (InvocationTargetException e) {
            // `requireNonNull` is a test that the program asks for.
            if (e.getCause() instanceof NullPointerException thrown
                    && !thrown.getStackTrace()[0].getMethodName().equals("requireNonNull")) {
                return true;
            }
        }
        return Stream.of(promised, names, Arrays.asList(words), table.values()).anyMatch(all -> all.contains(null));
    }
}
