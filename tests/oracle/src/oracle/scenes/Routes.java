package oracle.scenes;

import java.util.regex.Matcher;

/** The ways by which a reference travels and stays the same. */
final class Routes {
    private static final String ALL = "cast branch loop:2 each:2 identity generic returned:2 store:2 holder record "
            + "array list map optional checked atomic lambda supplier anonymous thrown filled copied switch finally";

    private Routes() {}

    /** Adds the journey to the block, and gives an expression for the value at its end. */
    static String carry(Block at, String type, String value) {
        Draft draft = at.draft;
        String temporary = draft.name("carried");
        String route = draft.choices.pick("route", ALL);
        String arrival = switch (route) {
            case "cast" -> "(" + type + ") " + at.let("any", "Object", value);
            case "branch" -> draft.flag() + " ? " + value + " : null";
            case "switch" -> "switch (" + draft.flag() + " ? 1 : 0) { case 1 -> " + value + "; default -> null; }";
            case "identity" -> draft.member("same", "static " + type + " #(" + type + " it) { return it; }")
                    + "(" + value + ")";
            case "generic" -> draft.member("itself", "static <T> T #(T it) { return it; }") + "(" + value + ")";
            case "record" -> "new " + draft.member("Pack", "record #(" + type + " value) { }") + "(" + value
                    + ").value()";
            case "optional" -> "Optional.of(" + value + ").get()";
            case "checked" -> "Objects.requireNonNull(" + value + ")";
            case "atomic" -> "new java.util.concurrent.atomic.AtomicReference<" + type + ">(" + value + ").get()";
            case "array" -> "(" + type + ") " + at.let("boxed", "Object[]", "{" + value + "}") + "[0]";
            case "copied" -> "(" + type + ") new Object[] {" + value + "}.clone()[0]";
            case "lambda" -> at.let("source", source(draft, type), "() -> " + value) + ".get()";
            case "supplier" -> at.let("source", "java.util.function.Supplier<" + type + ">", "() -> " + value)
                    + ".get()";
            case "anonymous" -> "new " + source(draft, type) + "() { public " + type + " get() { return " + value
                    + "; } }.get()";
            case "returned" -> {
                Method fetch = draft.function(type, "fetch");
                fetch.add("return " + value + ";");
                yield fetch.call("");
            }
            case "store" -> {
                Store store = Store.of(draft, type);
                at.add(store.put(value));
                yield store.get();
            }
            case "holder" -> through(at, draft.member("Holder", "static class # { " + type + " value; }"),
                    "#.value = " + value + ";", "#.value");
            case "list" -> through(at, "ArrayList<" + type + ">", "#.add(" + value + ");", "#.get(0)");
            case "map" -> through(at, "HashMap<String, " + type + ">", "#.put(\"key\", " + value + ");",
                    "#.get(\"key\")");
            case "filled" -> {
                String cells = at.let("cells", "Object[]", "new Object[1]");
                at.add("Arrays.fill(" + cells + ", " + value + ");");
                yield "(" + type + ") " + cells + "[0]";
            }
            default -> {
                at.add(type + " " + temporary + " = null;");
                assign(at, route, type, temporary, value);
                yield temporary;
            }
        };
        return at.let("moved", type, arrival);
    }

    private static void assign(Block at, String route, String type, String target, String value) {
        Draft draft = at.draft;
        String name = draft.name("round");
        String assignment = target + " = " + value + ";";
        Matcher first = Block.VARIABLE.matcher(value);
        if (route.equals("thrown")) {
            String signal = draft.member("Signal", "static class # extends RuntimeException { final " + type
                    + " value; #(" + type + " value) { this.value = value; } }");
            at.add("try { throw new " + signal + "(" + value + "); } catch (" + signal + " " + name + ") { " + target
                    + " = " + name + ".value; }");
        } else if (route.equals("finally")) {
            at.add("try { " + assignment + " } finally { " + draft.flag() + " = true; }");
        } else if (route.equals("each") && first.find() && !draft.typeOf(first.group()).contains("<")) {
            // What the value is had from is itself an element of an array.
            String from = draft.typeOf(first.group());
            String all = at.let("all", from + "[]", "{" + first.group() + "}");
            at.open("for (" + from + " " + name + " : " + all + ") {", "}").bind(first.group(), name).add(assignment);
        } else {
            at.add("for (int " + name + " = 0; " + name + " < 2; " + name + "++) " + assignment);
        }
    }

    private static String source(Draft draft, String type) {
        return draft.member("Source", "interface # { " + type + " get(); }");
    }

    private static String through(Block at, String type, String put, String get) {
        String container = at.let("container", type, "new " + type + "()");
        at.add(Part.on(put, container));
        return Part.on(get, container);
    }
}
