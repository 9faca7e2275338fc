package oracle.scenes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A method or constructor. Its parameters are the variables that its body and its contract need from outside. */
final class Method extends Block {
    /** {@code annotation} has a {@code #} for the predicate's name, and {@code more} is its further parameters. */
    private record Clause(String annotation, String predicate, String more, String condition) {}

    final String name;
    String modifiers;
    private final String result;
    private final List<String> annotations = new ArrayList<>();
    private final List<Clause> clauses = new ArrayList<>();
    private final Set<String> fixed = new LinkedHashSet<>();
    private String own = "";
    private boolean isAbstract;

    /** A constructor's {@code result} is empty. */
    Method(Draft draft, String modifiers, String result, String name) {
        super(draft);
        this.modifiers = modifiers;
        this.result = result;
        this.name = name;
    }

    /** Makes {@code variable} stand for {@code this}. */
    Method on(Type type, String variable) {
        self = new Self(type, variable);
        bind(variable, type.name + ".this");
        return this;
    }

    /** Makes the variable a parameter, whether or not it is used. */
    Method taking(String variable) {
        fixed.add(variable);
        return this;
    }

    /** Gives it a first parameter that is no variable of other blocks, for a method that is called by its name. */
    Method takingAs(String parameter, String type) {
        own = type + " " + parameter;
        return this;
    }

    Method withoutBody() {
        isAbstract = true;
        return this;
    }

    Method annotate(String annotation) {
        annotations.add(annotation);
        return this;
    }

    Method require(String condition) {
        return clause("@Require(\"#\")", "", condition);
    }

    Method returnWhen(String condition) {
        return clause("@Return(when = \"#\")", "", condition);
    }

    Method raiseWhen(String exception, String condition) {
        return clause("@Raise(exception = " + exception + ".class, when = \"#\")", "", condition);
    }

    /** At every exit. The condition may speak of {@code result}. */
    Method ensure(String condition) {
        return clause("@Ensure(\"#\")", resultParameter(), condition);
    }

    Method ensureOnReturn(String condition) {
        return clause("@Ensure(\"#\")", resultParameter() + ", Throwable e", "!isVoid(e) || " + condition);
    }

    String call(String target) {
        return target + name + "(" + arguments() + ")";
    }

    String arguments() {
        return String.join(", ", free());
    }

    /** Their names are no variables of the block that this text goes into. */
    String parameters() {
        Stream<String> passed = free().stream().map(variable -> draft.typeOf(variable) + " " + variable.substring(1));
        return Stream.concat(Stream.of(own), passed).filter(each -> !each.isEmpty()).collect(Collectors.joining(", "));
    }

    String declaration(boolean isInInterface) {
        StringBuilder text = new StringBuilder();
        StringBuilder head = new StringBuilder();
        annotations.forEach(annotation -> head.append(annotation).append(' '));
        String parameters = parameters();
        String kind = modifiers.contains("static") || result.isEmpty() ? "static " : isInInterface ? "default " : "";
        for (Clause clause : clauses) {
            head.append(clause.annotation.replace("#", clause.predicate)).append(' ');
            text.append(predicate(kind, clause.predicate, (parameters + clause.more).replaceFirst("^, ", ""),
                    bound(clause.condition))).append('\n');
        }
        text.append(head.isEmpty() ? "" : head.toString().strip() + "\n");
        text.append((modifiers + " " + result + " " + name).strip().replace("  ", " ") + "(" + parameters + ")");
        return text + (isAbstract ? ";" : " {\n" + text().indent(4) + "}");
    }

    /** A condition may quantify over {@code k}. */
    static String predicate(String modifiers, String name, String parameters, String condition) {
        return "@Predicate " + modifiers + "boolean " + name + "(" + parameters + ") { "
                + (condition.contains("(k, ") ? "int k = integer(); " : "") + "return " + condition + "; }";
    }

    private Method clause(String annotation, String more, String condition) {
        clauses.add(new Clause(annotation, draft.name("holds"), more, condition));
        return this;
    }

    private String resultParameter() {
        return result.isEmpty() || result.equals("void") ? "" : ", " + result + " result";
    }

    private Set<String> free() {
        String text = text() + bound(clauses.stream().map(Clause::condition).collect(Collectors.joining(" ")));
        List<String> mentions = VARIABLE.matcher(text).results().map(MatchResult::group).toList();
        Set<String> free = new LinkedHashSet<>(fixed);
        mentions.stream().filter(use -> !use.startsWith("$$") && !mentions.contains("$" + use)).forEach(free::add);
        return free;
    }
}
