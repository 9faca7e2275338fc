package byteback.specs.models;

import byteback.annotations.Contract.Inlined;

/** One use of a collector. */
@Inlined
abstract class Gathering implements Sink {
    /** Stands for a {@code Collector}. */
    @Inlined
    interface Recipe {
        Gathering start();

        /** Whether {@code start} runs no code of the user's, so that it may be called at any time. */
        default boolean startsQuietly() { return true; }
    }

    /** One that starts quietly only under a condition. */
    @Inlined
    static final class Guarded implements Recipe {
        private final boolean isQuiet;
        private final Recipe recipe;

        Guarded(boolean isQuiet, Recipe recipe) {
            this.isQuiet = isQuiet;
            this.recipe = recipe;
        }

        @Override public Gathering start() { return recipe.start(); }
        @Override public boolean startsQuietly() { return isQuiet; }
    }

    /** The result, once it has been given all the elements of the stream. */
    abstract Object finish(Flow flow);

    /** What a group may come to that has the one element given so far, and any others. It is never null. */
    abstract Object ofGroup();
}
