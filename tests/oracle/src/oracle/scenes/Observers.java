package oracle.scenes;

/** Code whose contract follows from an {@link Owner}'s invariant, so that a run shows where that is counted on. */
final class Observers {
    private Observers() {}

    /** A statement that looks at the driver's instance. The driver first makes what the statement needs. */
    static String of(Owner owner) {
        Draft draft = owner.draft;
        String instance = !owner.choices.chance("aliased", 20) ? owner.instance
                : draft.driver.let("alias", owner.type.name, owner.instance);
        String claim = instance + " == null || " + owner.isSound(instance);
        switch (owner.choices.pick("observer", "static:3 assertion:4 instance:2 private:3 pure stored gauge:4 array "
                + "callback other")) {
            case "assertion":
                return "assertion(" + claim + ");";
            case "instance":
                return claiming(owner.method("", "boolean", "look"), owner.isSound("this")).call(instance + ".") + ";";
            case "private":
                return privately(owner).call(instance + ".") + ";";
            case "pure":
                Method pure = owner.method("", "boolean", "isFine").annotate("@Pure");
                pure.add("return " + owner.isSound("this") + ";");
                return draft.function("void", "check").ensure(instance + " == null || " + pure.call(instance + "."))
                        .annotate("@Return").call("") + ";";
            case "stored":
                Store store = Store.of(draft, owner.type.name);
                draft.driver.add(store.put(instance));
                return ofStore(owner, store) + ";";
            case "gauge":
                return gauged(owner);
            case "array":
                String all = draft.driver.let("all", owner.type.name + "[]", "{" + instance + "}");
                return draft.function("void", "checkAll").annotate("@Return").ensure(everyOne(owner, all))
                        .call("") + ";";
            case "callback":
                String look = claiming(draft.function("boolean", "look"), claim).call("");
                return draft.driver.let("callback", Detours.task(draft), "() -> " + look) + ".run();";
            case "other":
                Type stranger = draft.type("static class", "Watcher").add(owner.type.name + " watched;");
                String watcher = draft.driver.let("watcher", stranger.name, "new " + stranger.name + "()");
                draft.driver.add(watcher + ".watched = " + instance + ";");
                return claiming(stranger.method("", "boolean", "look"), claim.replace(instance, "watched"))
                        .call(watcher + ".") + ";";
            default:
                return claiming(draft.function("boolean", "look"), claim).call("") + ";";
        }
    }

    /** A call that looks at the instance in the store, if there is one. */
    static String ofStore(Owner owner, Store store) {
        Method look = owner.draft.function("boolean", "lookAtKept").ensureOnReturn("result");
        String found = look.let("found", owner.type.name, store.get());
        look.add("return " + found + " == null || " + owner.isSound(found) + ";");
        return look.call("");
    }

    /** A call that gives the length of an array of instances, under a contract that quantifies over them. */
    static String counting(Owner owner, String all) {
        Method count = owner.draft.function("int", "count").annotate("@Modifies({})");
        count.returnWhen(all + " != null && (" + everyOne(owner, all) + ")").add("return " + all + ".length;");
        return count.call("");
    }

    private static String everyOne(Owner owner, String all) {
        return all + " == null || forall(k, k < 0 || k >= " + all + ".length || " + all + "[k] == null || "
                + owner.isSound(all + "[k]") + ")";
    }

    private static Method claiming(Method method, String claim) {
        method.add("return " + claim + ";");
        return method.draft.choices.chance("returns", 70) ? method.annotate("@Return").ensure("result")
                : method.ensureOnReturn("result");
    }

    /** A private method may not count on the invariant, unless it requires it. */
    private static Method privately(Owner owner) {
        String sound = owner.isSound("this");
        Method peek = claiming(owner.method("private", "boolean", "peek"), sound);
        return switch (owner.choices.pick("needs", "invariant !nothing !mention:3")) {
            case "invariant" -> peek.require(sound);
            case "mention" -> peek.require(sound + " || !(" + sound + ")");
            default -> peek;
        };
    }

    /** The instance hands out an object whose pure method promises what only the invariant makes true. */
    private static String gauged(Owner owner) {
        Draft draft = owner.draft;
        Type gauge = draft.type("interface", "Gauge");
        gauge.named("", "boolean", "read").withoutBody().annotate("@Pure @Return").ensure("result");
        Method maker = owner.method("", gauge.name, "gauge");
        String sound = owner.isSound("this");
        maker.add("return " + switch (owner.choices.pick("gauge", "lambda:3 reference")) {
            case "lambda" -> "() -> " + sound;
            default -> "this::" + claiming(owner.method("", "boolean", "isFine").annotate("@Pure"), sound).name;
        } + ";");
        String made = draft.driver.let("gauge", gauge.name, maker.call(owner.instance + "."));
        String claim = made + " == null || " + made + ".read()";
        return switch (owner.choices.pick("reading", "contract:3 call assertion")) {
            case "call" -> made + ".read();";
            case "assertion" -> "assertion(" + claim + ");";
            default -> draft.function("void", "check").annotate("@Return").ensure(claim).call("") + ";";
        };
    }
}
