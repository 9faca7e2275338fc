package oracle.mutants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import oracle.run.Code;
import oracle.run.Loader;
import oracle.tools.Verdict;
import oracle.tools.Verifier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes mutants of verified methods, and has the verifier judge them. A mutant takes the place of its original, so it
 * has the same contracts. One run of the verifier judges one mutant from each family of classes.
 */
public final class Breeder {
    /** {@code loader} has the program with the mutant in it. */
    public record Mutant(String description, Verdict verdict, Loader loader) {}

    private record Planned(Verdict original, Mutations.Mutation mutation) {}

    private final Verifier verifier;
    private final Map<String, byte[]> classes;
    private final List<Verdict> originals;
    private final SplittableRandom random;
    private final int percent;

    /** Takes about {@code percent} of the possible mutants. */
    public Breeder(Verifier verifier, Map<String, byte[]> classes, long seed, int percent) {
        this.verifier = verifier;
        this.classes = classes;
        this.percent = percent;
        originals = verifier.check(classes, "*");
        random = new SplittableRandom(seed);
    }

    public Map<String, byte[]> classes() {
        return classes;
    }

    public List<Verdict> originals() {
        return originals;
    }

    public void forEachMutant(Predicate<MethodNode> isWanted, Consumer<Mutant> action) {
        List<List<Planned>> plans = Families.of(classes).stream().map(family -> plan(family, isWanted)).toList();
        int rounds = plans.stream().mapToInt(List::size).max().orElse(0);
        for (int round = 0; round < rounds; round++) {
            int index = round;
            judge(plans.stream().filter(plan -> index < plan.size()).map(plan -> plan.get(index)).toList(), action);
        }
    }

    private List<Planned> plan(Set<String> family, Predicate<MethodNode> isWanted) {
        List<Planned> plan = new ArrayList<>();
        for (Verdict original : originals) {
            if (original.is("verified") && family.contains(original.owner())) {
                ClassNode node = Code.read(classes.get(original.owner()));
                Code.method(node, original).filter(Breeder::canMutate).filter(isWanted).stream()
                        .flatMap(method -> Mutations.of(node.name, method).stream())
                        .filter(any -> random.nextInt(100) < percent)
                        .forEach(mutation -> plan.add(new Planned(original, mutation)));
            }
        }
        return plan;
    }

    /** Changing logic would change other methods' contracts, and {@code @Implicit} assumes runs away. */
    private static boolean canMutate(MethodNode method) {
        return !method.name.equals("<clinit>") && !Code.isLogic(method) && !Code.has(method, "Implicit")
                && (method.access & Opcodes.ACC_SYNTHETIC) == 0;
    }

    private void judge(List<Planned> round, Consumer<Mutant> action) {
        Map<String, byte[]> mutated = new HashMap<>(classes);
        for (Planned planned : round) {
            ClassNode node = Code.read(classes.get(planned.original.owner()));
            planned.mutation.change().accept(Code.method(node, planned.original).orElseThrow());
            mutated.put(planned.original.owner(), Loader.write(node, classes));
        }
        String[] names = round.stream().map(each -> each.original.owner() + "." + each.original.name())
                .toArray(String[]::new);
        Map<String, Verdict> verdicts =
                verifier.check(mutated, names).stream().collect(Collectors.toMap(Verdict::key, verdict -> verdict));
        Loader loader = new Loader(mutated, originals);
        for (Planned planned : round) {
            String key = planned.original.key();
            action.accept(new Mutant(key + ", " + planned.mutation.description(), verdicts.get(key), loader));
        }
    }
}
