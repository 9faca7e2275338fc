package byteback.specs.nio;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Special.old;
import static byteback.specs.Facts.Kept.VIEW;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.nio.Buffer;

@Attach(Buffer.class)
abstract class BufferSpec extends BufferModel {
    @Pure @Reads({}) @Return @Ensure("capacious") int capacity() { return capacityOf(this); }
    @Predicate boolean capacious(int result) { return result == capacityOf(this); }

    @Pure @Reads({"cursor", "state"}) @Return @Ensure("ordered") int position() { return positionOf(this); }
    @Pure @Reads({"cursor", "state"}) @Return @Ensure("ordered") int limit() { return limitOf(this); }
    @Pure @Reads({"cursor", "state"}) @Return @Ensure("ordered") int remaining() { return remainderOf(this); }
    @Pure @Reads({"cursor", "state"}) @Return @Ensure("ordered") boolean hasRemaining() {
        return remainderOf(this) > 0;
    }
    @Predicate boolean ordered() { return isOrdered(this); }

    @Pure @Reads({}) @Return boolean isReadOnly() { return !isWritable(this); }
    @Pure @Reads({}) @Return boolean isDirect() { return !isOnHeap(this); }

    @Keeps(VIEW) @Return(when = "withinLimit") @Modifies({"cursor", "state"}) @Ensure("placed")
    abstract Buffer position(int position);
    @Predicate boolean withinLimit(int position) { return 0 <= position & position <= limitOf(this); }
    @Predicate boolean placed(int position, Buffer result) {
        return itself(result) & implies(old(withinLimit(position)), stands(this, position, old(limitOf(this))));
    }

    @Keeps(VIEW) @Return(when = "withinCapacity") @Modifies({"cursor", "state"}) @Ensure("limited")
    abstract Buffer limit(int limit);
    @Predicate boolean withinCapacity(int limit) { return 0 <= limit & limit <= capacityOf(this); }
    @Predicate boolean limited(int limit, Buffer result) {
        int position = old(positionOf(this));
        return itself(result) & implies(withinCapacity(limit), stands(this, position < limit ? position : limit,
            limit));
    }

    @Keeps(VIEW) @Return @Modifies({"cursor", "state"}) @Ensure("flipped") abstract Buffer flip();
    @Predicate boolean flipped(Buffer result) { return itself(result) & stands(this, 0, old(positionOf(this))); }

    @Keeps(VIEW) @Return @Modifies({"cursor", "state"}) @Ensure("cleared") abstract Buffer clear();
    @Predicate boolean cleared(Buffer result) { return itself(result) & stands(this, 0, capacityOf(this)); }

    @Keeps(VIEW) @Return @Modifies({"cursor", "state"}) @Ensure("rewound") abstract Buffer rewind();
    @Predicate boolean rewound(Buffer result) { return itself(result) & stands(this, 0, old(limitOf(this))); }
}
