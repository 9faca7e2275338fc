package oracle.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Moves the annotations of a generated program into headers that mean the same. */
public final class Respelling {
    /** Annotations on a line of their own, a method's head, and a call of another constructor if there is one. */
    private static final Pattern METHOD = Pattern.compile(
            "(?m)^( *)(@.*[^}])\n( *(?:[^@\n]* )?\\w+\\((.*)\\) \\{\n(?: *(?:super|this)\\(.*\n)?)((?:\\1 .*\n)*)");
    private static final Pattern CLAUSE = Pattern.compile(
            "@(Require|Ensure)\\(\"(\\w+)\"\\)|@Raise\\(exception = (\\S+), when = \"(\\w+)\"\\)");
    private static final Pattern RETURNS = Pattern.compile("@Return(?!\\()");

    private Respelling() {}

    public static String withHeaders(String source) {
        return METHOD.matcher(source).replaceAll(method -> Matcher.quoteReplacement(
                respelt(source, method.group(2), method.group(3), method.group(4), method.group(5))));
    }

    private static String respelt(String source, String annotations, String head, String parameters, String body) {
        List<String> names = Stream.of(parameters.replaceAll("<.*?>+", "").split(", "))
                .filter(each -> !each.isEmpty()).map(each -> each.substring(each.lastIndexOf(' ') + 1)).toList();
        boolean returns = RETURNS.matcher(annotations).find();
        // A lambda cannot capture a parameter that changes, and `ensures` says nothing where the method throws.
        boolean mayEnsure = returns && names.stream().noneMatch(name -> Pattern.compile(
                "\\b" + name + "( [-+*/]?= |\\+\\+|--)|(\\+\\+|--)" + name + "\\b").matcher(body).find());
        List<String> header = new ArrayList<>(returns ? List.of() : List.of("mayRaise(Throwable.class)"));
        String kept = CLAUSE.matcher(RETURNS.matcher(annotations).replaceAll("")).replaceAll(clause -> {
            String predicate = clause.group(clause.group(1) == null ? 4 : 2);
            Matcher declared = Pattern.compile("boolean " + predicate + "\\((.*?)\\) \\{").matcher(source);
            if (!declared.find() || "Ensure".equals(clause.group(1)) && !mayEnsure) {
                return clause.group();
            }
            String call = predicate + "(" + String.join(", ", names);
            header.add(clause.group(1) == null ? "raises(" + clause.group(3) + ", " + call + "))"
                    : clause.group(1).equals("Require") ? "requires(" + call + "))"
                    : ensures(predicate, names, declared.group(1)));
            return "";
        });
        if (header.isEmpty()) {
            header.add("requires(true)");
        }
        return kept + "\n" + head + header.stream().map(call -> "byteback.Spec." + call + ";\n")
                .collect(Collectors.joining()) + withHeaders(body);
    }

    private static String ensures(String predicate, List<String> names, String declared) {
        List<String> arguments = new ArrayList<>(names);
        Matcher result = Pattern.compile("(\\S+) result\\b").matcher(declared);
        String taken = result.find() ? result.group(1) + " returned" : "";
        if (!taken.isEmpty()) {
            arguments.add("returned");
        }
        if (declared.matches(".*Throwable \\w+")) {
            arguments.add("null");
        }
        return "ensures((" + taken + ") -> " + predicate + "(" + String.join(", ", arguments) + "))";
    }
}
