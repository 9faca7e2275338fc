package oracle.scenes;

import java.util.List;

/** Calls that reach other code than the implementation that was written: a bridge, or a method of {@code Object}. */
record Interfaces(Draft draft) {
    private record Value(String type, String expression) {}

    /** {@code call} is on {@code #}, {@code fact} is about {@code result}, and {@code value} makes it true. */
    private record Redeclared(String result, String name, String call, String fact, String value) {}

    private static final List<Value> VALUES = List.of(
            new Value("String", "\"a\""), new Value("Integer", "7"), new Value("int[]", "new int[1]"),
            new Value("StringBuilder", "new StringBuilder()"));
    private static final List<Redeclared> REDECLARED = List.of(
            new Redeclared("String", "toString", "#.toString()", "result != null && result.length() <= 3", "\"op\""),
            new Redeclared("int", "hashCode", "#.hashCode()", "result == 7", "7"),
            new Redeclared("boolean", "equals", "#.equals(null)", "result", "true"));

    /** A generic interface promises to return, and a call may give it an argument of the wrong class. */
    void writeBridge() {
        Choices choices = draft.choices;
        Value expected = choices.among("typeArgument", VALUES);
        Type parent = draft.type("interface", "Sink");
        parent.suffix = "<T>";
        boolean hasResult = choices.chance("result", 40);
        parent.add(hasResult ? "@Predicate default boolean one(T x, int result) { return result == 1; }" : "")
                .add("@Return " + (hasResult ? "@Ensure(\"one\") " : "") + "int apply(T x);");
        String type = parent.name + "<" + expected.type + ">";
        String made = new Implementations(draft, type, "int", expected.type, "")
                .make(choices.pick("shape", Implementations.SHAPES), method -> method.add("return 1;"));
        Method client = draft.function("void", "put").annotate("@Return");
        String sink = client.let("sink", type, made);
        String value = choices.risk("wrongClass", 80) ? "new Object()" : expected.expression;
        client.add(switch (choices.pick("call", "raw:3 widened wildcard generic forged")) {
            case "widened" -> "((" + parent.name + "<Object>) (Object) " + sink + ").apply(" + value + ");";
            case "wildcard" -> "((" + parent.name + "<? super Object>) (" + parent.name + "<?>) " + sink + ").apply("
                    + value + ");";
            case "generic" -> draft.member("feed", "@Return static <T> void #(" + parent.name
                    + "<T> sink, Object it) { if (sink != null) sink.apply((T) it); }")
                    + "(" + sink + ", " + value + ");";
            case "forged" -> draft.member("pass", "@Return static <T> void #(" + parent.name
                    + "<T> sink, T it) { if (sink != null) sink.apply(it); }") + "((" + parent.name + ") " + sink + ", "
                    + value + ");";
            default -> "((" + parent.name + ") " + sink + ").apply(" + value + ");";
        });
        draft.drive(() -> client.call(""));
    }

    /** An interface gives a contract to a method of {@code Object}, which not every implementation overrides. */
    void writeObjectMethod() {
        Choices choices = draft.choices;
        Redeclared method = choices.among("method", REDECLARED);
        Type parent = draft.type("interface", "Named");
        Method declared = parent.named("", method.result, method.name).withoutBody().annotate("@Return");
        boolean isEquals = method.name.equals("equals");
        (isEquals ? declared.takingAs("other", "Object") : declared).ensure(method.fact);
        Type functional = choices.chance("inherited", 30) ? draft.type("interface", "Operation").extending(parent.name)
                : parent;
        functional.add("int apply(int x);");
        String override = choices.risk("forgotten", 30) ? "" : "public " + method.result + " " + method.name
                + (isEquals ? "(Object other)" : "()") + " { return " + method.value + "; }";
        String shape = choices.pick("shape", "class:2 override inherited default record !lambda:3 !reference:2 !bound");
        String made = new Implementations(draft, functional.name, "int", "int", override)
                .make(shape, apply -> apply.add("return x;"));
        Method client = draft.function(method.result, "ask").annotate("@Return").ensure(method.fact);
        String named = (choices.chance("passed", 40) ? draft.driver : client).let("named", functional.name, made);
        client.add("return " + named + " == null ? " + method.value + " : " + Part.on(method.call, named) + ";");
        draft.drive(() -> client.call(""));
    }
}
