package oracle.scenes;

import java.util.List;

/** A method counts on what an initialiser leaves in a private static field, which may be read early or changed. */
record Tables(Draft draft) {
    /**
     * In all but the type and the value, {@code #} stands for the field or for an alias of it.
     *
     * @param filling what a static block does after the field has its value
     * @param write a statement that makes the fact false
     */
    private record Table(String type, String value, String filling, String fact, String write) {}

    private static final List<Table> ALL = List.of(
            new Table("int[]", "{1, 2, 3}", "", "#[1] == 2", "#[1] = 0;"),
            new Table("int[]", "new int[4]", "for (int i = 0; i < 4; i++) #[i] = i * i;", "#[3] == 9", "#[3]++;"),
            new Table("int[]", "new int[3]", "Arrays.fill(#, 7);", "#[0] == 7", "Arrays.fill(#, 0);"),
            new Table("int[]", "{2, 1}", "", "#[0] == 2", "Arrays.sort(#);"),
            new Table("long[]", "new long[2]", "#[1] = 5;", "#[1] == 5", "System.arraycopy(new long[2], 0, #, 0, 2);"),
            new Table("String[]", "{\"a\", \"bc\"}", "", "#[1] != null", "Arrays.asList(#).set(1, null);"),
            new Table("int[][]", "{{1}, {2, 3}}", "", "#[1][1] == 3", "#[1][1] = 0;"),
            new Table("int[][]", "new int[2][2]", "#[1][0] = 4;", "#[1][0] == 4", "#.clone()[1][0] = 0;"),
            new Table("int[][]", "{{1}, {2, 3}}", "", "#[1].length == 2", "#[1] = #[0];"),
            new Table("int", "0", "# = 3;", "# == 3", "#--;"),
            new Table("Object", "null", "", "# == null", "# = \"set\";"));

    void write() {
        Choices choices = draft.choices;
        Table table = choices.among("table", ALL);
        boolean isArray = table.type.endsWith("[]");
        Type home = draft.type("static class", "Lookup");
        String field = home.name + ".table";
        Type place = choices.chance("readerElsewhere", 30) ? draft.type("static class", "Reader") : home;
        Method reader = place.method("static", "boolean", "isReady");
        String fact = (isArray ? field + " != null && " : "") + Part.on(table.fact, field);
        if (choices.chance("asserted", 30)) {
            reader.add("boolean seen = " + fact + ";").add("assertion(seen);").add("return seen;");
        } else {
            reader.annotate("@Return").ensure("result").add("return " + fact + ";");
        }
        String call = reader.call(place.name + ".");
        String moment = choices.pick("moment", "never:3 after:2 !before !between:2");
        early(home, call, moment.equals("before"));
        home.add("private static " + (isArray && !choices.chance("notFinal", 30) ? "final " : "") + table.type
                + " table = " + table.value + ";");
        early(home, call, moment.equals("between"));
        String filling = Part.on(table.filling, field);
        home.add(choices.chance("helper", 30) ? "static { fill(); }\nprivate static void fill() { " + filling + " }"
                : "static { " + filling + " }");
        early(home, call, moment.equals("after"));
        String use = choices.pick("use", "none:2 read:2 !write:4 !writeInInitialiser:2");
        if (!use.equals("none")) {
            Block at = use.equals("writeInInitialiser") ? home.members.open("static {", "}") : user();
            Block reached = Detours.take(at, "changer", "none:20 " + Detours.ALL);
            String alias = isArray && choices.chance("routed", 60)
                    ? "(" + Routes.carry(reached, table.type, field) + ")" : field;
            reached.add(use.equals("read")
                    ? "boolean " + draft.name("looked") + " = " + Part.on(table.fact, alias) + ";"
                    : Part.on(table.write, alias));
        }
        draft.drive(() -> call);
    }

    private Block user() {
        Method user = draft.function("void", "use");
        draft.drive(() -> user.call(""));
        return user;
    }

    private void early(Type type, String call, boolean isTaken) {
        if (isTaken) {
            Detours.take(type.members.open("static {", "}"), "detour", "none:20 " + Detours.ALL).add(call + ";");
        }
    }
}
