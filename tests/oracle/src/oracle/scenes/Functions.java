package oracle.scenes;

import java.util.List;

/** A {@link Property} as a contract, a body, a shape of dispatch, and a client that counts on the contract. */
final class Functions {
    private final Draft draft;
    private final Choices choices;
    private final Property property;
    private final boolean isPure;
    /** {@code required} and {@code guarded} leave out the inputs outside the domain, in two ways. */
    private final String contract;

    Functions(Draft draft) {
        this.draft = draft;
        choices = draft.choices;
        property = choices.among("property", Property.ALL);
        isPure = property.isQuantified() ? choices.risk("pure", 20) : choices.chance("pure", 60);
        contract = choices.pick("contract", "required:3 guarded:2 !total:6 !none:2");
    }

    void write() {
        if (choices.chance("dispatched", 70)) {
            Type parent = draft.type("interface", "Function");
            promise(parent.named("", property.result(), "apply").withoutBody().takingAs("x", property.argument()),
                    contract, isPure);
            String type = parent.name;
            if (choices.chance("secondInterface", 15)) {
                Type plain = draft.type("interface", "Plain");
                plain.add(property.result() + " apply(" + property.argument() + " x);");
                type = draft.type("interface", "Both").extending(plain.name + ", " + parent.name).name;
            }
            String shape = choices.pick("shape", Implementations.SHAPES);
            boolean isLinked = !List.of("lambda", "reference", "bound", "inherited").contains(shape);
            String made = new Implementations(draft, type, property.result(), property.argument(), "")
                    .make(shape, method -> define(method, isLinked));
            client(parent.name, "(" + type + ") " + made, null);
        } else {
            Method method = draft.function(property.result(), "compute").takingAs("x", property.argument());
            define(method, false);
            client(null, null, method.name);
        }
    }

    private void promise(Method method, String kind, boolean pure) {
        if (pure) {
            method.annotate("@Pure");
        }
        switch (kind) {
            case "required" -> method.require(property.domain()).annotate("@Return").ensure(property.right());
            case "guarded" -> method.returnWhen(property.domain())
                    .ensure("!(" + property.domain() + ") || " + property.right());
            case "total" -> method.annotate("@Return").ensure(property.right());
            default -> { }
        }
    }

    /** {@code isLinked} says that the method inherits the contract. */
    private void define(Method method, boolean isLinked) {
        boolean pure = isPure
                || (property.isQuantified() ? choices.risk("pureBody", 60) : choices.chance("pureBody", 45));
        String own = choices.pick("own", isLinked ? "none:8 same !required" : "same:8 !none !required");
        promise(method, own.equals("same") ? contract : own, pure);
        if (property.isQuantified() && !pure) {
            method.add(property.search());
            return;
        }
        String value = choices.among("value", property.bodies());
        List<String> recursion = property.recursion();
        String form = choices.pick("body", "direct:3 helper:3" + (pure ? "" : " throwing !looping") + " !spinning:4"
                + (recursion.isEmpty() ? "" : " recursive:3 !eager:4 !growing"));
        String domain = property.domain();
        String body = switch (form) {
            case "helper" -> {
                Method helper = draft.function(property.result(), "partial").takingAs("x", property.argument());
                promise(helper, "required", pure);
                helper.add(returning(value));
                String call = helper.name + "(x)";
                yield contract.equals("guarded") ? domain + " ? " + call + " : " + zero() : call;
            }
            case "spinning" -> domain + " ? (" + value + ") : self(x)";
            case "recursive" -> recursion.get(0) + " ? " + recursion.get(1) + " : " + recursion.get(2);
            case "eager" -> "conditional(" + String.join(", ", recursion) + ")";
            case "growing" -> domain + " ? (" + value + ") : 1 + self(x)";
            default -> value;
        };
        if (form.equals("throwing")) {
            if (contract.equals("guarded")) {
                method.raiseWhen("IllegalArgumentException", "!(" + domain + ")");
            }
            method.add("if (!(" + domain + ")) throw new IllegalArgumentException();");
        }
        method.add(form.equals("looping") ? "while (!(" + domain + ")) { }" : "");
        method.add(returning(body.replace("self(", method.name + "(")));
    }

    private String zero() {
        return property.result().equals("int") ? "0" : "false";
    }

    private static String returning(String value) {
        return (value.contains("(k, ") ? "int k = integer(); " : "") + "return " + value + ";";
    }

    /** It calls either the static {@code function}, or an instance of {@code type}. */
    private void client(String type, String instance, String function) {
        String use = choices.pick("use", "call:4" + (isPure ? " asserted:2 specified !lemma:9" : ""));
        Method client = draft.function(use.equals("lemma") ? "void" : property.result(), "use")
                .takingAs("x", property.argument());
        String call = function + "(x)";
        String passed = "";
        if (function == null) {
            String callee;
            if (use.equals("specified") || choices.chance("passed", 40)) {
                callee = draft.driver.let("function", type, instance);
                client.taking(callee).require(callee + " != null");
                passed = ", " + callee;
            } else {
                callee = client.let("function", type, instance);
            }
            call = callee + ".apply(x)";
        }
        boolean isLimited = contract.equals("required") || contract.equals("guarded");
        if (isLimited) {
            client.require(property.domain());
        }
        String fact = property.right().replace("result", call);
        String assertion = (fact.contains("(k, ") ? "int k = integer(); " : "") + "assertion(" + fact + ");";
        switch (use) {
            // Only the domain has inputs with a right result, so a total contract would show that x is in it.
            case "lemma" -> client.ensure(property.domain()).add(assertion);
            case "asserted" -> client.add(assertion).add("return " + call + ";");
            case "specified" -> client.ensureOnReturn("result == " + call).add("return " + call + ";");
            default -> {
                client.add("return " + call + ";");
                if (!contract.equals("none")) {
                    client.annotate("@Return").ensure(property.right());
                }
            }
        }
        for (String input : property.inputs()) {
            String given = draft.driver.let("input", property.argument(), input);
            String guard = isLimited ? "if (" + property.domain().replaceAll("\\bx\\b", "\\" + given) + ") " : "";
            String text = guard + client.name + "(" + given + passed + ")";
            draft.drive(() -> text);
        }
    }
}
