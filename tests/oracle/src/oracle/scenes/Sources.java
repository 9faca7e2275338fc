package oracle.scenes;

import java.util.List;

/** The ways in which code gets at the part of an {@link Owner}, or at a copy of it. */
record Sources(Owner owner, Construction construction) {
    /** A reference, and the block in which it can be used. */
    record Found(Block at, Reference reference) {}

    /** With {@code isCopy}, the owner hands out only a copy. */
    Found take(Block at, boolean isCopy) {
        boolean isInBase = at.self != null && at.self.type() == owner.base;
        if (owner.isScalar) {
            return new Found(at, !isInBase || !owner.isInherited ? new Reference(owner.part, owner.instance)
                    : new Reference(Parts.counter(owner.base.name, "state", null), at.self.variable()));
        }
        if (isInBase && owner.isInherited && !isCopy && owner.choices.chance("inheritedField", 50)) {
            return new Found(at, new Reference(owner.part, owner.partOf(at.self.variable())));
        }
        String source = isInBase ? "template" : owner.choices.pick("source", "field:8 getter:5 interface supplier "
                + "visitor:2 consumer:2 closure:3 published filled inner" + (owner.base == null ? "" : " template")
                + (owner.part.type().matches("int..\\[]|.*<int..>") ? " planted:6" : "")
                + (owner.isFinal ? "" : " setter:2" + (isCopy ? "" : " itself:2"))
                + (construction.outside() == null ? "" : " argument:20"));
        return switch (source) {
            case "field" -> new Found(at, offered(at, isCopy));
            case "visitor", "consumer" -> visited(at, isCopy, source.equals("consumer"));
            case "argument" -> new Found(at, construction.outside());
            case "closure" -> closure(at, isCopy);
            case "planted" -> new Found(at, planted(at, isCopy));
            case "itself" -> new Found(at, itself());
            case "setter" -> new Found(at, set(at, isCopy));
            case "published", "filled" -> new Found(at, left(at, isCopy, source.equals("filled")));
            default -> new Found(at, returned(source, isCopy, isInBase ? at.self.variable() : null));
        };
    }

    /** What the owner lets go of: its part, a view of it, or a copy. */
    private Reference offered(Block at, boolean isCopy) {
        Reference part = new Reference(owner.part, owner.partOf(owner.instance));
        part = isCopy ? part.copied() : part;
        part = owner.choices.chance("viewedInside", 40) ? part.viewed(at) : part;
        return owner.choices.chance("routedInside", 10) ? part.routed(at) : part;
    }

    /** The owner, for writes that replace its part. */
    private Reference itself() {
        String spare = owner.draft.name("spare");
        Part.Write replace = new Part.Write(owner.part.type() + " " + spare + " = #.state; #.state = null;",
                "#.state = " + spare + ";");
        String state = owner.partOf("#");
        return new Reference(new Part(owner.type.name, null, "# != null && " + Part.on(owner.part.shape(), state),
                Part.on(owner.part.measure(), state), List.of(replace), List.of()), owner.instance);
    }

    private Reference returned(String source, boolean isCopy, String self) {
        Draft draft = owner.draft;
        Block body = new Block(draft).bind(owner.instance, owner.type.name + ".this");
        Reference offered = offered(body, isCopy);
        body.add("return " + offered.expression() + ";");
        String type = offered.part().type();
        String supplier = "java.util.function.Supplier<" + type + ">";
        boolean isSupplier = source.equals("supplier")
                && owner.type.interfaces.stream().noneMatch(each -> each.contains("Supplier"));
        String name = isSupplier ? "get" : draft.name("reveal");
        String receiver = owner.instance;
        Type declarer = owner.type;
        if (isSupplier) {
            owner.type.implementing(supplier);
            receiver = "((" + supplier + ") " + receiver + ")";
        } else if (source.equals("interface")) {
            String parent = draft.type("interface", "Open").add(type + " " + name + "();").name;
            owner.type.implementing(parent);
            receiver = "((" + parent + ") " + receiver + ")";
        } else if (source.equals("template")) {
            owner.base.add("abstract " + type + " " + name + "();");
            receiver = self != null ? self : "((" + owner.base.name + ") " + receiver + ")";
        } else if (source.equals("inner")) {
            declarer = new Type(draft, "class", draft.name("Inner"));
            owner.type.members.add(declarer::text);
            receiver += ".new " + declarer.name + "()";
        }
        declarer.named("public", type, name).add(() -> body.text().stripTrailing());
        return new Reference(offered.part(), receiver + "." + name + "()");
    }

