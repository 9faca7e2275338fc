package oracle.scenes;

import java.util.List;

/** Calls on objects whose classes follow from how they were made, unless one is exchanged on the way. */
final class Receivers {
    /** An expression that makes a rule, whose {@code apply(v)} is {@code factor * v + offset}. */
    private record Made(String text, int factor, int offset) {}

    private final Draft draft;
    private final Choices choices;
    private final Host host;
    private final boolean isInterface;
    private final String rule;
    private final String other;

    Receivers(Draft draft) {
        this.draft = draft;
        choices = draft.choices;
        host = new Host(draft);
        isInterface = choices.chance("interface", 60);
        Type type = draft.type(isInterface ? "interface" : "abstract static class", "Rule");
        rule = type.add("abstract int apply(int v);").name;
        other = "new " + implementation("Other").add("public int apply(int v) { return v - 1000; }").name + "()";
    }

    void write() {
        Made made = made(choices.among("depth", List.of(0, 1, 1, 2, 3)));
        StringBuilder body = new StringBuilder(rule + " rule = " + made.text + ";\n");
        for (int moves = choices.among("moves", List.of(0, 1, 1, 2)); moves > 0; moves--) {
            body.append(move()).append('\n');
        }
        String argument = choices.pick("argument", "n 4");
        String expected = made.factor + " * " + argument + " + "
                + (made.offset + (choices.risk("miscounted", 10) ? 1 : 0));
        body.append("int got = rule.apply(" + argument + ");\nassertion(got == " + expected + ");");
        String name = draft.name("use");
        host.add((choices.chance("returns", 30) ? "@Return " : "") + "~void " + name + "(int n)", body.toString());
        for (int n : new int[] {0, 1, 3}) {
            draft.drive(() -> host.receiver() + name + "(" + n + ")");
        }
    }

    private Type implementation(String stem) {
        Type type = draft.type("static class", stem);
        return isInterface ? type.implementing(rule) : type.extending(rule);
    }

    private Made made(int depth) {
        if (depth == 0) {
            String kind = choices.pick("leaf",
                    "constant:3 same:2 field:2 loop override anonymous" + (isInterface ? " lambda" : ""));
            if (kind.equals("lambda") || kind.equals("anonymous")) {
                return new Made(kind.equals("lambda") ? "((" + rule + ") v -> v + 2)"
                        : "new " + rule + "() { public int apply(int v) { return v + 2; } }", 1, 2);
            }
            Type leaf = implementation("Leaf");
            leaf.add(switch (kind) {
                case "same" -> "public int apply(int v) { return v; }";
                case "field" -> "int kept = 6;\npublic int apply(int v) { return kept"
                        + (choices.risk("drifts", 30) ? "++" : "") + "; }";
                case "loop" -> "public int apply(int v) { int s = 0; for (int i = 0; i < 3; i++) s += 2; return s; }";
                default -> "public int apply(int v) { return 6; }";
            });
            if (kind.equals("override")) {
                Type below = draft.type("static class", "Below").extending(leaf.name);
                below.add("public int apply(int v) { return super.apply(v) + 1; }");
                return new Made("new " + below.name + "()", 0, choices.risk("overlooked", 50) ? 6 : 7);
            }
            return new Made("new " + leaf.name + "()", kind.equals("same") ? 1 : 0, kind.equals("same") ? 0 : 6);
        }
        Made inner = made(depth - 1);
        Type wrapper = implementation("Wrapper");
        String kind = choices.pick("holds", "final:4 own:2 mutable:2 !second:2 !reset:2");
        String field = (kind.equals("mutable") || kind.equals("reset") ? "private " : "private final ") + rule
                + " inner";
        boolean isOwn = kind.equals("own") || kind.equals("second");
        wrapper.add(field + ";").add(wrapper.name
                + (isOwn ? "() { inner = " + inner.text : "(" + rule + " given) { inner = given") + "; }");
        wrapper.add(kind.equals("second") ? wrapper.name + "(int unused) { inner = " + other + "; }" : "");
        boolean isTwice = choices.chance("twice", 30);
        wrapper.add("public int apply(int v) { " + (kind.equals("reset") ? "if (v == 3) inner = " + other + "; " : "")
                + "return inner.apply(v) + " + (isTwice ? "inner.apply(v)" : "15") + "; }");
        String text = "new " + wrapper.name + "(" + (kind.equals("second") ? "0" : isOwn ? "" : inner.text) + ")";
        return isTwice ? new Made(text, 2 * inner.factor, 2 * inner.offset)
                : new Made(text, inner.factor, inner.offset + 15);
    }

    /** Statements that take {@code rule} somewhere and back. */
    private String move() {
        String name = draft.name("held");
        boolean swaps = choices.risk("exchanged", 40);
        String second = swaps ? other : "rule";
        return switch (choices.pick("move", "branch array field static loop helper recursion handler box")) {
            case "array" -> rule + "[] " + name + " = {rule, " + second + "};\nrule = " + name + "[n > 0 ? 1 : 0];";
            case "field", "static" -> {
                host.type.add("private " + (choices.chance("shared", 40) ? "static " : host.modifier) + rule + " "
                        + name + ";");
                host.add("private ~void " + name + "Set(" + rule + " rule)", name + " = " + second + ";");
                yield name + " = rule;\nif (n > 0) " + name + "Set(rule);\nrule = " + name + ";";
            }
            case "loop" -> "for (int i = 0; i < n; i++) if (i == 2) rule = " + second + ";";
            case "helper" -> {
                host.add("private ~" + rule + " " + name + "(" + rule + " rule, int n)",
                        "return n > 1 ? " + second + " : rule;");
                yield "rule = " + name + "(rule, n);";
            }
            case "recursion" -> {
                host.add("private ~" + rule + " " + name + "(" + rule + " rule, int n)",
                        "return n <= 0 ? rule : " + name + "(n == 3 ? " + second + " : rule, n - 1);");
                yield "rule = " + name + "(rule, n);";
            }
            case "handler" -> "try { int part = 6 / n; } catch (ArithmeticException e) { rule = " + second + "; }";
            case "box" -> {
                String box = draft.member("Box", "static class # { " + rule + " content; }");
                yield box + " " + name + " = new " + box + "(), " + name + "Too = "
                        + (swaps ? "n > 0 ? " + name + " : " : "")
                        + "new " + box + "();\n" + name + ".content = rule;\n" + name + "Too.content = " + other
                        + ";\nrule = " + name + ".content;";
            }
            default -> "if (n == 1) rule = " + second + ";";
        };
    }
}
