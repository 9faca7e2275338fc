package oracle.scenes;

import java.util.List;

/**
 * A partial function of {@code x}: on its {@code domain}, each of its {@code bodies} gives a {@code result} that is
 * {@code right}.
 *
 * @param recursion the condition and value of the base case, and a step in which {@code self} is the function
 * @param bodies those with a quantifier are right only as logic
 * @param inputs those in the domain come first
 */
record Property(
        String argument, String result, String domain, String right, List<String> bodies, List<String> recursion,
        List<String> inputs) {
    private static final String POSITIVE = "forall(k, implies(0 <= k & k < x.length, x[k] > 0))";

    static final List<Property> ALL = List.of(
            ofInt("x < Integer.MAX_VALUE", "result > x", "x + 1", List.of(), "3", "Integer.MAX_VALUE"),
            ofInt("x > 0", "0 < result && result <= x", "x", List.of("x <= 1", "1", "1 + self(x / 2)"), "5", "-1"),
            ofInt("x >= 0", "result == x && x >= 0", "x", List.of("x <= 0", "0", "1 + self(x - 1)"), "4", "-2"),
            ofInt("x >= 0", "0 <= result && result <= x", "x / 2", List.of("x <= 3", "x", "self(x - 4)"), "9", "-1"),
            ofInt("x != Integer.MIN_VALUE", "result >= 0 && (result == x || result == -x) && x != Integer.MIN_VALUE",
                    "x < 0 ? -x : x", List.of(), "-4", "Integer.MIN_VALUE"),
            ofInt("x > 0", "x > 0 && result >= 0", "100 / x", List.of(), "7", "0", "-1"),
            new Property("int[]", "boolean", "x != null", "result == " + POSITIVE, List.of(POSITIVE), List.of(),
                    List.of("new int[] {1, 2}", "new int[] {1, -1}", "new int[0]")),
            new Property("int[]", "boolean", "x != null", "result == exists(k, 0 <= k && k < x.length && x[k] == 0)",
                    List.of("exists(k, 0 <= k && k < x.length && x[k] == 0)"), List.of(),
                    List.of("new int[] {0}", "new int[] {1, 0}")),
            new Property("int[]", "int", "x != null && x.length > 0", "x != null && x.length > 0 && result == x[0]",
                    List.of("x[0]"), List.of(), List.of("new int[] {4}", "new int[0]", "null")),
            new Property("String", "int", "x != null && x.length() > 0",
                    "x != null && 0 <= result && result < x.length()",
                    List.of("x.length() - 1", "x.length() / 2"), List.of(), List.of("\"ab\"", "\"\"", "null")));

    boolean isQuantified() {
        return right.contains("(k, ");
    }

    /** For a quantified one, statements that are right as code. */
    String search() {
        boolean isUniversal = right.contains("forall");
        String goesOn = isUniversal ? "x[#] > 0" : "x[#] != 0";
        return "int k = integer();\nfor (int i = 0; i < x.length; i++) {\n    invariant(forall(k, k < 0 || k >= i || "
                + Part.on(goesOn, "k") + "));\n    if (!(" + Part.on(goesOn, "i") + ")) return " + !isUniversal
                + ";\n}\nreturn " + isUniversal + ";";
    }

    private static Property ofInt(String domain, String right, String body, List<String> recursion, String... inputs) {
        return new Property("int", "int", domain, right, List.of(body), recursion, List.of(inputs));
    }
}
