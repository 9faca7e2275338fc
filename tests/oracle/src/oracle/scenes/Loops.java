package oracle.scenes;

import java.util.List;

/** A loop over a sequence, with invariants and a quantified result, and at most one slip in it. */
record Loops(Draft draft) {
    /** {@code element} is the one at {@code #}. */
    private record Sequence(String type, String length, String element, List<String> inputs) {}

    /**
     * In {@code fact}, {@code @} is the accumulator, {@code E} the element at {@code k}, {@code IN} says that {@code k}
     * has been seen and {@code N} is how many have. In {@code step}, {@code E} is the present element.
     */
    private record Task(String type, String start, String step, String fact) {}

    private static final List<Sequence> SEQUENCES = List.of(
            new Sequence("int[]", "s.length", "s[#]",
                    List.of("new int[0]", "new int[] {3, 99, 0}", "new int[] {0, 5}", "new int[] {1, 2, 120}")),
            new Sequence("String", "s.length()", "s.charAt(#)", List.of("\"\"", "\"az\\0\"", "\"\\0a\"", "\"abx\"")),
            new Sequence("StringBuilder", "s.length()", "s.charAt(#)",
                    List.of("new StringBuilder()", "new StringBuilder(\"\\0z\")", "new StringBuilder(\"ab\\0\")")),
            new Sequence("ArrayList<String>", "s.size()", "((Object) s.get(#) == null ? 0 : 1)",
                    List.of("new ArrayList<>()", "new ArrayList<>(Arrays.asList(\"a\", null))",
                            "new ArrayList<>(Arrays.asList(null, \"a\"))")));
    private static final List<Task> TASKS = List.of(
            new Task("int", "0", "if (E > 0) @++;", "0 <= @ && @ <= N"),
            new Task("int", "0", "@ += 1;", "@ == N"),
            new Task("int", "0", "if (E > @) @ = E;", "forall(k, !(IN) || E <= @)"),
            new Task("boolean", "true", "if (E <= 0) @ = false;", "(!@ || forall(k, !(IN) || E > 0))"),
            new Task("boolean", "false", "@ |= E == 0;", "(@ || forall(k, !(IN) || E != 0))"),
            new Task("int", "-1", "if (E == 0) @ = i;", "(@ >= 0 || !exists(k, IN && E == 0))"));

    void write() {
        Choices choices = draft.choices;
        Sequence sequence = choices.among("sequence", SEQUENCES);
        Task task = choices.among("task", TASKS);
        String form = choices.pick("form", "for:3 while do down:2");
        String slip = choices.pick("slip",
                "none:3 !start !bound !stride !break !skip !reset !handler !rewrite:2 !nested");
        boolean isDown = form.equals("down");
        String length = sequence.length;
        Method method = draft.function(task.type, "scan").takingAs("s", sequence.type).require("s != null");
        method.ensureOnReturn(fact(task, sequence, "result", "0 <= k && k < " + length, length));
        if (choices.chance("returns", 50)) {
            method.annotate("@Return");
        }
        String first = isDown ? length + " - 1" : slip.equals("start") ? "1" : "0";
        String goesOn = isDown ? (slip.equals("bound") ? "i > 0" : "i >= 0")
                : "i < " + length + (slip.equals("bound") ? " - 1" : "");
        String advance = (isDown ? "i -= " : "i += ") + (slip.equals("stride") ? 2 : 1);
        method.add("int k = integer();").add(task.type + " sum = " + task.start + ";").add("int i = " + first + ";");
        Block loop = switch (form) {
            case "while" -> method.open("while (" + goesOn + ") {", "    " + advance + ";\n}");
            case "do" -> method.open("while (true) {", "    " + advance + ";\n}");
            default -> method.open("for (; " + goesOn + "; " + advance + ") {", "}");
        };
        if (!choices.chance("guessedBounds", 30)) {
            loop.add("invariant(" + (isDown ? "-1 <= i && i < " : "0 <= i && i <= ") + length + ");");
        }
        loop.add("invariant(" + (isDown ? fact(task, sequence, "sum", "i < k && k < " + length, length + " - 1 - i")
                : fact(task, sequence, "sum", "0 <= k && k < i", "i")) + ");");
        loop.add(form.equals("do") ? "if (!(" + goesOn + ")) break;" : "");
        String step = task.step.replace("E", Part.on(sequence.element, "i")).replace("@", "sum");
        String reset = "sum = " + task.start + ";";
        loop.add(switch (slip) {
            case "break" -> "if (i == 1) break;\n" + step;
            case "skip" -> "if (i != 1) { " + step + " }";
            case "reset" -> step + "\nif (i == 1) " + reset;
            case "handler" -> "try { int part = 1 / (i - 1); " + step + " } catch (ArithmeticException e) { }";
            case "nested" -> step + "\nfor (int j = 0; j < i; j++) " + reset;
            default -> step;
        });
        if (slip.equals("rewrite") && !sequence.type.equals("String")) {
            String same = loop.let("same", sequence.type, "s");
            Detours.take(loop, "detour", "none:20 " + Detours.ALL).add(same + switch (sequence.type) {
                case "int[]" -> "[0] = 200 - " + same + "[0] * 200;";
                case "StringBuilder" -> ".reverse();";
                default -> ".set(0, null);";
            });
        }
        method.add("return sum;");
        sequence.inputs.forEach(input -> draft.drive(() -> method.name + "(" + input + ")"));
    }

    private static String fact(Task task, Sequence sequence, String accumulator, String seen, String count) {
        return task.fact.replace("IN", seen).replace("N", count).replace("E", Part.on(sequence.element, "k"))
                .replace("@", accumulator);
    }
}
