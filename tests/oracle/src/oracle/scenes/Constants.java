package oracle.scenes;

import java.util.List;

/** A method counts on the value of a static final field, and an initialiser may call it before that is set. */
record Constants(Draft draft) {
    /** In {@code fact}, {@code #} stands for the field. No value is one that the compiler inlines. */
    private record Constant(String type, String value, String fact) {}

    private static final List<Constant> ALL = List.of(
            new Constant("int[]", "new int[4]", "# != null"),
            new Constant("int[]", "{1, 2}", "# != null && #.length == 2"),
            new Constant("Object", "new Object()", "# != null"),
            new Constant("ArrayList<String>", "new ArrayList<>()", "# != null"),
            new Constant("Object", "\"text\"", "# instanceof String"),
            new Constant("Integer", "7", "# != null"),
            new Constant("int", "Math.max(3, 4)", "# == 4"));

    void write() {
        Choices choices = draft.choices;
        Constant constant = choices.among("constant", ALL);
        Type table = draft.type("static class", "Table");
        Type home = choices.chance("readerElsewhere", 40) ? draft.type("static class", "Reader") : table;
        String fact = Part.on(constant.fact, table.name + ".VALUE");
        Method reader = home.method("static", "boolean", "isReady");
        if (choices.chance("asserted", 30)) {
            reader.add("boolean seen = " + fact + ";").add("assertion(seen);").add("return seen;");
        } else {
            reader.annotate("@Return").ensure("result").add("return " + fact + ";");
        }
        String call = reader.call(home.name + ".");
        String moment = choices.pick("moment", "never after:2 !before:4 !parent !cycle:2");
        boolean isInBlock = choices.chance("setInBlock", 25);
        if (moment.equals("before")) {
            early(table, call);
        } else if (moment.equals("parent")) {
            Type parent = draft.type("static class", "Parent");
            table.extending(parent.name);
            early(parent, call);
        } else if (moment.equals("cycle")) {
            Type other = draft.type("static class", "Other").add("static int uses;");
            table.add("static final int USES = " + other.name + ".uses;");
            early(other, call);
        }
        table.add("static final " + constant.type + " VALUE" + (isInBlock && !constant.value.startsWith("{")
                ? ";\nstatic { VALUE = " + constant.value + "; }" : " = " + constant.value + ";"));
        if (moment.equals("after")) {
            early(table, call);
        }
        draft.drive(() -> call);
    }

    /** Makes the class's initialiser reach the call. */
    private void early(Type type, String call) {
        Detours.take(type.members.open("static {", "}"), "detour", "none:20 " + Detours.ALL).add(call + ";");
    }
}
