package oracle.scenes;

import java.util.regex.MatchResult;

/** The ways by which control reaches a piece of code. Each adds its call to a block, and gives the place reached. */
final class Detours {
    /** Those that a verifier can follow. */
    static final String NEAR = "private:4 finally loop branch locked";
    static final String ALL = NEAR + " static:3 hidden:2 method:2 recursive lambda:2 runnable reference bound "
            + "anonymous local override default constructor handler forEach toString hashCode initialiser";

    private Detours() {}

    static Block take(Block at, String purpose, String options) {
        Draft draft = at.draft;
        String detour = draft.choices.pick(purpose, options);
        String name = draft.name("turn");
        return switch (detour) {
            case "none" -> at;
            case "finally" -> at.open("try { " + draft.flag() + " = true; } finally {", "}");
            case "loop" -> at.open("for (int " + name + " = 0; " + name + " < 1; " + name + "++) {", "}");
            case "branch" -> at.open("if (" + draft.flag() + ") {", "}");
            case "locked" -> at.open("synchronized (\"lock\") {", "}");
            case "handler" -> at.open("try { throw new IllegalStateException(); } catch (IllegalStateException " + name
                    + ") {", "}");
            case "private", "method", "static", "hidden" -> helper(at, detour);
            case "recursive" -> recursion(at);
            case "lambda" -> run(at, task(draft), "() -> {", "};");
            case "runnable" -> run(at, "Runnable", "() -> {", "};");
            case "anonymous" -> run(at, task(draft), "new " + task(draft) + "() { public void run() {", "} };");
            case "local" -> at.open("class " + name + " { void run() {", "} }\nnew " + name + "().run();");
            case "forEach" -> at.open("List.of(1).forEach(" + name + " -> {", "});");
            case "toString" -> at.open("String.valueOf(new Object() { public String toString() {",
                    "return \"\"; } });");
            case "hashCode" -> at.open("new HashSet<Object>().add(new Object() { public int hashCode() {",
                    "return 0; } });");
            case "reference", "bound", "override", "default" -> dispatch(at, detour);
            case "constructor" -> {
                Method constructor = draft.type("static class", "Action").constructor();
                at.add(() -> constructor.call("new ") + ";");
                yield constructor;
            }
            case "initialiser" -> initialiser(at);
            default -> throw new IllegalArgumentException(detour);
        };
    }

    static String task(Draft draft) {
        return draft.member("Task", "interface # { void run(); }");
    }

    private static Block run(Block at, String type, String before, String after) {
        String task = at.draft.name("task");
        return at.open(type + " " + task + " = " + before, after + "\n" + task + ".run();");
    }

    private static Method helper(Block at, String kind) {
        String access = kind.equals("private") || kind.equals("hidden") ? "private " : "";
        Block.Self self = kind.equals("private") || kind.equals("method") ? at.self : null;
        Method helper = self == null ? at.draft.top.method(access + "static", "void", "help")
                : self.type().method(access, "void", "help").on(self.type(), self.variable());
        // A callee with a loop is not inlined.
        helper.add(at.draft.choices.chance("looping", 40) ? "for (int wait = 0; wait < 2; wait++) { }" : "");
        at.add(() -> helper.call(self == null ? "" : self.variable() + ".") + ";");
        return helper;
    }

    private static Block recursion(Block at) {
        Method outer = at.draft.function("void", "descend");
        String depth = at.draft.variable("depth", "int");
        Method inner = new Method(at.draft, "", "", outer.name).taking(depth);
        outer.taking(depth).add(() -> "if (" + depth + " > 0) {\n    " + withDepth(inner, depth, depth + " - 1")
                + "\n} else {\n" + inner.text().indent(4) + "}");
        at.add(() -> withDepth(inner, depth, "1"));
        return inner;
    }

    private static String withDepth(Method recursive, String depth, String value) {
        return recursive.name + "(" + value + recursive.arguments().substring(depth.length()) + ");";
    }

    private static Method dispatch(Block at, String kind) {
        Draft draft = at.draft;
        Type parent = draft.type(kind.equals("override") ? "static class" : "interface", "Job");
        Method target;
        String made;
        if (kind.equals("reference") || kind.equals("bound")) {
            Block.Self self = kind.equals("bound") ? at.self : null;
            target = self == null ? draft.function("void", "work")
                    : self.type().method("private", "void", "work").on(self.type(), self.variable());
            made = "((" + parent.name + ") " + (self == null ? draft.top.name : self.variable()) + "::" + target.name
                    + ")";
            parent.members.add(() -> "void run(" + target.parameters() + ");");
        } else {
            Type child = draft.type("static class", "Worker");
            made = "((" + parent.name + ") new " + child.name + "())";
            if (kind.equals("override")) {
                target = child.extending(parent.name).named("", "void", "run");
                parent.members.add(() -> "void run(" + target.parameters() + ") { }");
            } else {
                child.implementing(parent.name);
                target = parent.named("default", "void", "run");
            }
        }
        at.add(() -> made + ".run(" + target.arguments() + ");");
        return target;
    }

    /** The variables get there through static fields. What the code throws is caught, as initialisers do not fail. */
    private static Block initialiser(Block at) {
        Draft draft = at.draft;
        Method carrier = new Method(draft, "", "", "");
        Block code = carrier.open("try {", "} catch (RuntimeException ignored) { }");
        String prefix = draft.name("passed") + "_";
        Type lazy = draft.type("static class", "Lazy");
        String trigger = Initialisers.place(draft, lazy, () -> each(carrier, "% # = " + prefix + "#; ") + "\n"
                + carrier.text());
        draft.top.members.add(() -> each(carrier, "static % " + prefix + "#; "));
        at.add(() -> each(carrier, prefix + "# = $#; ") + trigger);
        return code;
    }

    /** The template once for each variable that the carrier needs: {@code %} is its type and {@code #} its name. */
    private static String each(Method carrier, String template) {
        return String.join("", Block.VARIABLE.matcher(carrier.arguments()).results().map(MatchResult::group)
                .map(use -> template.replace("%", carrier.draft.typeOf(use)).replace("#", use.substring(1))).toList());
    }
}
