package byteback.specs.models;

import byteback.annotations.Contract.Inlined;

/** One use of a collector. */
@Inlined
abstract class Gathering implements Sink {
    /** Stands for a {@code Collector}. */
    @Inlined
    interface Recipe {
        Gathering start();
    }

    /** The result, once it has been given all the elements of the stream. */
    abstract Object finish(Flow flow);

    /** What a group may come to that has the one element given so far, and any others. It is never null. */
    abstract Object ofGroup();
}
