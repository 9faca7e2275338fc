package values;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.*;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

class Stateful {
    private final AtomicInteger count = new AtomicInteger();
    private final AtomicBoolean isClosed = new AtomicBoolean();
    private final Lock lock = new ReentrantLock();
    private final ReadWriteLock locks = new ReentrantReadWriteLock();
    private int total;

    @Predicate boolean raised(int result) { return result == old(count.get()) + 1 && count.get() == result; }

    @Return @Ensure("raised") @Modifies("count.state") int okNext() { return count.incrementAndGet(); }
    @Return @Ensure("raised") @Modifies("count.state") int badNext() { return count.getAndIncrement(); }
    @Return @Ensure("raised") int okUpdate() { return count.updateAndGet(n -> n + 1); }
    @Return int badUpdate() { return count.updateAndGet(n -> 100 / n); }
    @Modifies({}) void badFrame() { count.set(0); }

    @Predicate boolean once(boolean result) { return isClosed.get() && result != old(isClosed.get()); }

    @Return @Ensure("once") boolean okClose() { return isClosed.compareAndSet(false, true); }
    @Return @Ensure("once") boolean badClose() { return isClosed.getAndSet(true); }

    @Predicate static boolean two(AtomicInteger a, AtomicInteger b) { return a != null && b != null; }
    @Predicate static boolean one(AtomicInteger a, AtomicInteger b, int result) { return result == 1; }

    // They may be the same.
    @Require("two") @Ensure("one") static int badAlias(AtomicInteger a,
        AtomicInteger b) { a.set(1); b.set(2); return a.get(); }

    @Predicate static boolean kept(Object value, Object result) { return result == value; }

    @Return @Ensure("kept") static Object okHeld(Object value) { return new AtomicReference<>(value).getAndSet(null); }

    @Return
    void okLocked() {
        lock.lock();
        try { total++; } finally { lock.unlock(); }
    }

    @Return
    int okRead() {
        locks.readLock().lock();
        try { return total; } finally { locks.readLock().unlock(); }
    }

    @Return
    int badOtherLock() {
        locks.readLock().lock();
        try { return total; } finally { locks.writeLock().unlock(); }
    }

    @Return
    void badTried() {
        if (!lock.tryLock()) { total--; }
        lock.unlock();
        lock.unlock();
    }

    @Predicate static boolean framed(byte[] payload) { return payload != null && payload.length < 1_000; }
    @Predicate static boolean longer(byte[] payload, byte[] result) { return result.length == payload.length + 4; }

    @Require("framed") @Return @Ensure("longer") @Modifies({})
    static byte[] okFrame(byte[] payload) {
        return ByteBuffer.allocate(4 + payload.length).putInt(payload.length).put(payload).array();
    }

    @Require("framed") @Return
    static byte[] badFrame(byte[] payload) {
        return ByteBuffer.allocate(4 + payload.length).putLong(1).put(payload).array();
    }

    @Return static long okFlipped(long value) { return ByteBuffer.allocate(16).putLong(value).flip().getLong(); }
    @Return static long badFlipped(int value) { return ByteBuffer.allocate(16).putInt(value).flip().getLong(); }
    @Return static byte[] badDirect() { return ByteBuffer.allocateDirect(4).array(); }

    @Predicate static boolean roomy(byte[] bytes, ByteBuffer buffer) {
        return bytes != null && bytes.length > 0 && buffer != null && buffer.hasArray() && buffer.remaining() >= 4;
    }
    @Predicate static boolean intact(byte[] bytes, ByteBuffer buffer) { return bytes[0] == old(bytes[0]); }

    @Require("roomy") @Return @Ensure("intact") static void okReads(byte[] bytes,
        ByteBuffer buffer) { buffer.getInt(); }

    // The buffer may wrap the bytes.
    @Require("roomy") @Return @Ensure("intact") static void badWrites(byte[] bytes,
        ByteBuffer buffer) { buffer.putInt(-1); }

    @Predicate static boolean index(int i) { return i >= 0; }
    @Predicate static boolean itself(int i, int result) { return result == i; }

    @Require("index") @Return @Ensure("itself")
    static int okFirstBit(int i) {
        BitSet bits = new BitSet();
        bits.set(i);
        return bits.get(i) ? bits.nextSetBit(0) : -1;
    }

    @Require("index") @Return @Ensure("itself")
    static int badFirstBit(int i) {
        BitSet bits = new BitSet();
        bits.set(i);
        bits.set(3);
        return bits.nextSetBit(0);
    }

    @Predicate static boolean some(int[] values, Random random) {
        return values != null && values.length > 0 && random != null;
    }

    @Require("some") @Return static int okPick(int[] values, Random random) {
        return values[random.nextInt(values.length)];
    }
    @Require("some") @Return static int badPick(int[] values, Random random) {
        return values[random.nextInt(values.length + 1)];
    }

    @Predicate static boolean die(int result) { return 1 <= result && result <= 6; }

    @Return @Ensure("die") static int okDie() { return ThreadLocalRandom.current().nextInt(1, 7); }
    @Return @Ensure("die") static int badDie() { return new Random().nextInt(7); }

    @Return static String okShortId() { return UUID.randomUUID().toString().substring(0, 8); }
    @Return static String badShortId() { return UUID.randomUUID().toString().substring(0, 37); }
}
