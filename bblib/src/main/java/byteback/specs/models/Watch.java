package byteback.specs.models;

import static byteback.annotations.Contract.assumption;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Containers.stampOf;

import byteback.annotations.Contract.Inlined;
import byteback.annotations.Contract.Pure;

/** Notices when a callback changes the collection or map that is being walked. */
@Inlined
final class Watch {
    private final Object container;
    private final Object stamp;

    Watch(Object container) {
        this.container = container;
        stamp = stampOf(container);
    }

    /** Whether its methods do what the contract of its iterator says. */
    @Pure static boolean isKnown(Object container) { return isUsable(container); }

    boolean isUnchanged() { return stampOf(container) == stamp; }

    /** For the head of a loop that is left as soon as there is a change. */
    void recall() {
        boolean holds = isUnchanged();
        assumption(holds);
    }
}
