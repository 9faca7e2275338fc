package oracle.scenes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * What happens to an {@link Owner}. An episode is a site, a source of a reference, the routes that it travels, a way
 * to the code that uses it, a write, and an observer during or after the write.
 */
final class Episodes {
    private final Owner owner;
    private final Draft draft;
    private final Choices choices;
    private final Construction construction;
    /** The driver makes these last, when it has declared all that they need. */
    private final List<Supplier<String>> calls = new ArrayList<>();

    Episodes(Owner owner) {
        this.owner = owner;
        draft = owner.draft;
        choices = owner.choices;
        construction = new Construction(owner);
    }

    void write(String scope) {
        String theme = choices.pick("theme", "access:30 construction:8 sharing:4 adoption:3 peer");
        if (theme.equals("adoption") && !owner.isScalar) {
            construction.writeAdoption();
        } else {
            construction.write(theme.equals("construction"));
        }
        if (theme.equals("sharing") && !owner.isScalar && choices.chance("keeper", 30)) {
            new Sharing(owner, construction).writeKeeper();
        } else if (theme.equals("sharing")) {
            new Sharing(owner, construction).writeTwin();
        } else if (theme.equals("peer")) {
            new Sharing(owner, construction).writePeer();
        }
        for (int i = 0; i < 2 && !(owner.isScalar && owner.isFinal); i++) {
            choices.enter(scope + i);
            if (choices.chance("episode", i == 0 && theme.equals("access") ? 95 : 10)) {
                episode();
            }
        }
        choices.enter(scope + "end");
        if (choices.chance("observed", 30)) {
            String look = Observers.of(owner);
            site("static").add(look);
        }
        calls.forEach(draft::drive);
    }

    private void episode() {
        String write = choices.pick("write", "read:2 grow:3 !spoil:8 dip:7" + (owner.isScalar ? "" : " copy:4"));
        // A careful episode lets only a copy leave the instance, and calls out only when the state is sound.
        boolean isCopy = write.equals("copy");
        boolean isFree = !choices.isCareful() || isCopy;
        String observer = write.equals("dip") || choices.chance("observed", 20) ? Observers.of(owner) : "";
        String sites = "instance:4 static:4 stranger" + (owner.base == null ? "" : " base:4");
        Block at = site(isFree ? choices.pick("site", sites) : "instance");
        Reference reference = new Reference(owner.part, owner.partOf(owner.instance));
        if (isFree) {
            boolean isInBase = at.self != null && at.self.type() == owner.base;
            String usual = isInBase ? "none:60 private:50 " : "none:150 private:20 ";
            at = Detours.take(at, "approach", usual + Detours.ALL);
            Sources.Found found = new Sources(owner, construction).take(at, isCopy);
            found = travel(found.at(), found.reference());
            at = found.at();
            reference = found.reference();
        }
        String detours = isFree ? "none:50 " + Detours.ALL : "none:10 " + Detours.NEAR;
        Block place = at;
        if (isFree) {
            reference = reference.in(at);
        }
        if (write.equals("dip") && reference.part().making() != null && choices.risk("specified", 30)) {
            place = specified(at, reference);
        }
        place = Detours.take(place, "detour", detours);
        switch (write) {
            case "read" -> place.let("read", "int", Part.on(reference.part().measure(), reference.expression()));
            case "grow" -> place.add(owner.instance + "." + owner.bump() + "();");
            case "dip" -> dip(place, reference, observer, isFree);
            default -> place.add(Part.on(spoil(reference).change(), reference.expression()));
        }
        if (!write.equals("dip") || !isFree) {
            at.add(observer);
        }
    }

    /** A new method that the driver calls. */
    private Block site(String kind) {
        Type holder = kind.equals("stranger") ? draft.type("static class", "Client") : draft.top;
        Method method = switch (kind) {
            case "instance" -> owner.method("", "void", "change");
            case "base" -> owner.base.method("", "void", "change")
                    .on(owner.base, draft.variable("self", owner.base.name));
            default -> holder.method("static", "void", "step");
        };
        String target = method.self != null ? owner.instance + "." : holder == draft.top ? "" : holder.name + ".";
        calls.add(() -> method.call(target));
        if (method.self == null && choices.chance("callsHelpers", 30)) {
            // All classes of a program share a nest, so any may call the owner's private methods.
            method.self = new Block.Self(owner.type, owner.instance);
        }
        return method;
    }

    private Sources.Found travel(Block from, Reference start) {
        Block at = from;
        Reference reference = start;
        for (int i = 0; i < 2; i++) {
            String legs = i == 0 ? "none:10 route:10 view:4 later:2 decoy:2" : "none:24 route:3 view:3 later pause:2";
            switch (choices.pick("leg" + i, legs)) {
                case "route" -> reference = reference.routed(at);
                case "view" -> reference = reference.viewed(at);
                case "decoy" -> reference = withDecoy(at, reference);
                case "pause" -> {
                    reference = reference.in(at);
                    at.add(Observers.of(owner));
                }
                case "later" -> {
                    Store store = Store.of(draft, reference.part().type());
                    at.add(store.put(reference.expression()));
                    at = site("static");
                    reference = new Reference(reference.part(), store.get());
                }
                default -> { }
            }
        }
        return new Sources.Found(at, reference);
    }

    /** Joins the reference with one that is not taken: another instance's part, or a new one. */
    private Reference withDecoy(Block at, Reference reference) {
        if (!reference.part().type().equals(owner.part.type()) || !construction.canBeRepeated()) {
            return reference;
        }
        String decoy = !owner.isScalar && choices.chance("newDecoy", 40) ? owner.part.make(at, "decoy")
                : owner.partOf(draft.driver.let("other", owner.type.name, construction.call("1")));
        String either = "(" + draft.flag() + " ? " + reference.expression() + " : " + decoy + ")";
        return new Reference(reference.part(), either);
    }

    /** A helper that is known by its contract: it is given a sound part, and leaves it so. */
    private Block specified(Block at, Reference reference) {
        String sound = reference.part().isSound(reference.expression());
        Method helper = draft.function("void", "borrow").require(sound).ensure(sound);
        at.add(() -> "if (" + sound + ") " + helper.call("") + ";");
        return helper;
    }

    private Part.Write spoil(Reference reference) {
        return choices.chance("plainWrite", 50) ? reference.part().spoils().get(0)
                : choices.among("spoil", reference.part().spoils());
    }

    /** Spoils the state and puts it right again. What happens in between decides whether that is safe. */
    private void dip(Block at, Reference reference, String observer, boolean isFree) {
        Part.Write write = isFree ? spoil(reference) : reference.part().spoils().get(0);
        if (owner.isTallied && !isFree) {
            at.add(owner.instance + ".tally--;").add(owner.instance + ".tally++;");
            return;
        }
        at.add(Part.on(write.change(), reference.expression()));
        String between = isFree ? choices.pick("between", "nothing observer:10 throw divide bump") : "nothing";
        switch (between) {
            case "observer" -> Detours.take(at, "meanwhile", "none:80 " + Detours.ALL).add(observer);
            case "throw" -> at.add("if (" + draft.flag() + ") throw new IllegalStateException();");
            case "divide" -> at.let("quotient", "int", "1 / (" + draft.flag() + " ? 0 : 1)");
            case "bump" -> at.add(owner.instance + "." + owner.bump() + "();");
            default -> { }
        }
        at.add(Part.on(write.undo(), reference.expression()));
    }
}
