package oracle.programs;

import static oracle.programs.Node.STATEMENT;
import static oracle.programs.Scope.Feature.*;
import static oracle.programs.Scope.option;
import static oracle.programs.Scope.when;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Random statements. Every jump stands under an {@code if}, so that the compiler takes all code as reachable. */
final class Statements {
    /** Subclasses come before their superclasses. */
    private static final List<String> CAUGHT = List.of(
            "Refusal", "ArithmeticException | ArrayStoreException", "NullPointerException",
            "ClassCastException | NegativeArraySizeException", "ArrayIndexOutOfBoundsException", "Failure",
            "IndexOutOfBoundsException", "RuntimeException", "Throwable");

    private final Scope scope;
    private final Expressions expressions;
    private final String resultType;
    private final List<String> jumps = new ArrayList<>();
    private int names;

    Statements(Scope scope, String resultType) {
        this.scope = scope;
        this.resultType = resultType;
        expressions = new Expressions(scope);
    }

    private static Node of(String template, Node... parts) {
        return Node.of(STATEMENT, template, parts);
    }

    Node block(int longest, int depth) {
        int length = 1 + scope.random().nextInt(longest);
        return of("#".repeat(length), Stream.generate(() -> any(depth)).limit(length).toArray(Node[]::new));
    }

    private Node condition() {
        return expressions.any("boolean", 2);
    }

    private Node any(int depth) {
        int next = depth - 1;
        int nested = when(depth > 0, 1);
        return scope.choose(
                option(10, () -> of("#;\n", expressions.assignment(scope.pick(scope.primitives()), depth > 0 ? 2 : 1))),
                option(3, () -> of("#;\n", expressions.assignment(scope.pick(scope.variables()).type(), 1))),
                option(scope.with(OBJECT_ARRAYS, 3), () -> of("#;\n", expressions.assignment("Object", 1))),
                option(scope.with(OBJECTS, scope.with(FACTORIES, 5)),
                        () -> of("# = #;\n", expressions.place("Cell", 0), expressions.factory(0))),
                option(1, () -> of("if (#) return #;\n", condition(), expressions.any(resultType, 1))),
                option(scope.with(EXCEPTIONS, 2), () -> of("if (#) throw "
                        + scope.pick(List.of("new Failure()", "new Refusal()", "new Error()", "null")) + ";\n",
                        condition())),
                option(when(!jumps.isEmpty(), 3), () -> of("if (#) " + scope.pick(jumps) + ";\n", condition())),
                option(scope.with(ARRAYS, scope.with(CALLS, 2)), this::arrayCopy),
                option(nested * 3, () -> of("if (#) {\n#} else {\n#}\n", condition(), block(2, next), block(1, next))),
                option(nested * scope.with(OBJECTS, scope.with(EXCEPTIONS, 1)),
                        () -> of("synchronized (#) {\n#}\n", expressions.any("Cell", 0), block(2, next))),
                option(nested * scope.with(SWITCHES, 4), () -> switchStatement(next)),
                option(nested * scope.with(EXCEPTIONS, 12), () -> tryStatement(next)),
                option(nested * scope.with(LOOPS, 16), () -> loop(next)));
    }

    private Node arrayCopy() {
        String type = expressions.array();
        return of("System.arraycopy(#, #, #, #, #);\n", expressions.any(type, 0), expressions.index(0),
                expressions.any(type, 0), expressions.index(0), expressions.index(0));
    }

    /** A block from which the given jumps are possible too. */
    private Node within(int depth, String... more) {
        jumps.addAll(List.of(more));
        Node block = block(2, depth);
        jumps.subList(jumps.size() - more.length, jumps.size()).clear();
        return block;
    }

    private Node switchStatement(int depth) {
        String label = "label" + ++names;
        StringBuilder template = new StringBuilder(label + ": switch (#) {\n");
        List<Node> parts = new ArrayList<>(List.of(expressions.index(1)));
        for (String key : scope.word("0,1,2 -1,1,default,2 1,1000,0,default -2147483648,2,default").split(",")) {
            template.append(key.equals("default") ? key : "case " + key)
                    .append(scope.chance(60) ? ":\n#break;\n" : ":\n#");
            parts.add(within(scope.chance(20) ? depth : 0, "break " + label));
        }
        return of(template + "}\n", parts.toArray(Node[]::new));
    }

    private Node tryStatement(int depth) {
        StringBuilder template = new StringBuilder("try {\n#}");
        List<Node> parts = new ArrayList<>(List.of(block(3, depth)));
        for (String caught : CAUGHT) {
            if (scope.chance(caught.equals("RuntimeException") ? 50 : 14)) {
                String name = "caught" + ++names;
                template.append(" catch (" + caught + " " + name + ") {\n#");
                parts.add(block(1, scope.chance(30) ? depth : 0));
                template.append(scope.chance(20) ? "if (true) throw " + name + ";\n}" : "}");
            }
        }
        if (parts.size() == 1 || scope.chance(30)) {
            template.append(" finally {\n#}");
            parts.add(block(1, scope.chance(20) ? depth : 0));
        }
        return of(template + "\n", parts.toArray(Node[]::new));
    }

    /** The counter is an ordinary variable, which the body may assign and later code may read. */
    private Node loop(int depth) {
        String label = "label" + ++names;
        String counter = scope.pick(scope.named("int"));
        Node body = within(depth, "break " + label, "continue " + label);
        Node limit = scope.chance(50) ? expressions.any("int", 0) : Node.of("int", scope.word("1 2 3"));
        String head = label + ": for (@ = #; @ ".replace("@", counter);
        return scope.choose(
                option(4, () -> of(head + (scope.word("< <= !=") + " #; @++) {\n#}\n").replace("@", counter),
                        expressions.index(0), limit, body)),
                option(2, () -> of(head + (scope.word("> >=") + " #; @--) {\n#}\n").replace("@", counter),
                        limit, expressions.index(0), body)),
                option(1, () -> of(head + "< #; @ += 2) {\n#}\n".replace("@", counter), expressions.index(0), limit,
                        body)),
                // The counter wraps around, unless the limit stops it.
                option(2, () -> of(head + (scope.word("< <=") + " #; " + scope.word("@++ @+=2")
                        + ") {\nif (@ < 0) break;\n#}\n").replace("@", counter), Node.of("int", "2147483644"),
                        Node.of("int", scope.word("2147483646 2147483647")), body)),
                option(1, () -> of(label + ": do {\n#} while (++" + counter + " % 3 != 0);\n", body)),
                option(scope.with(ARRAYS, 3),
                        () -> of(label + ": for (int each" + label + " : #) {\n" + counter + " += each"
                        + label + ";\n#}\n", expressions.any("int[]", 0), body))).inexact();
    }
}
