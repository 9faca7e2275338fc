package oracle.mutants;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import oracle.run.Code;
import oracle.run.Inputs;
import oracle.run.Loader;
import oracle.run.Trial;
import oracle.run.Undecided;
import oracle.tools.Tally;
import oracle.tools.Verdict;
import oracle.tools.Verifier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Mutates verified methods, and runs the mutants that still verify against their contracts. A mutant is a renamed
 * copy beside its original, so one run of the verifier judges them all and none disturbs another.
 */
public record Mutants(Verifier verifier, Tally tally) {
    private static final String MARK = "_mutant";
    private static final int TRIALS = 200;

    /** Takes about {@code percent} of the possible mutants. */
    public void run(Map<String, byte[]> classes, long seed, int percent) {
        List<Verdict> originals = verifier.check(classes, "*");
        Set<String> verified =
                originals.stream().filter(each -> each.is("verified")).map(Verdict::key).collect(Collectors.toSet());
        SplittableRandom random = new SplittableRandom(seed);
        Map<String, String> descriptions = new HashMap<>();
        Map<String, byte[]> mutated = new TreeMap<>();
        classes.forEach((name, bytes) -> {
            ClassNode node = Code.read(bytes);
            for (MethodNode method : new ArrayList<>(node.methods)) {
                if (!verified.contains(name + "." + method.name + method.desc) || !canCopy(method)) {
                    continue;
                }
                for (Mutations.Mutation mutation : Mutations.of(node.name, method)) {
                    if (random.nextInt(100) < percent) {
                        MethodNode mutant = copy(bytes, node.methods.indexOf(method));
                        mutant.name += MARK + descriptions.size();
                        mutation.change().accept(mutant);
                        node.methods.add(mutant);
                        descriptions.put(mutant.name, name + "." + method.name + ", " + mutation.description());
                    }
                }
            }
            mutated.put(name, Loader.write(node, classes));
        });
        Loader loader = new Loader(mutated, originals);
        for (Verdict mutant : verifier.check(mutated, "*" + MARK + "*")) {
            judge(mutant, trials(loader.method(mutant), seed), descriptions.get(mutant.name()));
        }
    }

    /** {@code @Implicit} assumes that some runs do not happen. */
    private static boolean canCopy(MethodNode method) {
        return !method.name.startsWith("<") && !Code.isLogic(method) && !Code.has(method, "Implicit")
                && (method.access & Opcodes.ACC_SYNTHETIC) == 0;
    }

    private static MethodNode copy(byte[] classFile, int method) {
        return Code.read(classFile).methods.get(method);
    }

    private static Set<Trial.Result> trials(Method method, long seed) {
        Set<Trial.Result> results = EnumSet.noneOf(Trial.Result.class);
        for (int i = 0; i < TRIALS && !results.contains(Trial.Result.BROKEN); i++) {
            try {
                results.add(Trial.of(Inputs.of(method, seed + i)));
            } catch (Undecided noReceiver) {
                results.add(Trial.Result.UNDECIDED);
            }
        }
        return results;
    }

    /** The rejected mutants are run too: they show how often the trials can find a broken contract. */
    private void judge(Verdict mutant, Set<Trial.Result> results, String description) {
        boolean isBroken = results.contains(Trial.Result.BROKEN);
        if (mutant.is("trivial")) {
            tally.note("mutants left with nothing to prove");
        } else if (!mutant.passes()) {
            tally.note("mutants " + mutant.verdict()
                    + (isBroken ? ", and broken on the JVM" : ", and not seen broken"));
        } else if (isBroken) {
            tally.fail("mutants verified, but broken on the JVM (UNSOUND)", description);
        } else if (results.contains(Trial.Result.KEPT)) {
            tally.pass("mutants verified, and kept their contracts");
        } else {
            tally.note("mutants verified, but could not be run");
        }
    }
}
