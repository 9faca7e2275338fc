package oracle.measures;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oracle.tools.Campaign;
import oracle.tools.Javac;
import oracle.tools.Tally;
import oracle.tools.Verdict;
import oracle.tools.Verifier;

/** A program must not verify if a run breaks its measure, comes round to the same state, or refutes its lemma. */
public final class Measures {
    private static final int INPUTS = 400;
    /** A verifier that rejects nearly everything would pass, and the run would show nothing. */
    private static final int LEAST_PERCENT_VERIFIED = 30;
    private static final int LEAST_SAMPLE = 20;

    private final Verifier verifier;
    private final Javac javac;
    private final Javac javacWithWatch = new Javac(System.getProperty("java.class.path"));
    private final Tally tally;
    private final Set<String> seen = new HashSet<>();
    /** How many more of the rejected programs that broke nothing are printed. */
    private int toShow;
    private int unbroken;
    private int verified;

    public Measures(Verifier verifier, Javac javac, Tally tally, int toShow) {
        this.verifier = verifier;
        this.javac = javac;
        this.tally = tally;
        this.toShow = toShow;
    }

    public void run(Campaign campaign) {
        campaign.forEachBatch(tally, seeds -> {
            List<Draft> drafts = seeds.stream().map(Draft::of)
                    .filter(draft -> seen.add(draft.stated().replace(draft.name(), ""))).toList();
            ClassLoader loader = loader(javacWithWatch.compile(sources(drafts, Draft::watched)));
            drafts.stream().collect(Collectors.partitioningBy(Draft::isGuessed)).forEach((isGuessed, group) -> {
                List<String> options = isGuessed ? List.of("--termination") : List.of();
                Map<String, byte[]> classes = javac.compile(sources(group, Draft::stated));
                Map<String, List<Verdict>> verdicts = verifier.check(options, classes).stream()
                        .collect(Collectors.groupingBy(verdict -> verdict.owner().split("\\$")[0]));
                group.forEach(draft -> count(draft, breach(draft, loader), verdicts.get(draft.name())));
            });
        });
        if (unbroken >= LEAST_SAMPLE && 100 * verified < LEAST_PERCENT_VERIFIED * unbroken) {
            tally.fail("runs in which too few programs verify", verified + " of " + unbroken + " that broke nothing");
        }
    }

    private static Map<String, String> sources(List<Draft> drafts, Function<Draft, String> source) {
        return drafts.stream().collect(Collectors.toMap(Draft::name, source));
    }

    private static ClassLoader loader(Map<String, byte[]> classes) {
        return new ClassLoader(Measures.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
    }

    private void count(Draft draft, Optional<String> breach, List<Verdict> verdicts) {
        boolean passes = verdicts.stream().allMatch(Verdict::passes);
        String heading = draft.family() + " that broke " + (breach.isPresent() ? "something: " : "nothing: ")
                + (passes ? "verified" : "not verified");
        unbroken += breach.isEmpty() ? 1 : 0;
        verified += breach.isEmpty() && passes ? 1 : 0;
        if (verdicts.stream().anyMatch(verdict -> verdict.is("unsupported"))) {
            tally.fail("programs that are not supported", "seed " + draft.seed() + "\n" + draft.stated());
        } else if (breach.isPresent() && passes) {
            tally.fail(heading + " (UNSOUND)", "seed " + draft.seed() + ", " + breach.get() + "\n" + draft.stated());
        } else if (breach.isPresent() || passes) {
            tally.pass(heading);
        } else if (toShow-- > 0) {
            List<Verdict.Finding> findings = verdicts.stream().flatMap(verdict -> verdict.findings().stream()).toList();
            tally.note(heading, findings + "\n" + draft.stated());
        } else {
            tally.note(heading);
        }
    }

    /** What the first run that goes wrong does, with its input. */
    private static Optional<String> breach(Draft draft, ClassLoader loader) {
        SplittableRandom random = new SplittableRandom(draft.seed());
        try {
            Method run = Arrays.stream(loader.loadClass(draft.name()).getDeclaredMethods())
                    .filter(method -> method.getName().equals("run")).findFirst().orElseThrow();
            run.setAccessible(true);
            for (int i = 0; i < INPUTS; i++) {
                Object[] input = Stream.generate(() -> input(draft.type(), random)).limit(3).toArray();
                Watch.reset();
                try {
                    run.invoke(null, input);
                } catch (InvocationTargetException e) {
                    if (!(e.getCause() instanceof Watch.Abandoned)) {
                        return Optional.of("on " + Arrays.toString(input) + ", " + e.getCause());
                    }
                }
            }
            return Optional.empty();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Mostly small, and now and then at an end of the type. */
    private static Object input(String type, SplittableRandom random) {
        long greatest = type.equals("byte") ? Byte.MAX_VALUE : type.equals("int") ? Integer.MAX_VALUE : Long.MAX_VALUE;
        long value = switch (random.nextInt(12)) {
            case 0 -> greatest - random.nextInt(3);
            case 1 -> -greatest - 1 + random.nextInt(3);
            case 2 -> random.nextInt(-100, 101);
            default -> random.nextInt(-2, 11);
        };
        return switch (type) {
            case "byte" -> (Object) (byte) value;
            case "int" -> (Object) (int) value;
            default -> (Object) value;
        };
    }
}
