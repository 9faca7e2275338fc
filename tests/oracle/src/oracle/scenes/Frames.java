package oracle.scenes;

/** A method says that something stays as it was, while it writes through what may be another way to the same. */
record Frames(Draft draft) {
    void write() {
        Choices choices = draft.choices;
        String kind = choices.pick("state", "static:8 field:4 " + Parts.KINDS);
        Reference read;
        Reference written;
        String needs = "true";
        String claim = choices.pick("claim", "result:3 old:2 assertion frame:2");
        Method method = draft.function(claim.equals("result") ? "boolean" : "void", "act");
        if (kind.equals("static")) {
            read = staticCounter();
            written = choices.risk("same", 80) ? read : staticCounter();
        } else {
            Part part = kind.equals("field") ? fieldCounter() : Parts.of(draft, kind);
            Reference first = new Reference(part, part.make(draft.driver, "first"));
            Reference second = related(first, kind.equals("ints") || kind.equals("numbers"));
            boolean isSwapped = choices.chance("readsSecond", 65);
            read = isSwapped ? second : first;
            written = isSwapped ? first : second;
            needs = shape(read) + " && " + shape(written) + (choices.isCareful() || choices.chance("apart", 50)
                    ? " && (Object) " + read.expression() + " != " + written.expression() : "");
            method.require(needs);
        }
        String measure = asked(method, Part.on(read.part().measure(), read.expression()));
        String before = claim.equals("old") || claim.equals("frame") ? null : method.let("before", "int", measure);
        Block place = Detours.take(method, "detour", choices.isCareful()
                ? "none:8 static hidden loop" + (claim.equals("frame") ? "" : " initialiser")
                : "none:40 " + Detours.ALL + (kind.equals("static") ? " initialiser:60" : " initialiser:4"));
        Reference target = !kind.equals("static") && choices.risk("routed", 20) ? written.routed(place) : written;
        place.add(Part.on(choices.among("spoil", target.part().spoils()).change(), target.expression()));
        switch (claim) {
            case "result" -> method.ensureOnReturn("result").add("return " + before + " == " + measure + ";");
            case "old" -> method.ensureOnReturn(measure + " == old(" + measure + ")");
            case "assertion" -> method.add("assertion(" + before + " == " + measure + ");");
            default -> method.annotate("@Modifies({" + (choices.risk("emptyFrame", 50) ? "" : entry(written)) + "})");
        }
        String guard = kind.equals("static") ? "" : "if (" + needs + ") ";
        draft.drive(() -> guard + method.call(""));
    }

    /** The expression, or a call of a pure method that has its value. */
    private String asked(Method asker, String expression) {
        String how = draft.choices.pick("asked", "directly:8 pure:2 dispatched lambda");
        if (how.equals("directly")) {
            return expression;
        }
        if (how.equals("pure")) {
            Method pure = draft.function("int", "measure").annotate("@Pure");
            pure.add("return " + expression + ";");
            return pure.call("");
        }
        String type = draft.member("Reading", "interface # { @Pure int read(); }");
        String reading = draft.driver.let("reading", type, how.equals("lambda") ? "() -> " + expression
                : "new " + type + "() { public int read() { return " + expression + "; } }");
        asker.require(reading + " != null");
        return reading + ".read()";
    }

    private static String shape(Reference reference) {
        // The driver could not show the size of a view.
        return Part.on(reference.part().shape().replace(" && #.size() == 2", ""), reference.expression());
    }

    private Reference staticCounter() {
        String name = draft.name("level");
        draft.top.add("static int " + name + " = 1;");
        return new Reference(Parts.counter(null, name, null), draft.top.name);
    }

    private Part fieldCounter() {
        String type = draft.type("static class", "Meter").add("int level;").name;
        return Parts.counter(type, "level", "new " + type + "()");
    }

    /** Another thing, or the same one again in some guise. */
    private Reference related(Reference first, boolean isNumbers) {
        Part part = first.part();
        return switch (draft.choices.pick("relation", "other !alias !view:4" + (isNumbers ? " !listOver:3" : ""))) {
            case "alias" -> new Reference(part, draft.driver.let("second", part.type(), first.expression()));
            case "view" -> first.viewed(draft.driver);
            case "listOver" -> {
                Part.View view = Parts.listOver(draft, part);
                yield new Reference(view.part(), Part.on(view.expression(), first.expression())).in(draft.driver);
            }
            default -> new Reference(part, part.make(draft.driver, "second"));
        };
    }

    /** The entry of a frame that allows the writes, or that a programmer might think does. */
    private String entry(Reference written) {
        Part part = written.part();
        String name = written.expression().replace("$", "");
        String measure = Part.on(part.measure(), name);
        return "\"" + (part.type() == null ? measure.substring(name.length() + 1)
                : measure.endsWith(".level") ? measure
                : measure.contains(".data") ? name + ".data[*]"
                : name + (part.type().endsWith("[]") ? "[*]" : ".contents")) + "\""
                + (measure.endsWith(")[0]") || measure.endsWith("][0]") ? ", \"int[]\"" : "");
    }
}
