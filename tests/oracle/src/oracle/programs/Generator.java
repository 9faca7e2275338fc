package oracle.programs;

import static oracle.programs.Scope.Feature.*;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oracle.programs.Scope.Callee;
import oracle.programs.Scope.Feature;
import oracle.programs.Scope.Variable;
import oracle.run.Primitives;

/** Makes a program from a seed. */
public final class Generator {
    private final SplittableRandom random;
    private final List<String> primitives = new ArrayList<>(List.of("int"));
    private final List<Feature> features = new ArrayList<>();
    private final List<Callee> callees = new ArrayList<>();
    private final Map<String, Node> methods = new LinkedHashMap<>();

    private Generator(long seed) {
        random = new SplittableRandom(seed);
        for (String type : Primitives.TYPES) {
            if (!type.equals("int") && random.nextInt(100) < (type.matches("float|double") ? 8 : 20)) {
                primitives.add(type);
            }
        }
        Stream.of(Feature.values()).filter(feature -> random.nextInt(100) < feature.percent).forEach(features::add);
    }

    public static Program any(long seed) {
        return new Generator(seed).program(seed);
    }

    public static Program withoutLoopsOrCalls(long seed) {
        Generator generator = new Generator(seed);
        generator.features.removeAll(List.of(LOOPS, CALLS, FACTORIES));
        return generator.program(seed);
    }

    private List<String> types() {
        List<String> types = new ArrayList<>(primitives);
        if (features.contains(ARRAYS)) {
            primitives.forEach(type -> types.add(type + "[]"));
        }
        if (features.contains(OBJECTS)) {
            types.addAll(List.of("Cell", "Object"));
        }
        if (features.contains(OBJECT_ARRAYS)) {
            types.addAll(List.of("Object", "Object[]"));
        }
        if (features.contains(GRIDS)) {
            types.addAll(List.of("int[]", "int[][]"));
        }
        return types.stream().distinct().toList();
    }

    private String anyType() {
        return types().get(random.nextInt(types().size()));
    }

    private Program program(long seed) {
        if (features.contains(CALLS)) {
            addCallees();
        }
        List<Variable> parameters = new ArrayList<>();
        List<Variable> locals = new ArrayList<>();
        for (String type : types()) {
            parameters.add(new Variable(type, Scope.stem(type) + "A"));
            parameters.add(new Variable(type, Scope.stem(type) + "B"));
            locals.add(new Variable(type, Scope.stem(type) + "Local"));
        }
        Scope scope = new Scope(
                random, primitives, features, Stream.concat(parameters.stream(), locals.stream()).toList(), callees);
        Expressions expressions = new Expressions(scope);
        String resultType = anyType();
        List<Node> parts = new ArrayList<>();
        locals.forEach(local -> parts.add(Node.of(Node.FIXED, local + " = #;\n", expressions.fresh(local.type(), 0))));
        parts.add(new Statements(scope, resultType).block(4, 2));
        // A contract cannot speak of variables, so their last values are shown to it.
        String before = parts.get(parts.size() - 1).text();
        for (Variable variable : scope.variables()) {
            if (before.matches("(?s).*\\b" + variable.name() + "( \\S*[^=!<> ]= | = |\\+\\+|--).*")) {
                parts.add(Node.of(Node.STATEMENT, Scope.stem(variable.type()) + "Last" + variable.name().substring(
                        Scope.stem(variable.type()).length()) + " = " + variable.name() + ";\n"));
            }
        }
        parts.add(Node.of(Node.FIXED, "return #;\n", expressions.any(resultType, 2)));
        methods.put(Program.BODY, Node.of(Node.FIXED, "#".repeat(parts.size()), parts.toArray(Node[]::new)));
        return new Program(seed, resultType, parameters, methods);
    }

    /** They are small enough to be inlined, and do not recurse. */
    private void addCallees() {
        List<Variable> one = List.of(new Variable("int", "n"));
        String self = "Cell self = this;\n";
        List<Variable> withSelf = List.of(one.get(0), new Variable("Cell", "self"));
        methods.put(Program.STEP, method("int step(int n) {\n" + self, "int", withSelf));
        String inherited = random.nextBoolean() ? "n = super.step(n);\n" : "";
        methods.put(Program.OVERRIDE, method("@Override int step(int n) {\n" + self + inherited, "int", withSelf));
        for (String name : List.of("inner", "outer")) {
            Callee callee = new Callee(anyType(), name, List.of(one.get(0), new Variable(anyType(), "other")));
            String parameters = callee.parameters().stream().map(Variable::toString).collect(Collectors.joining(", "));
            String head = "static " + callee.type() + " " + name + "(" + parameters + ") {\n";
            if (features.contains(FRAMED_CALLS)) {
                // Any contract keeps a callee from being inlined.
                String contract = "@Predicate static boolean after_" + name + "_(" + parameters + ") { return true; }\n"
                        + "@Ensure(\"after_" + name + "_\")\n";
                methods.put(name, method(contract + head, callee.type(), callee.parameters()).inexact());
            } else {
                methods.put(name, method(head, callee.type(), callee.parameters()));
            }
            callees.add(callee);
        }
    }

    private Node method(String head, String resultType, List<Variable> variables) {
        List<Feature> allowed = features.stream().filter(feature -> feature != CALLS).toList();
        Scope scope = new Scope(random, primitives, allowed, variables, callees);
        while (true) {
            Node body = new Statements(scope, resultType).block(2, features.contains(LOOPS) ? 1 : 0);
            Node result = new Expressions(scope).any(resultType, 1);
            Node method = Node.of(Node.FIXED, head + "#return #;\n}\n", body, result);
            if (method.all().count() <= 22) {
                return method;
            }
        }
    }
}
