package oracle.scenes;

import java.util.function.Supplier;

/** Where a class initialiser's code stands, and what makes the JVM run it. */
final class Initialisers {
    private Initialisers() {}

    /** Makes the statements run when {@code lazy} is initialised, and gives a statement that has it initialised. */
    static String place(Draft draft, Type lazy, Supplier<String> statements) {
        Supplier<String> body = () -> "\n" + statements.get().indent(4);
        switch (draft.choices.pick("place", "block:3 field superclass interface enum")) {
            case "field" -> lazy.members.add(
                    () -> "static int ready = start();\nstatic int start() {" + body.get() + "    return 1;\n}");
            case "superclass" -> {
                Type parent = draft.type("static class", "Parent");
                parent.members.add(() -> "static {" + body.get() + "}");
                lazy.extending(parent.name);
            }
            case "interface" -> {
                Type parent = draft.type("interface", "Trait").add("default void use() { }");
                parent.members.add(
                        () -> "int READY = start();\nstatic int start() {" + body.get() + "    return 1;\n}");
                lazy.implementing(parent.name);
            }
            case "enum" -> {
                Type constants = draft.type("enum", "Mode");
                constants.members.add(() -> "ONLY;\n" + constants.name + "() {" + body.get() + "}");
                lazy.add("static final Object MODE = " + constants.name + ".ONLY;");
            }
            default -> lazy.members.add(() -> "static {" + body.get() + "}");
        }
        return trigger(draft, lazy);
    }

    private static String trigger(Draft draft, Type lazy) {
        String local = draft.name("touched");
        switch (draft.choices.pick("trigger", "call:3 new read write specified subclass !reference")) {
            case "new":
                return "new " + lazy.name + "();";
            case "read":
                lazy.add("static int uses;");
                return "int " + local + " = " + lazy.name + ".uses;";
            case "write":
                lazy.add("static int uses;");
                return lazy.name + ".uses = 1;";
            case "specified":
                lazy.add("@Pure @Return static int one() { return 1; }");
                return lazy.name + ".one();";
            case "subclass":
                return "new " + draft.type("static class", "Heir").extending(lazy.name).name + "();";
            case "reference":
                lazy.add("static void touch() { }");
                String quiet = draft.member("Quiet", "interface # { @Modifies({}) void run(); }");
                return "((" + quiet + ") " + lazy.name + "::touch).run();";
            default:
                lazy.add("static void touch() { }");
                return lazy.name + ".touch();";
        }
    }
}
