package oracle.scenes;

import java.util.List;

/** A copy between computed indices, and a claim that says the same in other terms, or nearly so. */
record Offsets(Draft draft) {
    /** The position of item {@code #}, from the offset {@code @}. */
    private static final List<String> INDICES = List.of("@ + #", "@ + #", "#", "# + 1", "@ + n - 1 - #", "2 * # + @",
            "(@ + #) % 4", "# - (0 - @)", "@ + Integer.MIN_VALUE + (# + Integer.MIN_VALUE)");
    private static final String PARAMETERS = "int[] to, int t, int[] from, int f, int n";

    /** Counts the items by {@code k} in the range {@code [first, end)}. */
    private record Counting(String item, String first, String end) {}

    private static final List<Counting> COUNTINGS =
            List.of(new Counting("k", "0", "n"), new Counting("(k - 1)", "1", "n + 1"),
            new Counting("(k - t)", "t", "t + n"), new Counting("(n - 1 - k)", "0", "n"));

    void write() {
        Choices choices = draft.choices;
        Host host = new Host(draft);
        String how = choices.pick("copied", "invariant:3 library:2 given:3 unstated:2");
        boolean isLibrary = how.equals("library");
        String target = (isLibrary ? INDICES.get(0) : choices.among("target", INDICES)).replace("@", "t");
        String source = (isLibrary ? INDICES.get(0) : choices.among("source", INDICES)).replace("@", "f");
        String slip = choices.pick("slip", "none:2 !before !after !target !source !alias !write !order");
        String fact = "to[" + target + "] == from[" + source + "]";
        String copy = "to[" + target.replace("#", "i") + "] = from[" + source.replace("#", "i") + "];";
        String given = "to != null && from != null && 0 <= t && t <= 3 && 0 <= f && f <= 3 && 0 < n && n <= 4 "
                + "&& to.length >= 12 && from.length >= 12" + (slip.equals("alias") ? "" : " && to != from");
        String loop = "for (int i = 0; i < n; i++) {\n" + (how.equals("invariant")
                ? "    invariant(0 <= i && i <= n && " + all(fact, "k", "0", "i") + ");\n" : "") + "    " + copy
                        + "\n}\n";
        String body = switch (how) {
            case "library" -> "System.arraycopy(from, f, to, t, n);\n";
            case "given" -> "";
            default -> loop;
        } + (slip.equals("write") ? "from[" + source.replace("#", "(n - 1)") + "]++;\n" : "");
        String claim = claim(switch (slip) {
            case "target" -> fact.replace("to[", "to[1 + ");
            case "source" -> fact.replace("from[", "from[1 + ");
            case "order" -> "to[" + target + "] == from[" + source.replace("#", "(n - 1 - #)") + "]";
            default -> fact;
        }, slip);
        String name = draft.name("copy");
        String required = given + (how.equals("given") ? " && " + all(fact, "k", "0", "n") : "");
        host.add("@Require(\"" + host.predicate("fits", PARAMETERS, required) + "\")\n~void " + name + "(" + PARAMETERS
                + ")",
                "int k = integer();\n" + body + "assertion(" + claim + ");");
        // The driver cannot show that it copied, so this method tests each item.
        StringBuilder tests = new StringBuilder(given);
        for (int item = 0; item < 4 && how.equals("given"); item++) {
            tests.append(" && (n <= " + item + " || " + fact.replace("#", "" + item) + ")");
        }
        host.add("~void " + name + "Checked(" + PARAMETERS + ")", (how.equals("given") ? loop : "")
                + "if (" + tests + ") " + name + "(to, t, from, f, n);");
        for (String numbers : List.of("2, from, 1, 3", "1, from, 3, 4", "0, from, 1, 1")) {
            draft.drive(() -> "int[] from = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}; " + host.receiver() + name
                    + "Checked("
                    + (slip.equals("alias") ? "from, " : "new int[12], ") + numbers + ")");
        }
    }

    private String claim(String fact, String slip) {
        Counting counting = draft.choices.among("counting", COUNTINGS);
        String first = counting.first + (slip.equals("before") ? " - 1" : "");
        String end = counting.end + (slip.equals("after") ? " + 1" : "");
        return switch (draft.choices.pick("claim", "forall:4 exists:2 first last")) {
            case "exists" -> "!exists(k, " + first + " <= k && k < " + end + " && !("
                    + fact.replace("#", counting.item) + "))";
            case "first" -> fact.replace("#", counting.item.replace("k", "(" + first + ")"));
            case "last" -> fact.replace("#", counting.item.replace("k", "(" + end + " - 1)"));
            default -> all(fact, counting.item, first, end);
        };
    }

    private static String all(String fact, String item, String first, String end) {
        return "forall(k, !(" + first + " <= k && k < " + end + ") || " + fact.replace("#", item) + ")";
    }
}
