package oracle.programs;

import static oracle.programs.Node.of;
import static oracle.programs.Scope.Feature.*;
import static oracle.programs.Scope.option;
import static oracle.programs.Scope.when;

import java.util.List;
import java.util.stream.Collectors;
import oracle.run.Primitives;

/** Random expressions. Each is an operand: it needs no parentheses around it. */
record Expressions(Scope scope) {
    Node any(String type, int depth) {
        if (depth <= 0) {
            return scope.chance(75) && !scope.named(type).isEmpty() ? of(type, scope.pick(scope.named(type)))
                    : fresh(type, 0);
        }
        int next = depth - 1;
        List<Scope.Callee> callees = scope.callees().stream().filter(callee -> callee.type().equals(type)).toList();
        boolean isPrimitive = Primitives.TYPES.contains(type);
        return scope.choose(
                option(isPrimitive ? 3 : 16, () -> any(type, 0)),
                option(6, () -> place(type, next).as(type)),
                option(when(isPrimitive, 14), () -> type.equals("boolean") ? condition(next) : number(type, next)),
                option(when(!isPrimitive, 5), () -> reference(type, next)),
                option(1, () -> of(type, "(# ? # : #)", any("boolean", next), any(type, next), any(type, next))),
                option(1, () -> of(type, "(#)", assignment(type, next))),
                option(scope.with(SWITCHES, 1),
                        () -> of(type, "(switch (#) {\ncase 0, 2 -> #;\ncase 1 -> #;\ndefault -> #;\n})",
                        any("int", next), any(type, 0), any(type, next), any(type, 0))),
                option(when(!callees.isEmpty(), 6), () -> call(scope.pick(callees), next)),
                option(when(type.equals("int"), scope.with(CALLS, 6)), () -> method(next)),
                option(when(type.equals("Cell"), scope.with(OBJECTS, scope.with(FACTORIES, 14))), () -> factory(next)));
    }

    /** A literal or a new object. */
    Node fresh(String type, int depth) {
        if (Primitives.TYPES.contains(type)) {
            return of(type, Primitives.literal(Primitives.any(type, scope.random())));
        }
        if (scope.chance(8)) {
            return of(type, "((" + type + ") null)");
        }
        Node length = depth > 0 && scope.chance(40) ? of(Node.FIXED, "# % 5", any("int", depth - 1))
                : of(Node.FIXED, "3");
        return switch (type) {
            case "Cell" -> of(type, "((Cell) new " + scope.word("Cell SubCell") + "())");
            case "Object" -> of(type, "((Object) new " + scope.word("Cell() SubCell() Object() int[1] Cell[1]") + ")");
            case "Object[]" -> of(type, "((Object[]) new " + scope.word("Object Cell SubCell Marked") + "[#])", length);
            case "int[][]" -> of(type, "(new int[#][" + scope.pick(List.of("3", "3", "2", "-1", "")) + "])", length);
            default -> of(type, "(new " + type.replace("[]", "[#])"), length);
        };
    }

    /** Something that can be assigned. */
    Node place(String type, int depth) {
        String stem = Scope.stem(type);
        boolean isPrimitive = Primitives.TYPES.contains(type);
        int asElement = isPrimitive ? when(scope.primitives().contains(type), scope.with(ARRAYS, 6))
                : type.equals("int[]") ? scope.with(GRIDS, 8)
                : when(type.equals("Object"), scope.with(OBJECT_ARRAYS, 12));
        return scope.choose(
                option(when(!scope.named(type).isEmpty(), 5), () -> of(Node.FIXED, scope.pick(scope.named(type)))),
                option(1, () -> of(Node.FIXED, stem + "Static")),
                option(scope.with(OBJECTS, isPrimitive ? 6 : 2),
                        () -> of(Node.FIXED, "#." + stem + "Field", any("Cell", depth))),
                option(when(type.equals("int"), scope.with(OBJECTS, 1)), () -> of(Node.FIXED,
                        scope.chance(70) ? "#.hidden" : "((SubCell) #).hidden", any("Cell", depth))),
                option(asElement, () -> of(Node.FIXED, "#[#]", any(type + "[]", depth), index(depth))));
    }

    Node index(int depth) {
        return scope.choose(
                option(5, () -> of("int", scope.word("0 0 1 1 2"))),
                option(3, () -> of("int", "(# % 3)", any("int", depth))),
                option(1, () -> any("int", depth)));
    }

    /** Without parentheses, so that it can be a statement. */
    Node assignment(String type, int depth) {
        Node place = place(type, depth);
        if (!Primitives.TYPES.contains(type) || scope.chance(55)) {
            return of(Node.FIXED, "# = #", place, any(type, depth));
        }
        if (type.equals("boolean")) {
            return of(Node.FIXED, "# " + scope.word("& | ^") + "= #", place, any(type, depth));
        }
        if (scope.chance(35)) {
            return of(Node.FIXED, scope.word("#++ #-- ++# --#"), place);
        }
        String other = numeric();
        String operator = operator(isFloating(other) ? other : type);
        Node compound = of(Node.FIXED, "# " + operator + "= #", place, any(other, depth));
        return operator.equals("%") && (isFloating(type) || isFloating(other)) ? compound.inexact() : compound;
    }

