package byteback.specs.models;

import byteback.annotations.Contract.Inlined;

/** An element of any kind of stream. It costs a proof nothing, since no object of a model is ever made. */
@Inlined
final class Item {
    final Object object;
    final int narrow;
    final long wide;
    final double real;

    private Item(Object object, int narrow, long wide, double real) {
        this.object = object;
        this.narrow = narrow;
        this.wide = wide;
        this.real = real;
    }

    static Item of(Object value) { return new Item(value, 0, 0, 0); }
    static Item ofInt(int value) { return new Item(null, value, value, 0); }
    static Item ofLong(long value) { return new Item(null, 0, value, 0); }
    static Item ofDouble(double value) { return new Item(null, 0, 0, value); }
}
