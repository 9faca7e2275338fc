package oracle.scenes;

/** The class that a scene's methods are in. They are static or not, and an invariant may hold its field positive. */
final class Host {
    static final String LEVEL = "level";

    final Type type;
    /** Before each member that belongs to the host's state. */
    final String modifier;
    final boolean hasInvariant;

    Host(Draft draft) {
        String kind = draft.choices.pick("host", "static:2 instance invariant:2");
        type = draft.type(draft.choices.chance("finalHost", 50) ? "static final class" : "static class", "Host");
        modifier = kind.equals("static") ? "static " : "";
        hasInvariant = kind.equals("invariant");
        type.add("private " + modifier + "int " + LEVEL + " = 1;");
        if (hasInvariant) {
            type.annotations.add("@Invariant(\"isSound\")");
            type.add(Method.predicate("", "isSound", "", LEVEL + " > 0"));
        }
    }

    boolean isStatic() {
        return !modifier.isEmpty();
    }

    /** What the driver calls a method on. */
    String receiver() {
        return isStatic() ? type.name + "." : "new " + type.name + "().";
    }

    /** Adds a member. {@code head} has a {@code ~} where {@code static} may belong. */
    void add(String head, String body) {
        type.add(head.replace("~", modifier) + " {\n" + body.indent(4) + "}");
    }

    /** Adds a predicate, and gives its name. */
    String predicate(String name, String parameters, String condition) {
        type.add(Method.predicate(modifier, name, parameters, condition));
        return name;
    }
}