    private String numeric() {
        return scope.pick(scope.primitives().stream().filter(type -> !type.equals("boolean")).toList());
    }

    private static boolean isFloating(String type) {
        return type.equals("float") || type.equals("double");
    }

    private String operator(String type) {
        return isFloating(type) ? scope.word("+ + + + - - - - * * / %")
                : scope.chance(scope.with(BITS, 50)) ? scope.word("& | ^ << >> >>>") : scope.word("+ + - - * / %");
    }

    private Node number(String type, int depth) {
        String open = List.of("byte", "short", "char").contains(type) ? "((" + type + ") (" : "(";
        String close = open.length() > 1 ? "))" : ")";
        boolean isInt = type.equals("int");
        return scope.choose(
                option(10, () -> {
                    String operator = operator(type);
                    String right = operator.matches("[<>]+") && scope.chance(50) ? "int" : type;
                    Node node = of(type, open + "# " + operator + " #" + close, any(type, depth), any(right, depth));
                    return operator.equals("%") && isFloating(type) ? node.inexact() : node;
                }),
                option(1, () -> of(type, open + (isFloating(type) ? "-" : scope.word("- ~")) + "#" + close,
                        any(type, depth))),
                option(when(scope.primitives().size() > 1, 5),
                        () -> of(type, "((" + type + ") #)", any(numeric(), depth))),
                option(when(isInt, scope.with(ARRAYS, 1)), () -> of(type, "#.length", any(array(), depth))),
                option(when(isInt, scope.with(CALLS, 1)),
                        () -> of(type, "Math." + scope.word("min max") + "(#, Math.abs(#))",
                        any(type, depth), any(type, depth))));
    }

    String array() {
        return scope.pick(scope.primitives()) + "[]";
    }

    private Node condition(int depth) {
        return scope.choose(
                option(8, () -> of("boolean", "(# " + scope.word("< <= > >= == !=") + " #)",
                        any(numeric(), depth), any(numeric(), depth))),
                option(3, () -> of("boolean", "(# " + scope.word("&& || && || & | ^ ==") + " #)",
                        any("boolean", depth), any("boolean", depth))),
                option(1, () -> of("boolean", "(!#)", any("boolean", depth))),
                option(scope.with(OBJECTS, 2), () -> of("boolean", "(# " + scope.word("== !=") + " #)",
                        any("Cell", depth), any(scope.word("Cell Object"), depth))),
                option(scope.with(OBJECTS, 2) + scope.with(OBJECT_ARRAYS, 2), () -> of("boolean",
                        "(# instanceof " + scope.pick(Program.TESTED_TYPES) + ")", any("Object", depth))));
    }

    private Node reference(String type, int depth) {
        return scope.choose(
                option(4, () -> fresh(type, depth + 1)),
                option(when(type.equals("Object"), 6), () -> of(type, "((Object) #)",
                        any(scope.word("Cell Cell int[] Object[]"), depth))),
                option(when(Program.TESTED_TYPES.contains(type), scope.with(OBJECTS, 1)),
                        () -> of(type, "((" + type + ") #)", any("Object", depth))),
                option(when(type.endsWith("[]"), scope.with(CALLS, 2)), () -> of(type, "#.clone()", any(type, depth))));
    }

    private Node call(Scope.Callee callee, int depth) {
        String holes = callee.parameters().stream().map(parameter -> "#").collect(Collectors.joining(", "));
        return of(callee.type(), callee.name() + "(" + holes + ")",
                callee.parameters().stream().map(parameter -> any(parameter.type(), depth)).toArray(Node[]::new));
    }

    /** A call whose contract says that its result is new, and little else. */
    Node factory(int depth) {
        return of("Cell", scope.word("publish append prepend") + "(#)", any("Cell", depth)).inexact();
    }

    /** A virtual call, or one of a method that has a contract. */
    private Node method(int depth) {
        return scope.choose(
                option(3, () -> of("int", "((Cell) new " + scope.word("Cell SubCell") + "()).step(#)",
                        any("int", depth))),
                option(1, () -> of("int", "((Marked) new SubCell()).mark(#)", any("int", depth))),
                option(2, () -> of("int", "halve(#)", any("int", depth))),
                option(scope.with(OBJECTS, 3), () -> of("int", "deposit(#, #)", any("Cell", depth), any("int", depth))),
                option(scope.with(OPEN_CALLS, 8),
                        () -> of("int", "#.step(#)", any("Cell", depth), any("int", depth)).inexact()));
    }
}
