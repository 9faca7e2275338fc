package oracle.folds;

/**
 * An expression in two spellings: as a specification states it, and as plain Java works it out from the values that a
 * run ends with and from copies of those that it began with.
 */
record Text(String stated, String run) {
    /** In {@code text}, a {@code $} follows the name of each sequence. */
    static Text now(String text) {
        return new Text(text.replace("$", ""), text.replace("$", ""));
    }

    static Text old(String text) {
        return new Text("old(" + text.replace("$", "") + ")", "(" + text.replace("$", "0") + ")");
    }

    /** Each operand is a text, or a string about the present. */
    static Text of(String format, Object... operands) {
        Object[] stated = new Object[operands.length];
        Object[] run = new Object[operands.length];
        for (int i = 0; i < operands.length; i++) {
            Text text = operands[i] instanceof Text own ? own : now(operands[i].toString());
            stated[i] = text.stated;
            run[i] = text.run;
        }
        return new Text(format.formatted(stated), format.formatted(run));
    }
}
