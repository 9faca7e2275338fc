package oracle.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import oracle.run.Primitives;

/**
 * A piece of Java source: a template with a {@code #} for each part. An expression's {@code type} is its exact Java
 * type, so that any other of that type can take its place.
 *
 * @param isExact whether the verifier is meant to know exactly what the piece does, given that it knows its parts
 */
record Node(String type, String template, List<Node> parts, boolean isExact) {
    static final String STATEMENT = "statement";
    /** A declaration or the target of an assignment: only its parts can be replaced. */
    static final String FIXED = "fixed";

    static Node of(String type, String template, Node... parts) {
        return new Node(type, template, List.of(parts), true);
    }

    Node inexact() {
        return new Node(type, template, parts, false);
    }

    Node as(String other) {
        return new Node(other, template, parts, isExact);
    }

    String text() {
        String[] pieces = template.split("#", -1);
        StringBuilder text = new StringBuilder(pieces[0]);
        for (int i = 0; i < parts.size(); i++) {
            text.append(parts.get(i).text()).append(pieces[i + 1]);
        }
        return text.toString();
    }

    Stream<Node> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Node::all));
    }

    /** Every tree that has a simpler piece in one place. */
    List<Node> simplifications() {
        List<Node> simpler = new ArrayList<>();
        if (!type.equals(FIXED)) {
            all().skip(1).filter(inner -> inner.type.equals(type)).limit(4).forEach(simpler::add);
            leaves().forEach(leaf -> simpler.add(of(type, leaf)));
        }
        for (int i = 0; i < parts.size(); i++) {
            for (Node part : parts.get(i).simplifications()) {
                List<Node> changed = new ArrayList<>(parts);
                changed.set(i, part);
                simpler.add(new Node(type, template, changed, isExact));
            }
        }
        return simpler;
    }

    private List<String> leaves() {
        if (type.equals(STATEMENT)) {
            return List.of("");
        }
        if (type.equals("boolean")) {
            return List.of("true", "false");
        }
        String cast = "((" + type + ") ";
        return type.equals("int") ? List.of("0", "1")
                : Primitives.TYPES.contains(type) ? List.of(cast + "0)", cast + "1)") : List.of(cast + "null)");
    }
}
