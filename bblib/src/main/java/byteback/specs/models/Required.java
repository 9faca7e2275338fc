package byteback.specs.models;

import byteback.annotations.Contract.Inlined;

/** As {@code Objects.requireNonNull}, which as a real call would need a real object. */
@Inlined
final class Required {
    private Required() {}

    static Object present(Object value) {
        if (value == null) {
            throw new NullPointerException();
        }
        return value;
    }
}
