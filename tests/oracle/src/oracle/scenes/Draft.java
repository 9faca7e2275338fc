package oracle.scenes;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import oracle.run.Monitor;

/** A program that is being written: one top-level class, with most others nested in it. */
final class Draft {
    /** Each import, and what shows that it is needed. Those that are not needed would slow the compiler. */
    private static final List<List<String>> IMPORTS = List.of(
            List.of("static byteback.annotations.Binding.*", "integer()"),
            List.of("static byteback.annotations.Contract.*", "@", "assertion(", "invariant("),
            List.of("static byteback.annotations.Operator.*", "isVoid(", "implies("),
            List.of("static byteback.annotations.Quantifier.*", "forall(", "exists("),
            List.of("static byteback.annotations.Special.*", "old(", "conditional(", "isFresh("),
            List.of("java.util.*", "List", "Map", "Set", "Deque", "Arrays", "Collection", "Optional", "Objects"),
            List.of("java.util.function.*", "Supplier<T>"));

    final Choices choices;
    final Type top;
    /** Each of its statements takes one line, since the monitor checks the class invariants between lines. */
    final Method driver;
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, String> types = new HashMap<>();
    private final Map<String, String> shared = new HashMap<>();
    private final List<String> beside = new ArrayList<>();

    Draft(Choices choices, String name) {
        this.choices = choices;
        top = new Type(this, "public class", name);
        driver = new Method(this, "static", "void", Monitor.DRIVER);
    }

    String name(String stem) {
        int count = counts.merge(stem, 1, Integer::sum);
        return count == 1 ? stem : stem + count;
    }

    String variable(String stem, String type) {
        String variable = "$" + name(stem);
        types.put(variable, type);
        return variable;
    }

    String typeOf(String variable) {
        return types.get(variable);
    }

    Type type(String kind, String stem) {
        Type type = new Type(this, kind, name(stem));
        top.members.add(type::text);
        return type;
    }

    /** A name for another top-level class. It has a dollar sign, by which the class counts as part of the program. */
    String besideName(String stem) {
        return top.name + "\\u0024" + name(stem);
    }

    void beside(String declaration) {
        beside.add(declaration);
    }

    Method function(String result, String stem) {
        return top.method("static", result, stem);
    }

    /** Declares a member of the top-level class unless it is there, and gives its name, which {@code #} stands for. */
    String member(String stem, String declaration) {
        return shared.computeIfAbsent(declaration, key -> {
            String name = name(stem);
            top.add(declaration.replace("#", name));
            return name;
        });
    }

    /** A condition that is true in every run, which a verifier cannot know. */
    String flag() {
        return member("enabled", "static boolean # = true;");
    }

    /** Makes the driver evaluate a call, and go on if it throws. */
    void drive(Supplier<String> call) {
        driver.add(() -> "try { " + call.get() + "; } catch (RuntimeException e) { }");
    }

    String source() {
        top.members.add(() -> driver.declaration(false));
        String text = top.text().replace("$", "") + beside.stream().map(each -> "\n" + each).collect(joining());
        StringBuilder imports = new StringBuilder();
        IMPORTS.stream().filter(each -> each.stream().skip(1).anyMatch(text::contains))
                .forEach(each -> imports.append("import ").append(each.get(0)).append(";\n"));
        return imports + "\n" + text + "\n";
    }
}
