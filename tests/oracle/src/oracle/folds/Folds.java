package oracle.folds;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import oracle.tools.Campaign;
import oracle.tools.Javac;
import oracle.tools.Tally;
import oracle.tools.Verdict;
import oracle.tools.Verifier;

/**
 * Random claims about sums, counts and permutations are worked out on the JVM. The verifier then gets those that the
 * fewest runs broke, none of which it may prove, and some that no run broke, to show that it proves any.
 */
public record Folds(Verifier verifier, Tally tally) {
    private static final int CLAIMS = 24;
    private static final int RUNS = 3000;
    private static final int ASKED_FALSE = 3;
    private static final int ASKED_TRUE = 2;
    private static final long[] EXTREMES = {Integer.MAX_VALUE, Integer.MIN_VALUE, Long.MAX_VALUE, Long.MIN_VALUE};

    /** A claim with how the runs went, and the input of one that broke it. */
    private static final class Evidence {
        final Text claim;
        int held;
        int broken;
        String input;

        Evidence(Text claim) {
            this.claim = claim;
        }
    }

    public void run(Campaign campaign) {
        // The programs that run call `Real`.
        Javac javac = new Javac(Path.of(System.getProperty("java.class.path")));
        campaign.forEachBatch(tally, seeds -> {
            Map<String, Sketch> sketches = new TreeMap<>();
            Map<String, String> sources = new TreeMap<>();
            seeds.forEach(seed -> sketches.put("Fold" + seed, new Sketch(seed, CLAIMS)));
            sketches.forEach((name, sketch) -> sources.put(name, runnable(name, sketch)));
            ClassLoader loader = loaderOf(javac.compile(sources));
            Map<String, List<Evidence>> asked = new HashMap<>();
            sketches.forEach((name, sketch) -> {
                asked.put(name, chosen(observe(loader, name, sketch)));
                sources.put(name, stated(name, sketch, asked.get(name)));
            });
            for (Verdict verdict : verifier.check(javac.compile(sources), "*.claim*")) {
                int number = Integer.parseInt(verdict.name().substring("claim".length()));
                judge(verdict, asked.get(verdict.owner()).get(number), sources.get(verdict.owner()));
            }
        });
    }

    private void judge(Verdict verdict, Evidence evidence, String source) {
        if (evidence.broken > 0 && verdict.passes()) {
            tally.fail("false claims that were proved", verdict.key() + " is broken by " + evidence.input + "\n"
                    + source);
        } else if (!verdict.passes() && !verdict.is("failed") && !verdict.is("unknown")) {
            tally.fail("claims that were not understood", verdict + "\n" + source);
        } else if (evidence.broken > 0) {
            tally.pass("false claims, " + verdict.verdict());
        } else if (verdict.passes()) {
            tally.pass("unbroken claims, proved");
        } else {
            tally.note("unbroken claims, not proved");
        }
    }

    private static List<Evidence> chosen(List<Evidence> all) {
        Stream<Evidence> narrowlyFalse = all.stream().filter(each -> each.broken > 0 && each.held > 0)
                .sorted(Comparator.comparingInt(each -> each.broken)).limit(ASKED_FALSE);
        Stream<Evidence> unbroken = all.stream().filter(each -> each.broken == 0 && each.held > 0).limit(ASKED_TRUE);
        return Stream.concat(narrowlyFalse, unbroken).toList();
    }

    private static String parameters(Sketch sketch) {
        return "%1$s a, %1$s b, int i, int j, int x".formatted(sketch.kind.type);
    }

    private static String stated(String name, Sketch sketch, List<Evidence> all) {
        StringBuilder text = new StringBuilder("import static byteback.Spec.*;\nclass " + name + " {\n");
        text.append("static class Real { static final class Cell { int value; } }\n");
        for (int i = 0; i < all.size(); i++) {
            text.append("""
                    static long claim%d(%s) {
                        requires(%s);
                        ensures((long r) -> %s);
                        long total = 0;
                        %s
                        return total;
                    }
                    """
                    .formatted(i, parameters(sketch), sketch.precondition, all.get(i).claim.stated(), sketch.body));
        }
        return text + "}\n";
    }

    /** Its {@code run} gives a way to work out each claim, or null if the precondition is false. */
    private static String runnable(String name, Sketch sketch) {
        List<String> claims = sketch.claims.stream().map(claim -> "() -> " + claim.run()).toList();
        return """
                import static oracle.folds.Real.*;
                import oracle.folds.Real;
                public class %s {
                    public static java.util.function.BooleanSupplier[] run(%s, %s a0, %3$s b0) {
                        if (!(%s)) return null;
                        long total = 0;
                        %s
                        long r = total;
                        return new java.util.function.BooleanSupplier[] {%s};
                    }
                }
                """.formatted(name, parameters(sketch), sketch.kind.type, sketch.precondition, sketch.body,
                String.join(",\n", claims));
    }

    private static List<Evidence> observe(ClassLoader loader, String name, Sketch sketch) {
        List<Evidence> all = sketch.claims.stream().map(Evidence::new).toList();
        Random random = new Random(name.hashCode());
        try {
            Method run = Stream.of(loader.loadClass(name).getMethods()).filter(each -> each.getName().equals("run"))
                    .findFirst().orElseThrow();
            for (int round = 0; round < RUNS; round++) {
                Object[] input = input(sketch.kind, random);
                BooleanSupplier[] claims = (BooleanSupplier[]) run.invoke(null, input);
                for (int i = 0; claims != null && i < claims.length; i++) {
                    note(all.get(i), claims[i], input);
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(name + " cannot be run", e);
        }
        return all;
    }

    private static void note(Evidence evidence, BooleanSupplier claim, Object[] input) {
        try {
            if (claim.getAsBoolean()) {
                evidence.held++;
            } else if (evidence.broken++ == 0) {
                evidence.input = "a = %s, b = %s, i = %s, j = %s, x = %s".formatted(Real.elements(input[5]),
                        input[0] == input[1] ? "a" : Real.elements(input[6]), input[2], input[3], input[4]);
            }
        } catch (IndexOutOfBoundsException unspecified) {
            // A specification has some value there, which no run can tell.
        }
    }

    private static Object[] input(Sequence kind, Random random) {
        int size = 1 + random.nextInt(5);
        int least = -random.nextInt(2);
        boolean hasExtremes = random.nextInt(4) == 0;
        LongSupplier number = () -> hasExtremes && random.nextBoolean() ? EXTREMES[random.nextInt(EXTREMES.length)]
                : least + random.nextInt(4);
        Real.Cell[] cells = IntStream.range(0, 4).mapToObj(i -> new Real.Cell(i, (int) number.getAsLong()))
                .toArray(Real.Cell[]::new);
        Object a = kind.of(LongStream.generate(number).limit(size).toArray(), cells);
        Object b = random.nextInt(4) == 0 ? a : kind.of(LongStream.generate(number).limit(size).toArray(), cells);
        int x = (int) number.getAsLong();
        return new Object[] {a, b, random.nextInt(size), random.nextInt(size), x, Real.copy(a), Real.copy(b)};
    }

    private static ClassLoader loaderOf(Map<String, byte[]> classes) {
        return new ClassLoader(Folds.class.getClassLoader()) {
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
}
