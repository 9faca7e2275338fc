package byteback.specs.nio;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.specs.Model;
import byteback.specs.lang.Results;

/** Where a buffer stands. The bytes in it are not described. */
abstract class BufferModel extends Results {
    @Pure @Reads({}) @Ensure("counted") static native int capacityOf(Object buffer);
    @Pure @Reads({}) @Ensure("counted") static native int limitIn(Object state);
    @Predicate static boolean counted(Object holder, int result) { return result >= 0; }

    @Pure @Reads({}) static native boolean isWritable(Object buffer);
    @Pure @Reads({}) static native boolean isOnHeap(Object buffer);

    /** Whether its memory cannot be taken away, as that of a direct buffer can if it shows a memory segment. */
    @Pure @Reads({}) static native boolean ownsMemory(Object buffer);

    @Pure static int positionOf(Object buffer) { return ((Model) buffer).cursor; }
    @Pure static int limitOf(Object buffer) { return limitIn(((Model) buffer).state); }
    @Pure static int remainderOf(Object buffer) { return limitOf(buffer) - positionOf(buffer); }
    @Pure static byte[] arrayOf(Object buffer) { return ((Model) buffer).backing; }
    @Pure static boolean isUsable(Object buffer) { return isOnHeap(buffer) | ownsMemory(buffer); }

    /** True of every buffer. */
    @Pure static boolean isOrdered(Object buffer) {
        return 0 <= positionOf(buffer) & positionOf(buffer) <= limitOf(buffer) & limitOf(buffer) <= capacityOf(buffer);
    }

    @Pure static boolean stands(Object buffer, int position, int limit) {
        return positionOf(buffer) == position & limitOf(buffer) == limit;
    }

    @Predicate boolean readable(int count) { return isUsable(this) & (long) positionOf(this) + count <= limitOf(this); }
    @Predicate boolean writable(int count) { return isWritable(this) & readable(count); }
    @Predicate boolean readableAt(int index, int count) {
        return isUsable(this) & 0 <= index & index <= limitOf(this) - count;
    }

    /** The position has moved on if the call returned. */
    @Predicate boolean passed(int count, Throwable thrown) {
        return implies(isVoid(thrown), positionOf(this) == old(positionOf(this)) + count & isOrdered(this));
    }

    @Predicate boolean itself(Object result) { return result == this; }
}
