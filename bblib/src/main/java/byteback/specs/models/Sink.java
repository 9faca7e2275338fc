package byteback.specs.models;

import byteback.annotations.Contract.Inlined;

/** Where the elements of a stream go, one at a time. */
@Inlined
interface Sink {
    void accept(Item item);

    /** Asked before each element. One that comes all the same must be ignored. */
    default boolean wantsMore() { return true; }
}
