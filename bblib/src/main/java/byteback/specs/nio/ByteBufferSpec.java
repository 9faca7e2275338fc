package byteback.specs.nio;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Special.isFresh;
import static byteback.annotations.Special.old;
import static byteback.specs.Facts.Kept.VIEW;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Constants;
import byteback.specs.Facts.Keeps;
import byteback.specs.lang.Results;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

@Attach(ByteBuffer.class)
abstract class ByteBufferSpec extends BufferModel {
    @Pure static boolean isNew(Object buffer, int capacity) {
        return isFresh(buffer) & isWritable(buffer) & capacityOf(buffer) == capacity;
    }

    @Return(when = "natural") @Modifies({}) @Ensure("allocated") static native ByteBuffer allocate(int capacity);
    @Predicate static boolean allocated(int capacity, ByteBuffer result) {
        return implies(capacity >= 0, isNew(result, capacity) & isOnHeap(result) & stands(result, 0, capacity)
            & isFresh(arrayOf(result)) & arrayOf(result).length == capacity);
    }

    @Return(when = "natural") @Modifies({}) @Ensure("reserved") static native ByteBuffer allocateDirect(int capacity);
    @Predicate static boolean reserved(int capacity, ByteBuffer result) {
        return implies(capacity >= 0,
            isNew(result, capacity) & ownsMemory(result) & stands(result, 0, capacity) & arrayOf(result) == null);
    }

    @Return(when = "given") @Modifies({}) @Ensure("wrapped") static native ByteBuffer wrap(byte[] bytes);
    @Predicate static boolean wrapped(byte[] bytes, ByteBuffer result) {
        return wrapped(bytes, 0, bytes.length, result);
    }

    @Return(when = "within") @Modifies({}) @Ensure("wrapped")
    static native ByteBuffer wrap(byte[] bytes, int offset, int count);
    @Predicate static boolean within(byte[] bytes, int offset, int count) {
        return bytes != null & 0 <= offset & 0 <= count & count <= bytes.length - offset;
    }
    @Predicate static boolean wrapped(byte[] bytes, int offset, int count, ByteBuffer result) {
        return implies(within(bytes, offset, count), isNew(result, bytes.length) & isOnHeap(result)
            & stands(result, offset, offset + count) & arrayOf(result) == bytes);
    }

    @Pure @Reads({}) @Return boolean hasArray() { return isOnHeap(this) & isWritable(this); }

    @Return(when = "accessible") @Modifies({}) @Ensure("backed") abstract byte[] array();
    @Predicate boolean accessible() { return isOnHeap(this) & isWritable(this); }
    @Predicate boolean backed(byte[] result) { return result != null & implies(accessible(), result == arrayOf(this)); }

    @Keeps(VIEW) @Return @Modifies("state") @Ensure("ordered") abstract ByteBuffer order(ByteOrder order);
    @Predicate boolean ordered(ByteOrder order, ByteBuffer result) {
        return itself(result) & limitOf(this) == old(limitOf(this));
    }

    @Return(when = "hasOne") @Modifies("cursor") @Ensure("pastOne") abstract byte get();
    @Return(when = "hasTwo") @Modifies("cursor") @Ensure("pastTwo") abstract short getShort();
    @Return(when = "hasTwo") @Modifies("cursor") @Ensure("pastTwo") abstract char getChar();
    @Return(when = "hasFour") @Modifies("cursor") @Ensure("pastFour") abstract int getInt();
    @Return(when = "hasFour") @Modifies("cursor") @Ensure("pastFour") abstract float getFloat();
    @Return(when = "hasEight") @Modifies("cursor") @Ensure("pastEight") abstract long getLong();
    @Return(when = "hasEight") @Modifies("cursor") @Ensure("pastEight") abstract double getDouble();
    @Predicate boolean hasOne() { return readable(1); }
    @Predicate boolean hasTwo() { return readable(2); }
    @Predicate boolean hasFour() { return readable(4); }
    @Predicate boolean hasEight() { return readable(8); }
    @Predicate boolean pastOne(Throwable thrown) { return took(1, thrown); }
    @Predicate boolean pastTwo(Throwable thrown) { return took(2, thrown); }
    @Predicate boolean pastFour(Throwable thrown) { return took(4, thrown); }
    @Predicate boolean pastEight(Throwable thrown) { return took(8, thrown); }
    @Predicate boolean took(int count, Throwable thrown) {
        return passed(count, thrown) & (isVoid(thrown) | !isUsable(this) | thrown instanceof BufferUnderflowException);
    }

    @Return(when = "oneAt") @Modifies({}) abstract byte get(int index);
    @Return(when = "twoAt") @Modifies({}) abstract short getShort(int index);
    @Return(when = "fourAt") @Modifies({}) abstract int getInt(int index);
    @Return(when = "eightAt") @Modifies({}) abstract long getLong(int index);
    @Predicate boolean oneAt(int index) { return readableAt(index, 1); }
    @Predicate boolean twoAt(int index) { return readableAt(index, 2); }
    @Predicate boolean fourAt(int index) { return readableAt(index, 4); }
    @Predicate boolean eightAt(int index) { return readableAt(index, 8); }

