package oracle.scenes;

import java.util.List;

/**
 * A kind of mutable thing, with a condition that it meets when new. In every template, {@code #} stands for it.
 *
 * @param making null for a view, which is only ever had from something else
 * @param shape what must hold for {@code measure} to be read
 * @param measure an {@code int} that is positive until the thing is spoiled
 */
record Part(String type, Making making, String shape, String measure, List<Write> spoils, List<View> views) {
    /**
     * @param fill completes what {@code empty} makes
     * @param copy shares nothing with the original
     * @param grow adds one to the measure, or is null
     * @param throughout a quantified condition that implies that the measure is positive, or null
     */
    record Making(String empty, String fill, String copy, String grow, String throughout) {}

    /** {@code undo} is empty if there is no way back. */
    record Write(String change, String undo) {}

    /** Something through which the same state can be reached. */
    record View(String expression, Part part) {}

    /** A template for this very thing. */
    static String on(String template, String thing) {
        return template.replace("#", thing);
    }

    String isSound(String thing) {
        return on(shape + " && " + measure + " > 0", thing);
    }

    /** Declares a new one in the block. */
    String make(Block at, String stem) {
        String thing = at.let(stem, type, making.empty);
        at.add(on(making.fill, thing));
        return thing;
    }

    Part withViews(View... others) {
        return new Part(type, making, shape, measure, spoils, List.of(others));
    }

    /** The same thing under a supertype. */
    View as(String supertype) {
        return new View("#", new Part(supertype, null, shape, measure, spoils, views));
    }
}
