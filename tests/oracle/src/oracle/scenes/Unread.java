package oracle.scenes;

import java.util.ArrayList;
import java.util.List;

/** A recursive pure method over linked cells, and the claim that allocations and writes leave its value as it was. */
final class Unread {
    private final Draft draft;
    private final Choices choices;
    private final Host host;
    private final String cell;
    private final List<String> made = new ArrayList<>();
    private final StringBuilder body = new StringBuilder();

    Unread(Draft draft) {
        this.draft = draft;
        choices = draft.choices;
        host = new Host(draft);
        Type type = draft.type("static final class", "Cell");
        cell = type.name;
        type.add("int value = 1;\nint mark;\n" + cell + " next;\n" + cell + " side;\nint[] items = new int[1];");
        host.type.add(host.modifier + cell + " root;");
    }

    void write() {
        String function = function();
        String name = draft.name("change");
        String start = choices.pick("start", "list:6 list.next root:2 !made:2");
        body.append("root = list;\n");
        boolean isFromEntry = start.startsWith("list") && choices.chance("fromEntry", 40);
        for (int steps = choices.among("before", List.of(0, 1, 2, 3)); steps > 0; steps--) {
            body.append(step(isFromEntry)).append('\n');
        }
        String value = function + "(" + (start.equals("made") ? made() : start) + ", k)";
        body.append(isFromEntry ? "" : "int before = " + value + ";\n");
        for (int steps = choices.among("after", List.of(1, 2, 3)); steps > 0; steps--) {
            body.append(step(true)).append('\n');
        }
        String parameters = cell + " list, " + cell + " other, int[] row, int k";
        String contract = !isFromEntry ? ""
                : "@Ensure(\"" + host.predicate("isKept", parameters, value + " == old(" + value + ")") + "\")\n";
        body.append(isFromEntry ? "" : "assertion(" + value + " == before);");
        host.add(contract + "~void " + name + "(" + parameters + ")", body.toString());
        String chain = draft.member("chain",
                "static " + cell + " #(int n) { " + cell + " first = new " + cell + "(); first.side = new "
                + cell + "(); first.next = n > 0 ? #(n - 1) : null; return first; }");
        for (String other : List.of("list.next.next.next", "list.next.side")) {
            draft.drive(() -> cell + " list = " + chain + "(4); " + host.receiver() + name + "(list, " + other + ", "
                    + other + ".items, 6)");
        }
    }

    private String function() {
        String name = draft.name("measure");
        String own = switch (choices.pick("reads", "value:4 items:2 side:2 getter either")) {
            case "items" -> "c.items[0]";
            case "side" -> "(c.side == null ? 0 : c.side.value)";
            case "getter" -> {
                host.add("@Pure static int " + name + "Of(" + cell + " c)", "return c.value + c.items[0];");
                yield name + "Of(c)";
            }
            case "either" -> "(k % 2 == 0 || c.side == null ? c : c.side).value";
            default -> "c.value";
        };
        String shape = choices.pick("shape", "sum:4 tail:2 mutual same");
        String head = "(" + cell + " c, int k)";
        if (shape.equals("mutual")) {
            host.add("@Pure static int " + name + "Rest" + head,
                    "return c == null || k <= 0 ? 0 : " + name + "(c.next, k - 1);");
        }
        host.add("@Pure static int " + name + head, "return c == null || k <= 0 ? 0 : " + switch (shape) {
            case "tail" -> "k == 3 ? " + own + " : " + name + "(c.next, k - 1);";
            case "mutual" -> own + " + " + name + "Rest(c, k - 1);";
            case "same" -> own + " + " + name + "(c, k - 1);";
            default -> own + " + " + name + "(c.next, k - 1);";
        });
        return name;
    }

    /** A cell that the method made. */
    private String made() {
        if (made.isEmpty() || choices.chance("another", 30)) {
            made.add(draft.name("made"));
            body.append(cell + " " + made.get(made.size() - 1) + " = new " + cell + "();\n");
        }
        return choices.among("made", made);
    }

    /** Before the value is taken, a step may change it, and may link a new cell to an old one. */
    private String step(boolean isWatched) {
        String own = made();
        String old = choices.pick("old", "other:2 list list.next.next");
        String statement = switch (choices.pick("step", "write:4 element:2 point:2 mark !link:" + (isWatched ? 1 : 10)
                + " !share:" + (isWatched ? 1 : 3) + " !older !row !borrow !through")) {
            case "element" -> own + ".items[0] += 2;";
            case "point" -> own + "." + choices.pick("field", "next side") + " = " + old + ";";
            case "mark" -> old + ".mark++;";
            case "link" -> old + "." + choices.pick("field", "next side") + " = " + own + ";";
            case "share" -> old + ".items = " + own + ".items;";
            case "older" -> old + ".value++;";
            case "row" -> "row[0]++;";
            case "borrow" -> "{ " + own + ".items = row; " + own + ".items[0]++; }";
            case "through" -> "{ " + own + ".next = other; " + own + ".next.value++; }";
            default -> own + ".value += 2;";
        };
        return switch (choices.pick("within", "nothing:8 branch loop:2 helper:2")) {
            case "branch" -> "if (k > 2) " + statement;
            case "loop" -> "for (int i = 0; i < k; i++) " + statement;
            case "helper" -> {
                String name = draft.name("touch");
                host.add("private ~void " + name + "(" + cell + " list, " + cell + " other, int[] row, " + cell + " "
                        + own + ")", statement);
                yield name + "(list, other, row, " + own + ");";
            }
            default -> statement;
        };
    }
}