    @Return(when = "fills") @Modifies({"cursor", "arg0[*]"}) @Ensure("copied") abstract ByteBuffer get(byte[] bytes);
    @Predicate boolean fills(byte[] bytes) { return bytes != null & readable(bytes.length); }

    @Return(when = "fills") @Modifies({"cursor", "arg0[*]"}) @Ensure("copied")
    abstract ByteBuffer get(byte[] bytes, int offset, int count);
    @Predicate boolean fills(byte[] bytes, int offset, int count) {
        return within(bytes, offset, count) & readable(count);
    }

    @Return(when = "takes") @Modifies({"cursor", "backing[*]"}) @Ensure("copied") abstract ByteBuffer put(byte[] bytes);
    @Predicate boolean takes(byte[] bytes) { return bytes != null & writable(bytes.length); }
    @Predicate boolean copied(byte[] bytes, ByteBuffer result, Throwable thrown) {
        return put(bytes.length, result, thrown);
    }

    @Return(when = "takes") @Modifies({"cursor", "backing[*]"}) @Ensure("copied")
    abstract ByteBuffer put(byte[] bytes, int offset, int count);
    @Predicate boolean takes(byte[] bytes, int offset, int count) {
        return within(bytes, offset, count) & writable(count);
    }
    @Predicate boolean copied(byte[] bytes, int offset, int count, ByteBuffer result, Throwable thrown) {
        return put(count, result, thrown);
    }
    @Predicate boolean put(int count, ByteBuffer result, Throwable thrown) {
        return passed(count, thrown) & implies(isVoid(thrown), itself(result));
    }

    @Return(when = "takes") @Modifies({"cursor", "backing[*]"}) @Ensure("took") abstract ByteBuffer put(byte value);
    @Predicate boolean takes(byte value) { return writable(1); }
    @Predicate boolean took(byte value, ByteBuffer result, Throwable thrown) { return put(1, result, thrown); }

    @Return(when = "takes") @Modifies({"cursor", "backing[*]"}) @Ensure("took")
    abstract ByteBuffer putShort(short value);
    @Predicate boolean takes(short value) { return writable(2); }
    @Predicate boolean took(short value, ByteBuffer result, Throwable thrown) { return put(2, result, thrown); }

    @Return(when = "takes") @Modifies({"cursor", "backing[*]"}) @Ensure("took") abstract ByteBuffer putChar(char value);
    @Predicate boolean takes(char value) { return writable(2); }
    @Predicate boolean took(char value, ByteBuffer result, Throwable thrown) { return put(2, result, thrown); }

    @Return(when = "takes") @Modifies({"cursor", "backing[*]"}) @Ensure("took") abstract ByteBuffer putInt(int value);
    @Predicate boolean takes(int value) { return writable(4); }
    @Predicate boolean took(int value, ByteBuffer result, Throwable thrown) { return put(4, result, thrown); }

    @Return(when = "takes") @Modifies({"cursor", "backing[*]"}) @Ensure("took")
    abstract ByteBuffer putFloat(float value);
    @Predicate boolean takes(float value) { return writable(4); }
    @Predicate boolean took(float value, ByteBuffer result, Throwable thrown) { return put(4, result, thrown); }

    @Return(when = "takes") @Modifies({"cursor", "backing[*]"}) @Ensure("took") abstract ByteBuffer putLong(long value);
    @Predicate boolean takes(long value) { return writable(8); }
    @Predicate boolean took(long value, ByteBuffer result, Throwable thrown) { return put(8, result, thrown); }

    @Return(when = "takes") @Modifies({"cursor", "backing[*]"}) @Ensure("took")
    abstract ByteBuffer putDouble(double value);
    @Predicate boolean takes(double value) { return writable(8); }
    @Predicate boolean took(double value, ByteBuffer result, Throwable thrown) { return put(8, result, thrown); }

    @Return(when = "takesAt") @Modifies("backing[*]") @Ensure("itself") abstract ByteBuffer put(int index, byte value);
    @Predicate boolean takesAt(int index, byte value) { return isWritable(this) & readableAt(index, 1); }
    @Predicate boolean itself(int index, byte value, ByteBuffer result) { return itself(result); }

    @Return(when = "takesAt") @Modifies("backing[*]") @Ensure("itself")
    abstract ByteBuffer putInt(int index, int value);
    @Predicate boolean takesAt(int index, int value) { return isWritable(this) & readableAt(index, 4); }
    @Predicate boolean itself(int index, int value, ByteBuffer result) { return itself(result); }

    @Attach(ByteOrder.class)
    @Constants({"BIG_ENDIAN", "LITTLE_ENDIAN"})
    abstract static class OrderSpec extends Results {
        @Return @Modifies({}) @Ensure("present") static native ByteOrder nativeOrder();
    }
}
