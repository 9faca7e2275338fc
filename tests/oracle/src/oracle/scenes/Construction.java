package oracle.scenes;

/** How an {@link Owner} comes to be: where its state is from, when it gets out, and how making it can go wrong. */
final class Construction {
    private final Owner owner;
    private final Draft draft;
    private final Choices choices;
    private final Method constructor;
    /** A constructor refuses a size that is not positive. */
    private final String size;
    /** What the driver gives the constructor, or null. */
    private String given;
    /** What other code still has of what the state was made from, or null. */
    private Reference outside;
    /** Where the constructor leaves {@code this}, or null. */
    private Store registry;

    Construction(Owner owner) {
        this.owner = owner;
        draft = owner.draft;
        choices = owner.choices;
        size = draft.variable("size", "int");
        constructor = owner.declarer.constructor().taking(size);
        if (owner.declarer == owner.type) {
            constructor.on(owner.type, owner.instance);
        } else {
            constructor.bind(owner.instance, "((" + owner.type.name + ") " + owner.base.name + ".this)");
            owner.type.constructor().add(() -> "super(" + constructor.arguments() + ");");
        }
    }

    Reference outside() {
        return outside;
    }

    /** {@code isEventful} lets the constructor publish its object, and lets attempts to make one fail. */
    void write(boolean isEventful) {
        boolean hasPlainBase = owner.base != null && owner.declarer != owner.base;
        String leak = !isEventful ? "none"
                : choices.pick("leak", "none:2 last:2 !first:3 !checked" + (hasPlainBase ? " !base:8" : ""));
        registry = leak.equals("none") ? null : Store.of(draft, owner.type.name);
        if (leak.equals("base")) {
            String self = draft.variable("self", owner.base.name);
            publish(owner.base.constructor().on(owner.base, self), "((" + owner.type.name + ") " + self + ")");
        } else if (leak.equals("first")) {
            publish(constructor, owner.instance);
        }
        constructor.add("if (" + size + " <= 0) throw new IllegalArgumentException();");
        if (leak.equals("checked")) {
            publish(constructor, owner.instance);
        }
        if (registry != null && choices.risk("seenEarly", 50)) {
            Detours.take(constructor, "early", "none:30 " + Detours.ALL).add(Observers.ofStore(owner, registry) + ";");
        }
        setState();
        if (leak.equals("last")) {
            publish(constructor, owner.instance);
        }
        if (isEventful) {
            attempt();
        }
        make();
    }

    /** A private constructor keeps what a factory has just made. The factory may not be done with that. */
    void writeAdoption() {
        Part part = owner.part;
        Method factory = owner.declarer.method("static", owner.type.name, "of");
        given = part.make(factory, "fresh");
        constructor.taking(given).add(refuseUnsound(part, given)).add("state = " + given + ";");
        constructor.add(owner.isTallied ? "tally = " + Part.on(part.measure(), "state") + ";" : "");
        constructor.modifiers = owner.declarer == owner.type ? "private" : "";
        String misuse = choices.pick("misuse", "none !before !after !twice !loop");
        Store store = Store.of(draft, misuse.equals("before") ? part.type() : owner.type.name);
        Reference fresh = new Reference(part, given);
        switch (misuse) {
            case "before" -> Detours.take(factory, "detour", "none:40 " + Detours.ALL).add(store.put(given));
            case "twice" -> Detours.take(factory, "detour", "none:40 " + Detours.ALL).add(store.put(call("1")));
            default -> { }
        }
        String alias = choices.risk("routed", 40) ? fresh.routed(factory).expression() : given;
        if (misuse.equals("loop")) {
            factory.add(owner.type.name + " last = null;").open("for (int pass = 0; pass < 2; pass++) {", "}")
                    .add(store.put("last")).add("last = " + call("1") + ";");
        }
        String made = factory.let("made", owner.type.name, misuse.equals("loop") ? "last" : call("1"));
        factory.add(misuse.equals("after") ? Part.on(part.spoils().get(0).change(), alias) : "");
        factory.add("return " + made + ";");
        draft.driver.add(owner.type.name + " $" + owner.instance + " = " + factory.call(owner.type.name + ".") + ";");
        Method next = draft.function("void", "proceed");
        next.add(misuse.equals("before") ? Part.on(part.spoils().get(0).change(), store.get())
                : owner.instance + "." + owner.bump() + "();");
        draft.drive(() -> next.call(""));
    }

