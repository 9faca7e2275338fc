package oracle.scenes;

import java.util.List;

/** A method counts on what a constructor leaves in a field. The object may be seen half made, or changed later. */
final class Established {
    /**
     * The constructor has a parameter {@code n}, and the driver may pass it one that fails the check.
     *
     * @param fact in it, {@code #} stands for the field
     * @param spoilt a value of which the fact is false
     */
    private record Field(String type, String value, String check, String fact, String spoilt) {}

    private static final String POSITIVE = "if (n <= 0) throw new IllegalArgumentException();";
    private static final List<Field> ALL = List.of(
            new Field("int[]", "new int[4]", "", "# != null && #.length == 4", "null"),
            new Field("int", "n", POSITIVE, "# > 0", "0"),
            new Field("int[]", "new int[Math.max(n, 0)]", POSITIVE, "# != null && #.length > 0", "new int[0]"),
            new Field("int", "n < 2 ? 2 : n", "", "# >= 2", "1"),
            new Field("long", "n", "n = n + 0 / n;", "# != 0", "0"),
            new Field("Object", "n > 0 ? \"text\" : null", "Objects.requireNonNull(n > 0 ? \"\" : null);",
                    "# != null", "null"),
            new Field("List<String>", "new ArrayList<>()", "", "# instanceof ArrayList", "new LinkedList<>()"),
            new Field("int[][]", "new int[2][3]", "", "# != null && #.length == 2 && #[1] != null", "new int[2][]"),
            new Field("int[]", "new int[] {5, 6}", "", "# != null && #.length == 2 && #[1] == 6", "new int[2]"));

    private final Draft draft;
    private final Choices choices;
    private final Field field;
    private final Type type;
    private final String self;
    /** Where a leaked object is kept. */
    private final String seen;
    private final Method reader;

    Established(Draft draft) {
        this.draft = draft;
        choices = draft.choices;
        field = choices.among("field", ALL);
        type = draft.type("static class", "Made").implementing("Cloneable");
        self = draft.variable("made", type.name);
        seen = draft.member("seen", "static " + type.name + " #;");
        reader = type.method("", "boolean", "isReady");
    }

    void write() {
        String fact = Part.on(field.fact, "value");
        if (choices.chance("asserted", 30)) {
            reader.add("boolean holds = " + fact + ";").add("assertion(holds);").add("return holds;");
        } else {
            reader.annotate("@Return").ensure("result").add("return " + fact + ";");
        }
        boolean isFinal = !choices.chance("notFinal", 40);
        type.add("private " + (isFinal ? "final " : "") + field.type + " value;");
        String access = choices.chance("factory", 20) ? "private" : "";
        construct(type.named(access, "", type.name).takingAs("n", "int").on(type, self), isFinal);
        type.add("static " + type.name + " of(int n) { return new " + type.name + "(n); }");
        String made = type.name + ".of(" + choices.pick("argument", "3:3 0") + ")";
        String call = "." + reader.name + "()";
        draft.drive(() -> made + call);
        draft.drive(() -> "if (" + seen + " != null) " + seen + call);
        change(isFinal, made, call);
    }

    private void construct(Method constructor, boolean isFinal) {
        String moment = choices.pick("moment", "never:2 after:3 !before:5 !between:2 !parent:2");
        boolean checksFirst = !choices.chance("checksLast", 50);
        if (moment.equals("parent")) {
            Type parent = draft.type("static class", "Parent");
            type.extending(parent.name);
            Method above = parent.constructor();
            show(above, above.let("early", type.name, "(" + type.name + ") this"));
        }
        constructor.add(checksFirst ? check() : "");
        if (moment.equals("before")) {
            show(constructor, self);
        }
        String assignment = "value = " + field.value + ";";
        switch (isFinal ? "plain" : choices.pick("assignment", "plain helper:2 twice !caught !looped")) {
            case "helper" -> {
                type.add("private void prepare(int n) { " + assignment + " }");
                constructor.add("prepare(n);");
            }
            case "twice" -> constructor.add("value = " + field.spoilt + ";").add(assignment);
            case "caught" -> constructor.add("try { n = n + 0 / (n - 3); " + assignment
                    + " } catch (ArithmeticException e) { }");
            case "looped" -> constructor.add(assignment)
                    .add("for (int i = 2; i < n; i++) value = " + field.spoilt + ";");
            default -> constructor.add(assignment);
        }
        if (moment.equals("between")) {
            show(constructor, self);
        }
        constructor.add(checksFirst ? "" : check());
        if (moment.equals("after")) {
            show(constructor, self);
        }
    }

    private String check() {
        return choices.risk("swallowed", 10) ? "try { " + field.check + " } catch (RuntimeException e) { }"
                : field.check;
    }

    /** Lets code see the object at this point of its construction. */
    private void show(Block at, String object) {
        Block reached = Detours.take(at, "detour", "none:20 " + Detours.ALL);
        String value = choices.chance("routed", 35) ? Routes.carry(reached, type.name, object) : object;
        switch (choices.pick("shown", "called:4 stored:2 cloned")) {
            case "called" -> reached.add("(" + value + ")." + reader.name + "();");
            case "stored" -> reached.add(seen + " = " + value + ";").add(seen + "." + reader.name + "();");
            default -> {
                type.add(type.name + " copy() { try { return (" + type.name
                        + ") clone(); } catch (CloneNotSupportedException e) { return null; } }");
                reached.add(seen + " = (" + value + ").copy();");
            }
        }
    }

    /** Code that has the finished object may write the field, or the array in it. */
    private void change(boolean isFinal, String made, String call) {
        boolean hasElements = field.fact.contains("#[1]");
        if (!(hasElements || !isFinal) || !choices.risk("changed", 45)) {
            return;
        }
        Method changer = draft.function("void", "change");
        String object = changer.let("object", type.name, made);
        Block reached = Detours.take(changer, "changer", "none:10 " + Detours.ALL);
        if (hasElements) {
            String array = Routes.carry(reached, field.type, object + ".value");
            reached.add("(" + array + ")[1] = " + (field.type.equals("int[]") ? "0" : "null") + ";");
        } else {
            reached.add(object + ".value = " + field.spoilt + ";");
        }
        changer.add(object + call + ";");
        draft.drive(() -> changer.call(""));
    }
}
