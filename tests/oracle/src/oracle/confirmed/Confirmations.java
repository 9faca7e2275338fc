package oracle.confirmed;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import oracle.run.Code;
import oracle.run.Stage;
import oracle.tools.Javac;
import oracle.tools.Tally;
import oracle.tools.Verdict;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Compiles the {@code run} of each confirmed finding, and holds it to the finding on the JVM. None is passed over. */
public final class Confirmations {
    private final Javac javac = new Javac(System.getProperty("java.class.path"));
    private final Tally tally;
    /** A program may be verified more than once. */
    private final Set<List<Object>> known = new HashSet<>();
    private String origin = "";

    public Confirmations(Tally tally) {
        this.tally = tally;
    }

    public int count() {
        return known.size();
    }

    /** Names where the next findings come from, for their failures. */
    void comeFrom(String origin) {
        this.origin = origin + ", ";
    }

    public void replay(Map<String, byte[]> classes, List<Verdict> report) {
        List<Driver> drivers = new ArrayList<>();
        for (Verdict method : report) {
            for (Verdict.Finding finding : method.findings()) {
                if (finding.confirmed() && known.add(List.of(Arrays.hashCode(classes.get(method.owner())), method.key(),
                        finding.line(), finding.subject(), finding.message(), finding.run()))) {
                    drivers.add(new Driver(known.size(), method, finding));
                }
            }
        }
        if (drivers.isEmpty()) {
            return;
        }
        Map<String, byte[]> all = new HashMap<>(classes);
        all.putAll(compiled(drivers, classes));
        drivers.forEach(driver -> letCallPrivateMethod(driver, all));
        Stage stage = new Stage(all);
        for (Driver driver : drivers) {
            Optional<String> objection = stage.objection(driver.name(), driver.method(), driver.finding());
            if (objection.isEmpty()) {
                tally.pass("confirmed findings that replay: " + driver.finding().kind());
            } else {
                tally.fail("confirmed findings that do not replay (UNSOUND)",
                        origin + driver.describe() + "\n    On the JVM " + objection.get());
            }
        }
    }

    /** Those that do not compile fail, and leave the list. Of what is private, they see only the findings' methods. */
    private Map<String, byte[]> compiled(List<Driver> drivers, Map<String, byte[]> classes) {
        Map<String, byte[]> library = new HashMap<>(classes);
        drivers.stream().map(Driver::method).distinct().filter(method -> isPrivate(method, classes))
                .forEach(method -> change(library, method.owner(),
                        node -> Code.method(node, method).orElseThrow().access &= ~ACC_PRIVATE));
        while (true) {
            Map<String, String> sources = new TreeMap<>();
            drivers.forEach(driver -> sources.put(driver.name(), driver.source()));
            try {
                return javac.compile(sources, library);
            } catch (Javac.Refusal e) {
                for (Driver driver : List.copyOf(drivers)) {
                    e.getMessage().lines().filter(line -> line.contains("/" + driver.name() + ".java:")).findFirst()
                            .ifPresent(error -> {
                                drivers.remove(driver);
                                tally.fail("confirmed findings whose run does not compile",
                                        origin + driver.describe() + "\n    " + error);
                            });
                }
                if (drivers.size() == sources.size()) {
                    throw e;
                }
            }
        }
    }

    private static boolean isPrivate(Verdict method, Map<String, byte[]> classes) {
        ClassNode node = new ClassNode();
        new ClassReader(classes.get(method.owner())).accept(node, ClassReader.SKIP_CODE);
        return Code.method(node, method).filter(found -> (found.access & ACC_PRIVATE) != 0).isPresent();
    }

    /** The driver joins the method's nest, so that the method itself stays as it is. */
    private static void letCallPrivateMethod(Driver driver, Map<String, byte[]> classes) {
        if (isPrivate(driver.method(), classes)) {
            ClassNode owner = Code.read(classes.get(driver.method().owner()));
            String host = owner.nestHostClass == null ? owner.name : owner.nestHostClass;
            change(classes, host.replace('/', '.'), node -> node.visitNestMember(driver.name().replace('.', '/')));
            change(classes, driver.name(), node -> node.visitNestHost(host));
        }
    }

    private static void change(Map<String, byte[]> classes, String name, Consumer<ClassNode> change) {
        ClassNode node = Code.read(classes.get(name));
        change.accept(node);
        ClassWriter writer = new ClassWriter(0);
        node.accept(writer);
        classes.put(name, writer.toByteArray());
    }
}
