package byteback.specs.models;

import static byteback.specs.Containers.stampOf;
import static byteback.specs.Contents.shapeOf;

import byteback.annotations.Contract.Inlined;

/** Notices when a callback changes the collection or map that it is called for. */
@Inlined
final class Watch {
    private final Object container;
    private final Object contents;

    Watch(Object container) {
        this.container = container;
        contents = stampOf(container);
    }

    boolean isUnchanged() { return stampOf(container) == contents; }

    /** Whether it has at most had values replaced, which iterators put up with. */
    boolean keepsShape() { return shapeOf(stampOf(container)) == shapeOf(contents); }
}
