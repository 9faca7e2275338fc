package oracle.programs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import oracle.programs.Scope.Variable;

/** The body of one method, with all that it needs. Only what it mentions is declared. */
public final class Program {
    /** The types that casts and {@code instanceof} name. */
    public static final List<String> TESTED_TYPES = List.of("Cell", "SubCell", "Marked", "int[]", "Object[]", "Cell[]");

    static final String BODY = "body";
    static final String STEP = "step";
    static final String OVERRIDE = "override";

    private static final Pattern JUMP = Pattern.compile("(?:break|continue) (label\\d+)");
    private static final Pattern LOCAL = Pattern.compile("(?m)^\\S+ (\\w+Local) = .*\n");

    private final long seed;
    private final String resultType;
    private final List<Variable> parameters;
    /** The body, and the generated methods that it can reach. */
    private final Map<String, Node> methods = new LinkedHashMap<>();
    private final String body;
    private final String code;

    Program(long seed, String resultType, List<Variable> parameters, Map<String, Node> candidates) {
        this.seed = seed;
        this.resultType = resultType;
        String whole = candidates.get(BODY).text();
        body = LOCAL.matcher(whole).replaceAll(local -> whole.split(local.group(1), -1).length > 2 ? "$0" : "");
        this.parameters = parameters.stream().filter(parameter -> body.contains(parameter.name())).toList();
        StringBuilder reached = new StringBuilder(body);
        methods.put(BODY, candidates.get(BODY));
        for (String name : List.of("outer", "inner", STEP, OVERRIDE)) {
            if (reached.indexOf((name.equals(OVERRIDE) ? STEP : name) + "(") >= 0) {
                methods.put(name, candidates.get(name));
                reached.append(candidates.get(name).text());
            }
        }
        code = reached.toString();
    }

    public long seed() {
        return seed;
    }

    public boolean mentions(String text) {
        return code.contains(text);
    }

    /** Whether it has no loops, calls of unknown code or floating-point remainders. */
    public boolean isExact() {
        return methods.values().stream().flatMap(Node::all).allMatch(Node::isExact);
    }

    /** The method, under the given name. */
    public String method(String name) {
        return "static " + resultType + " " + name + "(" + parameters(List.of()) + ") {\n" + body + "}\n";
    }

    public String entryPredicate(String name, String condition) {
        return predicate(name, List.of(), condition);
    }

    public String exitPredicate(String name, String condition) {
        return predicate(name, List.of(resultType + " result", "Throwable thrown"), condition);
    }

    private String predicate(String name, List<String> more, String condition) {
        return "@Predicate static boolean " + name + "(" + parameters(more) + ") {\nreturn " + condition + ";\n}\n";
    }

    private String parameters(List<String> more) {
        List<String> all = new ArrayList<>(parameters.stream().map(Variable::toString).toList());
        all.addAll(more);
        return String.join(", ", all);
    }

    /** A compilation unit with the given members. */
    public String source(String className, String members) {
        Function<String, String> method = name -> methods.containsKey(name) ? methods.get(name).text() : "";
        return Surroundings.source(className, code, method, members);
    }

    /** The programs that are one step simpler, the shortest first. */
    public List<Program> simplifications() {
        List<Program> simpler = new ArrayList<>();
        methods.forEach((name, method) -> method.simplifications().forEach(replacement -> {
            Map<String, Node> changed = new LinkedHashMap<>(methods);
            changed.put(name, replacement);
            simpler.add(new Program(seed, resultType, parameters, changed));
        }));
        return simpler.stream().filter(other -> other.size() < size() && other.declaresItsLabels())
                .collect(Collectors.toMap(other -> other.code, other -> other, (one, same) -> one, LinkedHashMap::new))
                .values().stream().sorted(Comparator.comparingInt(Program::size)).toList();
    }

    private int size() {
        return code.length();
    }

    private boolean declaresItsLabels() {
        return methods.values().stream().map(Node::text).allMatch(text ->
                JUMP.matcher(text).results().map(jump -> jump.group(1) + ":").allMatch(text::contains));
    }
}