    /** Whether the driver can make another instance by {@link #call}, which has nothing in common with the first. */
    boolean canBeRepeated() {
        return given == null && outside == null;
    }

    private void publish(Block at, String object) {
        Detours.take(at, "publish", "none:40 " + Detours.ALL).add(registry.put(object));
    }

    private void setState() {
        Part part = owner.part;
        if (owner.isScalar) {
            constructor.add("state = 1;");
            return;
        }
        String origin = choices.pick("origin", "made:12 local:2 helper copied:3 !kept:4 !leaked:3");
        if (origin.equals("made")) {
            constructor.add("state = " + part.making().empty() + ";").add(Part.on(part.making().fill(), "state"));
        } else if (origin.equals("local") || origin.equals("helper") || origin.equals("leaked")) {
            makeState(origin.equals("leaked"), origin.equals("helper") || choices.risk("madeByHelper", 30));
        } else {
            given = part.make(draft.driver, "given");
            constructor.taking(given);
            outside = new Reference(part, given);
            Reference taken = (origin.equals("copied") ? outside.copied() : outside).in(constructor);
            constructor.add(refuseUnsound(part, taken.expression())).add("state = " + taken.expression() + ";");
        }
        if (owner.isTallied) {
            constructor.add("tally = " + Part.on(part.measure(), "state") + ";");
        }
    }

    /** The state is new, but whoever makes it may leave it somewhere else too. */
    private void makeState(boolean isLeaked, boolean isByHelper) {
        Method maker = isByHelper ? draft.function(owner.part.type(), "create") : constructor;
        String made = owner.part.make(maker, "made");
        if (isLeaked) {
            Block at = Detours.take(maker, "leaking", "none:60 " + Detours.ALL);
            Reference left = new Reference(owner.part, made);
            left = choices.chance("leakViewed", 25) ? left.viewed(at) : left;
            left = choices.chance("leakRouted", 25) ? left.routed(at) : left;
            Store store = Store.of(draft, left.part().type());
            at.add(store.put(left.expression()));
            outside = new Reference(left.part(), store.get());
        }
        maker.add(isByHelper ? "return " + made + ";" : "");
        constructor.add("state = " + (isByHelper ? maker.call("") : made) + ";");
    }

    static String refuseUnsound(Part part, String thing) {
        String second = part.making().throughout() == null ? "" : " && " + thing + "[1] > 0";
        return "if (!(" + part.isSound(thing) + second + ")) throw new IllegalArgumentException();";
    }

    /** A call of the constructor with this size. */
    String call(String value) {
        return "new " + owner.type.name + "(" + value + (given == null ? "" : ", " + given) + ")";
    }

    /** An object that is made besides the driver's, with a size that may be refused. */
    private void attempt() {
        Method attempt = draft.function(owner.type.name, "attempt");
        String value = choices.pick("attempt", "0:2 1 !counted:3");
        if (value.equals("counted")) {
            String all = draft.driver.let("none", owner.type.name + "[]", "new " + owner.type.name + "[0]");
            value = Observers.counting(owner, all);
        }
        attempt.add("return " + call(value) + ";");
        if (given == null && (value.equals("1") || !choices.isCareful()) && choices.chance("promised", 40)) {
            attempt.annotate("@Return");
        }
        draft.drive(() -> attempt.call(""));
        if (registry != null) {
            String look = Observers.ofStore(owner, registry);
            draft.drive(() -> look);
        }
    }

    private void make() {
        String made = switch (choices.pick("maker", "new:3 factory:3 delegating subclass")) {
            case "factory" -> {
                Method factory = draft.function(owner.type.name, "make");
                factory.add("return " + call("1") + ";");
                yield factory.call("");
            }
            case "delegating" -> chained(owner.type, "this");
            case "subclass" -> chained(draft.type("static class", "Special").extending(owner.type.name), "super");
            default -> call("1");
        };
        draft.driver.add(owner.type.name + " $" + owner.instance + " = " + made + ";");
    }

    /** A constructor that goes on after it has called the first. */
    private String chained(Type type, String keyword) {
        Method second = type.constructor().on(type, owner.instance);
        second.add(keyword + call("1").substring(("new " + owner.type.name).length()) + ";");
        if (!(owner.isScalar && owner.isFinal) && choices.risk("spoilsAfter", 15)) {
            String self = "((" + owner.type.name + ") this)";
            second.add(Part.on(owner.part.spoils().get(0).change(), owner.partOf(self)));
        }
        return second.call("new ");
    }
}
