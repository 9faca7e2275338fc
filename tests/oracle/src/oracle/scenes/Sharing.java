package oracle.scenes;

import java.util.List;

/** State that two objects have in common. */
record Sharing(Owner owner, Construction construction) {
    /** A second instance is made from the first, and then one of them changes in a way that is right for it. */
    void writeTwin() {
        Draft draft = owner.draft;
        String type = owner.type.name;
        boolean isDeep = !owner.isScalar && !owner.choices.risk("shallow", 80);
        String how = owner.choices.pick("twin", (owner.isFinal && isDeep ? "" : "clone:3 ")
                + (owner.declarer == owner.type ? "constructor" : "adopt") + (owner.isFinal ? "" : " adopt"));
        Reference state = new Reference(owner.part, "other.state");
        String take = "state = " + (isDeep ? state.copied() : state).expression() + ";"
                + (owner.isTallied ? " tally = other.tally;" : "");
        Method copy = owner.method("", type, "copy");
        switch (how) {
            case "clone" -> {
                owner.type.implementing("Cloneable");
                Block attempt = copy.open("try {", "} catch (CloneNotSupportedException e) { return null; }");
                String twin = attempt.let("cloned", type, "(" + type + ") super.clone()");
                attempt.add(isDeep ? twin + "." + take.replace("other.", "this.") : "").add("return " + twin + ";");
            }
            case "adopt" -> {
                owner.type.add("void adopt(" + type + " other) { " + take + " }");
                String twin = copy.let("made", type, construction.call("1"));
                copy.add(twin + ".adopt(this);").add("return " + twin + ";");
            }
            default -> {
                owner.type.add(type + "(" + type + " other) { " + take + " }");
                copy.add("return new " + type + "(this);");
            }
        }
        String twin = draft.driver.let("twin", type, copy.call(owner.instance + "."));
        String changed = owner.choices.chance("originalChanges", 30) ? owner.instance : twin;
        String bump = owner.bump();
        draft.drive(() -> changed + "." + bump + "()");
    }

    /** An object of another class has an invariant over the same part, or over a copy, and the owner changes it. */
    void writeKeeper() {
        Draft draft = owner.draft;
        Part part = owner.part;
        Type keeper = draft.type("static class", "Keeper").add("final " + part.type() + " held;");
        String isUnchanged = part.shape() + " && " + part.measure() + " == 1";
        keeper.annotations.add("@Invariant(\"isUnchanged\")");
        keeper.add(Method.predicate("", "isUnchanged", "", Part.on(isUnchanged, "held")));
        Method constructor = keeper.constructor();
        Reference state = new Reference(part, owner.partOf(owner.instance));
        Reference taken = owner.choices.risk("shallow", 80) ? state : state.copied();
        String held = (owner.choices.chance("routed", 40) ? taken.routed(constructor) : taken).in(constructor)
                .expression();
        constructor.add("if (!(" + Part.on(isUnchanged, held) + ")) throw new IllegalArgumentException();")
                .add("held = " + held + ";");
        draft.driver.let("keeper", keeper.name, constructor.call("new "));
        String bump = owner.bump();
        draft.drive(() -> owner.instance + "." + bump + "()");
    }

    /** An invariant reads a final field of another object, whose constructor may not have set it yet. */
    void writePeer() {
        Draft draft = owner.draft;
        Choices choices = owner.choices;
        Type whole = draft.type("static class", "Whole").add("final int size;");
        Type piece = draft.type("static class", "Piece").add("final " + whole.name + " whole;").add("int size;");
        String fits = choices.among("relation", List.of("size == whole.size", "size >= whole.size"));
        piece.annotations.add("@Invariant(\"fits\")");
        piece.add(Method.predicate("", "fits", "", "whole != null && " + fits))
                .add(piece.name + "(" + whole.name + " whole) { this.whole = whole; size = whole.size; }");
        Store store = Store.of(draft, piece.name);
        String self = draft.variable("self", whole.name);
        Method constructor = whole.constructor().on(whole, self);
        String moment = choices.pick("moment", "outside after !before:3");
        constructor.add(moment.equals("before") ? "" : "size = 3;");
        if (!moment.equals("outside")) {
            Detours.take(constructor, "detour", "none:40 " + Detours.ALL)
                    .add(store.put("new " + piece.name + "(" + self + ")"));
        }
        constructor.add(moment.equals("before") ? "size = 3;" : "");
        String made = "new " + whole.name + "()";
        draft.driver.add(moment.equals("outside") ? store.put("new " + piece.name + "(" + made + ")") : made + ";");
    }
}
