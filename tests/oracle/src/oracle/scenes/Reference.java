package oracle.scenes;

/** An expression for a {@link Part}. */
record Reference(Part part, String expression) {
    Reference copied() {
        return part.making() == null || part.making().copy() == null ? this
                : new Reference(part, Part.on(part.making().copy(), expression));
    }

    /** One of its views, or itself if it has none. */
    Reference viewed(Block at) {
        if (part.views().isEmpty()) {
            return this;
        }
        Part.View view = at.draft.choices.among("view", part.views());
        return new Reference(view.part(), Part.on(view.expression(), expression)).in(at);
    }

    /** Evaluates it in the block. */
    Reference in(Block at) {
        return Block.VARIABLE.matcher(expression).matches() && at.draft.typeOf(expression).equals(part.type()) ? this
                : new Reference(part, at.let("part", part.type(), expression));
    }

    Reference routed(Block at) {
        return new Reference(part, Routes.carry(at, part.type(), expression));
    }
}
