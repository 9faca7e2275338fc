package oracle.scenes;

import java.util.ArrayList;
import java.util.List;

/** A class or interface that can still grow. */
final class Type {
    final String name;
    final List<String> annotations = new ArrayList<>();
    final List<String> interfaces = new ArrayList<>();
    final Block members;
    /** What follows the name: type parameters, a record's components, or an {@code extends} clause. */
    String suffix = "";
    private final Draft draft;
    private final String kind;

    Type(Draft draft, String kind, String name) {
        this.draft = draft;
        this.kind = kind;
        this.name = name;
        members = new Block(draft);
    }

    Type extending(String parent) {
        suffix += " extends " + parent;
        return this;
    }

    Type implementing(String parent) {
        if (!interfaces.contains(parent)) {
            interfaces.add(parent);
        }
        return this;
    }

    Type add(String member) {
        members.add(member);
        return this;
    }

    /** Adds a method with a name that no other has. */
    Method method(String modifiers, String result, String stem) {
        return named(modifiers, result, draft.name(stem));
    }

    Method constructor() {
        return named("", "", name);
    }

    Method named(String modifiers, String result, String exactName) {
        Method method = new Method(draft, modifiers, result, exactName);
        members.add(() -> method.declaration(kind.equals("interface")));
        return method;
    }

    String text() {
        return (annotations.isEmpty() ? "" : String.join(" ", annotations) + "\n") + kind + " " + name + suffix
                + (interfaces.isEmpty() ? "" : " implements " + String.join(", ", interfaces))
                + " {\n" + members.text().indent(4) + "}";
    }
}
