package oracle.scenes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A header, a body and perhaps an override that may slip from it. A run does not check headers, so the body asserts the
 * precondition and the client asserts all that it was promised.
 */
record Headers(Draft draft) {
    private static final String RAISED = "IllegalArgumentException";
    private static final String ALLOWED = "IllegalStateException";

    /** {@code raises} and {@code allowed} may be empty. */
    private record Promise(String requires, String raises, String allowed, boolean isInThrows, String ensures) {
        String header() {
            List<String> calls = new ArrayList<>(List.of("requires(" + requires + ")"));
            if (!raises.isEmpty()) {
                calls.add("raises(" + RAISED + ".class, " + raises + ")");
            }
            if (!allowed.isEmpty() && !isInThrows) {
                calls.add("mayRaise(" + allowed + ".class)");
            }
            calls.add("ensures((int r) -> " + ensures + ")");
            return spec(calls);
        }

        String throwsClause() {
            return isInThrows && !allowed.isEmpty() ? " throws " + allowed : "";
        }
    }

    void write() {
        Choices choices = draft.choices;
        Promise promise = new Promise(
                choices.among("requires", List.of("x > -9 && x < 9", "x >= -1 && x < 6", "x != 2 && x < 99")),
                choices.among("raises", List.of("", "x < 0", "x == 3", "x <= 0 || x > 4")),
                choices.among("allowed", List.of("", "", ALLOWED, "RuntimeException")),
                choices.chance("throws", 30),
                choices.among("ensures", List.of("r == x + 1", "r > x", "byteback.Spec.forall(x, x + 1, k -> k < r)")));
        String shape = choices.pick("shape", "static instance override:3 default:2");
        Type base = draft.type(shape.equals("default") ? "interface" : "static class", "Base");
        String head = "int step(int x)" + promise.throwsClause() + " {\n";
        String modifier = shape.equals("static") ? "static " : shape.equals("default") ? "default " : "public ";
        base.add(modifier + head + (promise.header() + body(promise)).indent(4) + "}");
        String made = "new " + base.name + "()";
        if (shape.equals("override") || shape.equals("default")) {
            Type sub = draft.type("static class", "Sub");
            (shape.equals("default") ? sub.implementing(base.name) : sub.extending(base.name))
                    .add("public " + head + (ownHeader() + body(promise)).indent(4) + "}");
            made = "new " + sub.name + "()";
        }
        String client = draft.name("client");
        draft.top.add("static void " + client + "(" + base.name + " base, int x) {\n" + client(promise).indent(4) + "}");
        for (int x = -2; x < 8; x++) {
            String call = client + "(" + made + ", " + x + ")";
            draft.drive(() -> call);
        }
    }

    private String ownHeader() {
        return switch (draft.choices.pick("own", "none:3 ensures:2 wider:2 !stronger")) {
            case "ensures" -> spec(List.of("ensures((int r) -> r != x)"));
            case "wider" -> spec(List.of("mayRaise(Throwable.class)"));
            case "stronger" -> spec(List.of("requires(x != 1 && x < 99)")) + "assertion(x != 1);\n";
            default -> "";
        };
    }

    private String body(Promise promise) {
        String slip = draft.choices.pick("slip", "none:14 !seldom !often !class !other !unallowed !result !fault");
        String raises = promise.raises.isEmpty() ? "x == 99" : promise.raises;
        String when = switch (slip) {
            case "seldom" -> "(" + raises + ") && x != -1 && x != 3";
            case "often" -> raises + " || x == 1";
            default -> raises;
        };
        boolean throwsAllowed = slip.equals("unallowed") || !promise.allowed.isEmpty();
        return "assertion(" + promise.requires + ");\n"
                + "if (" + when + ") throw new " + (slip.equals("class") ? ALLOWED : RAISED) + "();\n"
                + (throwsAllowed ? "if (x == 4) throw new " + ALLOWED + "();\n" : "")
                + (slip.equals("other") ? "if (x == 1) throw new ArithmeticException();\n" : "")
                + "return " + (slip.equals("result") ? "x == 1 ? x : x + 1"
                        : slip.equals("fault") ? "x + (x - 1) / (x - 1)" : "x + 1") + ";";
    }

    private String client(Promise promise) {
        String raises = promise.raises.isEmpty() ? "false" : "(" + promise.raises + ")";
        String slip = draft.choices.pick("client", "none:10 !unguarded !hopeful !sure");
        String guard = slip.equals("unguarded") ? "x < 99" : promise.requires;
        String allowed = promise.allowed.isEmpty() || slip.equals("hopeful") ? "false"
                : "e instanceof " + promise.allowed;
        return "if (base == null || !(" + guard + ")) return;\ntry {\n    int r = base.step(x);\n"
                + "    assertion(!" + raises + " && " + (promise.ensures.contains("==") ? "r == x + 1" : "r > x") + ");\n"
                + "} catch (RuntimeException e) {\n"
                + "    assertion(" + raises + " ? e instanceof " + RAISED + " : " + allowed + ");\n"
                + (slip.equals("sure") ? "    assertion(x == 99);\n" : "") + "}";
    }

    private static String spec(List<String> calls) {
        return calls.stream().map(call -> "byteback.Spec." + call + ";\n").collect(Collectors.joining());
    }
}
