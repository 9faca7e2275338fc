package oracle.scenes;

/** A class with an invariant over one {@link Part}, or over an {@code int} field of its own. */
final class Owner {
    final Draft draft;
    final Choices choices;
    final Type type;
    /** Its superclass, or null. */
    final Type base;
    final Part part;
    /** The instance that the driver makes. */
    final String instance;
    /** Whether the state is a field of its own, so that the part is the instance itself. */
    final boolean isScalar;
    final boolean isFinal;
    /** Whether the invariant also ties the part's measure to the field {@code tally}. */
    final boolean isTallied;
    /** Whether the base declares the field. */
    final boolean isInherited;
    /** The class that has the invariant, and whose constructor sets the state. */
    final Type declarer;
    private String bump;

    Owner(Draft draft) {
        this.draft = draft;
        choices = draft.choices;
        type = draft.type("static class", "Cell");
        instance = draft.variable("owner", type.name);
        String family = choices.pick("family", "alone:5 base:3 fieldInBase invariantInBase");
        base = family.equals("alone") ? null : draft.type("abstract static class", "Base");
        isInherited = family.endsWith("InBase");
        String kind = choices.pick("state", "scalar:10 " + Parts.KINDS);
        isScalar = kind.equals("scalar");
        part = isScalar ? Parts.counter(type.name, "state", null) : Parts.of(draft, kind);
        isFinal = !isInherited && choices.chance("final", isScalar ? 20 : 60);
        isTallied = !isScalar && part.making().grow() != null && choices.chance("tallied", 20);
        Type holder = isInherited ? base : type;
        holder.add((!isInherited && choices.chance("private", 50) ? "private " : "") + (isFinal ? "final " : "")
                + (isScalar ? "int" : part.type()) + " state;");
        if (base != null) {
            type.extending(base.name);
        }
        if (isTallied) {
            holder.add("int tally;");
        }
        declarer = family.equals("invariantInBase") ? base : type;
        declareInvariants();
    }

    /** The part of an instance. */
    String partOf(String object) {
        return isScalar ? object : object + ".state";
    }

    /** What follows from the invariant of an instance that is not null. */
    String isSound(String object) {
        return part.isSound(partOf(object)).replace("this != null && ", "")
                + (isTallied ? " && " + object + ".tally == " + Part.on(part.measure(), partOf(object)) : "");
    }

    Method method(String modifiers, String result, String stem) {
        return type.method(modifiers, result, stem).on(type, instance);
    }

    /** The name of a method that changes the state and keeps the invariant. */
    String bump() {
        if (bump == null) {
            Method method = method("", "void", "bump");
            if (part.making().grow() != null && !(isScalar && isFinal)) {
                method.add("if (" + Part.on(part.measure(), partOf("this")) + " < 100) { "
                        + Part.on(part.making().grow(), partOf("this")) + (isTallied ? " tally++; }" : " }"));
            }
            bump = method.name;
        }
        return bump;
    }

    private void declareInvariants() {
        String condition = isSound("this");
        if (!isTallied && part.making().throughout() != null && choices.chance("quantified", 20)) {
            condition = Part.on(part.shape() + " && " + part.making().throughout(), partOf("this"));
        }
        if (!condition.contains("(k, ") && choices.chance("throughPure", 15)) {
            String pure = draft.name("isSound");
            declarer.add("@Pure private boolean " + pure + "() { return " + condition + "; }");
            condition = pure + "()";
        }
        // A second invariant reads the same state, and no write breaks it.
        String other = isScalar ? "state != -1000"
                : Part.on(part.shape() + " && " + part.measure() + " != -1000", partOf("this"));
        String order = choices.pick("invariants", "one:4 second:2 first");
        if (order.equals("second")) {
            declare(other);
        }
        declare(condition);
        if (order.equals("first")) {
            declare(other);
        }
    }

    private void declare(String condition) {
        String name = draft.name("isValid");
        declarer.annotations.add("@Invariant(\"" + name + "\")");
        declarer.add(Method.predicate("", name, "", condition));
    }
}
