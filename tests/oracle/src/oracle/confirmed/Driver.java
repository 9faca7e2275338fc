package oracle.confirmed;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oracle.run.Inspector;
import oracle.tools.Javac;
import oracle.tools.Verdict;

/** A class in the package of a finding's method, which has the statements of the finding's {@code run}. */
record Driver(int number, Verdict method, Verdict.Finding finding) {
    static final String PREFIX = "Replay_";
    private static final String INSPECTOR = Inspector.class.getName();
    private static final String IMPORTS = Stream.of("io", "math", "time", "util", "util.concurrent",
            "util.concurrent.atomic", "util.function", "util.regex", "util.stream")
            .map(name -> "import java." + name + ".*;\n").collect(Collectors.joining());
    private static final Pattern STAND_IN = Pattern.compile("(\\S+ \\w+ = )new (\\S+)\\(\\) \\{ (.*) };");
    private static final Pattern ANSWER = Pattern.compile("(\\w+\\([._, ]*\\)) "
            + "\\{(?:| (throw) new RuntimeException\\(\\); | return ((?:\"(?:\\\\.|[^\"])*\"|'.'|[^;])*); )}");

    /** Its binary name. */
    String name() {
        String inside = Javac.packageOf(method.owner());
        return (inside.isEmpty() ? "" : inside + ".") + PREFIX + number;
    }

    String source() {
        String inside = Javac.packageOf(method.owner());
        List<String> lines = finding.run().stream().map(Driver::compilable).toList();
        return (inside.isEmpty() ? "" : "package " + inside + ";\n") + IMPORTS + "class " + PREFIX + number + " {\n"
                + "static void " + Inspector.DRIVER + "() throws Throwable {\n"
                + String.join("\n", lines.subList(0, lines.size() - 1)) + "\n" + INSPECTOR + ".start();\n"
                + lines.get(lines.size() - 1) + "\n}\n}\n";
    }

    /** A run has its stand-ins in short. Only code in an interface's package may call its default methods. */
    private static String compilable(String statement) {
        Matcher standIn = STAND_IN.matcher(statement);
        if (!standIn.matches()) {
            return statement;
        }
        String answers = ANSWER.matcher(standIn.group(3)).results().map(answer -> ", \"" + answer.group(1) + "\", "
                + (answer.group(2) != null ? INSPECTOR + ".THROWS" : answer.group(3))).collect(Collectors.joining());
        return standIn.group(1) + INSPECTOR + ".standIn(" + standIn.group(2) + ".class, "
                + "($1, $2, $3) -> java.lang.reflect.InvocationHandler.invokeDefault($1, $2, $3)" + answers + ");";
    }

    String describe() {
        return method.key() + ", " + finding.kind() + " `" + finding.subject() + "` at line " + finding.line() + ": "
                + finding.message() + "\n    " + String.join("\n    ", finding.run());
    }
}
