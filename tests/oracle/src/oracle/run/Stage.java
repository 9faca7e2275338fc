package oracle.run;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import oracle.tools.Verdict;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Classes on which many runs are inspected. Each run loads them anew, but they are instrumented only once. */
public final class Stage {
    private static final PrintStream SILENCE = new PrintStream(OutputStream.nullOutputStream());

    final Map<String, byte[]> classes;
    final Map<String, byte[]> instrumented = new HashMap<>();
    final Set<String> namesWithContracts;
    final boolean hasAttachments;
    final boolean hasNullness;

    public Stage(Map<String, byte[]> classes) {
        this.classes = classes;
        namesWithContracts = classes.values().stream().flatMap(bytes -> Code.read(bytes).methods.stream())
                .filter(Stage::mayHaveContract).map(method -> method.name).collect(Collectors.toSet());
        hasAttachments = classes.values().stream().anyMatch(bytes -> Code.mentions(bytes, "Contract$Attach;"));
        hasNullness = classes.values().stream().anyMatch(bytes -> Code.mentions(bytes, "org/jspecify/"));
    }

    private static boolean mayHaveContract(MethodNode method) {
        return method.visibleAnnotations != null ? !Code.has(method, "Predicate")
                : Arrays.stream(method.instructions.toArray())
                        .anyMatch(each -> each instanceof MethodInsnNode call && call.owner.equals(Specs.SPEC));
    }

    /** Runs the driver. Gives what it did instead, unless it bears the finding out. */
    public Optional<String> objection(String driver, Verdict method, Verdict.Finding finding) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        System.setOut(SILENCE);
        System.setErr(SILENCE);
        try {
            boolean hasAsserts = !finding.run().contains("// with assertions disabled");
            return Inspection.of(new InspectedLoader(this, hasAsserts), driver, method, finding);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }
}
