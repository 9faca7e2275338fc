package oracle.scenes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lines of Java that can still grow. In them, {@code $x} uses a variable that is assigned once, and {@code $$x}
 * declares it. A {@link Method} takes as parameters those that it uses and does not declare.
 */
class Block {
    static final Pattern VARIABLE = Pattern.compile("\\$+\\w+");

    /** The object whose instance method this is, and the variable that stands for it. */
    record Self(Type type, String variable) {}

    final Draft draft;
    /** Null in static code. */
    Self self;
    private final List<Supplier<String>> lines = new ArrayList<>();
    private final Map<String, String> bindings = new HashMap<>();

    Block(Draft draft) {
        this.draft = draft;
    }

    Block add(String line) {
        return line.isEmpty() ? this : add(() -> line);
    }

    /** For a line that depends on what is written later, such as a call's arguments. */
    Block add(Supplier<String> line) {
        lines.add(line);
        return this;
    }

    /** Adds a block within this one. */
    Block open(String before, String after) {
        Block inner = new Block(draft);
        inner.self = self;
        add(() -> before + "\n" + inner.text().indent(4) + after);
        return inner;
    }

    /** Declares a variable, and gives its use. */
    String let(String stem, String type, String value) {
        return let(stem, type, () -> value);
    }

    String let(String stem, String type, Supplier<String> value) {
        String variable = draft.variable(stem, type);
        add(() -> type + " $" + variable + " = " + value.get() + ";");
        return variable;
    }

    /** Within this block, the variable stands for the expression. */
    Block bind(String variable, String expression) {
        bindings.put(variable, expression);
        return this;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(line.get()).append('\n'));
        return bound(text.toString());
    }

    String bound(String text) {
        return bindings.isEmpty() ? text : VARIABLE.matcher(text)
                .replaceAll(use -> Matcher.quoteReplacement(bindings.getOrDefault(use.group(), use.group())));
    }
}