    private Found visited(Block at, boolean isCopy, boolean isLibrary) {
        Draft draft = owner.draft;
        Method visit = owner.method("", "void", "visit");
        Reference offered = offered(visit, isCopy);
        String type = offered.part().type();
        String visitor = isLibrary ? "java.util.function.Consumer<" + type + ">"
                : draft.member("Visitor", "interface # { void accept(" + type + " it); }");
        visit.add(draft.variable("visitor", visitor) + ".accept(" + offered.expression() + ");");
        String received = draft.variable("received", type);
        Block callback = at.open(owner.instance + "." + visit.name + "($" + received + " -> {", "});");
        return new Found(callback, new Reference(offered.part(), received));
    }

    /** The owner makes a lambda that has captured the part, and other code runs it. */
    private Found closure(Block at, boolean isCopy) {
        String type = owner.choices.chance("runnable", 50) ? "Runnable" : Detours.task(owner.draft);
        Method maker = owner.method("", type, "action");
        Reference captured = offered(maker, isCopy).in(maker);
        at.add(() -> maker.call(owner.instance + ".") + ".run();");
        return new Found(maker.open("return () -> {", "};"), captured);
    }

    /** A row that the owner is given, and puts among its own. */
    private Reference planted(Block at, boolean isCopy) {
        Part part = Parts.of(owner.draft, "ints");
        Reference row = new Reference(part, part.make(at, "row"));
        Method plant = owner.method("", "void", "plant");
        String taken = (isCopy ? row.copied() : row).in(plant).expression();
        plant.add(Construction.refuseUnsound(part, taken)).add(owner.isTallied ? "tally = " + taken + "[0];" : "");
        plant.add(Part.on(owner.choices.among("planting", owner.part.type().endsWith("]")
                ? List.of("state[0] = #;", "Arrays.fill(state, #);", "Arrays.asList(state).set(0, #);",
                        "System.arraycopy(new int[][] {#}, 0, state, 0, 1);")
                : List.of("state.set(0, #);", "state.clear(); state.add(#);", "Collections.fill(state, #);")), taken));
        at.add(plant.call(owner.instance + ".") + ";");
        return row;
    }

    private Reference set(Block at, boolean isCopy) {
        Part part = owner.part;
        String offered = part.make(at, "offered");
        Method setter = owner.method("", "void", "replace");
        Reference taken = new Reference(part, offered);
        taken = (isCopy ? taken.copied() : taken).in(setter);
        setter.taking(offered).add(Construction.refuseUnsound(part, taken.expression()));
        if (owner.isTallied) {
            setter.add("tally = " + Part.on(part.measure(), taken.expression()) + ";");
        }
        setter.add("state = " + taken.expression() + ";");
        at.add(setter.call(owner.instance + ".") + ";");
        return new Reference(part, offered);
    }

    /** A method of the owner leaves it in static state, or in an array that it is given. */
    private Reference left(Block at, boolean isCopy, boolean isInArray) {
        Method leave = owner.method("", "void", "publish");
        Reference offered = offered(leave, isCopy);
        String type = offered.part().type();
        String cells = isInArray ? at.let("cells", "Object[]", "new Object[1]") : null;
        Store store = isInArray ? new Store(cells + "[0] = #;", "((" + type + ") " + cells + "[0])")
                : Store.of(owner.draft, type);
        leave.add(store.put(offered.expression()));
        at.add(leave.call(owner.instance + ".") + ";");
        return new Reference(offered.part(), store.get());
    }
}
