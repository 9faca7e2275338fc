package oracle.scenes;

/** A recursive pure method over a span of an array, and the claim that a write near its edge leaves its value. */
record Spans(Draft draft) {
    void write() {
        Choices choices = draft.choices;
        Host host = new Host(draft);
        String name = draft.name("measure");
        boolean isUp = choices.chance("upwards", 50);
        String ends = switch (choices.pick("ends", "empty:4 !single !exact")) {
            case "single" -> "from > to";
            case "exact" -> "from == to";
            default -> "from >= to";
        };
        String index = switch (choices.pick("read", "edge:6 far !before !after !mirror")) {
            case "far" -> isUp ? "to - 1" : "from";
            case "before" -> isUp ? "from - 1" : "to - 2";
            case "after" -> isUp ? "from + 1" : "to";
            case "mirror" -> "a.length - " + (isUp ? "1 - from" : "to");
            default -> isUp ? "from" : "to - 1";
        };
        String next = name + "(a, " + switch (choices.pick("next", "inwards:6 both !sliding")) {
            case "both" -> "from + 1, to - 1)";
            case "sliding" -> isUp ? "from + 2, to + 1)" : "from - 1, to - 2)";
            default -> isUp ? "from + 1, to)" : "from, to - 1)";
        };
        // Only a tail call needs no proof that it comes to an end.
        boolean isTail = !ends.equals("from >= to") || next.contains("2") || choices.chance("tail", 40);
        host.add("@Pure static " + (isTail ? "boolean " : "int ") + name + "(int[] a, int from, int to)", "return "
                + ends + (isTail ? " || a[" + index + "] == 0 && " : " ? 0 : a[" + index + "] + ") + next + ";");
        String written = switch (choices.pick("written", "to:2 below:2 !from !last !middle")) {
            case "below" -> "from - 1";
            case "last" -> "to - 1";
            case "middle" -> "from + 3";
            case "from" -> "from";
            default -> "to";
        };
        String value = name + "(a, from, to)";
        String change = draft.name("change");
        host.add("~void " + change + "(int[] a, int from, int to)", "if (from < 0 || from > to) return;\n"
                + (isTail ? "boolean" : "int") + " before = " + value + ";\n"
                + "a[" + written + "]++;\nassertion(" + value + " == before);");
        for (String span : new String[] {"6, 12", "12, 18"}) {
            draft.drive(() -> host.receiver() + change + "(new int[26], " + span + ")");
        }
    }
}
