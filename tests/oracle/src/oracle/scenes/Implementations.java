package oracle.scenes;

import java.util.function.Consumer;

/**
 * The shapes in which the one abstract method {@code apply} of an interface gets its code.
 *
 * @param parent the interface, with its type arguments
 * @param more a member that every class of these shapes has besides
 */
record Implementations(Draft draft, String parent, String result, String argument, String more) {
    static final String SHAPES = "class:3 override inherited default enum record lambda:2 reference:4 bound";

    /** Gives an expression for an instance. {@code define} fills in the method that does the work, of {@code x}. */
    String make(String shape, Consumer<Method> define) {
        if (shape.equals("lambda") || shape.equals("reference")) {
            String work = defined(draft.function(result, "work"), define).name;
            return shape.equals("lambda") ? "it -> " + work + "(it)" : draft.top.name + "::" + work;
        }
        Type type = draft.type(shape.equals("enum") || shape.equals("record") ? shape : "static class", "Doer");
        type.suffix = shape.equals("record") ? "()" : "";
        type.add(shape.equals("enum") ? "ONLY;" : "").add(more);
        Type home = type;
        switch (shape) {
            case "bound" -> {
                return "new " + type.name + "()::" + defined(type.method("", result, "work"), define).name;
            }
            case "override" -> {
                Type first = draft.type("abstract static class", "Partial").implementing(parent);
                type.extending(first.name);
            }
            case "inherited" -> {
                home = draft.type("static class", "Unrelated");
                type.extending(home.name).implementing(parent);
            }
            case "default" -> {
                home = draft.type("interface", "Ready").extending(parent);
                type.implementing(home.name);
            }
            default -> type.implementing(parent);
        }
        defined(home.named(shape.equals("default") ? "default" : "public", result, "apply"), define);
        return shape.equals("enum") ? type.name + ".ONLY" : "new " + type.name + "()";
    }

    private Method defined(Method method, Consumer<Method> define) {
        define.accept(method.takingAs("x", argument));
        return method;
    }
}
