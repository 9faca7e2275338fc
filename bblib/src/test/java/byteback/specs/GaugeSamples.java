package byteback.specs;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.security.SecureRandom;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.StampedLock;
import java.util.stream.IntStream;

/** Atomics, locks, buffers, generators and the other objects of the library that have a state of their own. */
final class GaugeSamples implements Source {
    @Override
    public Object sample(Class<?> type, Samples samples) {
        Random random = samples.random;
        return !type.getName().startsWith("java.") ? null : switch (type.getSimpleName()) {
            case "AtomicInteger" -> new AtomicInteger(samples.integer());
            case "AtomicLong" -> new AtomicLong((long) samples.argument(long.class));
            case "AtomicBoolean" -> new AtomicBoolean(random.nextBoolean());
            case "AtomicReference" -> new AtomicReference<>(samples.argument(Object.class));
            case "LongAdder" -> adder(samples);
            case "ReentrantLock" -> held(new ReentrantLock(), random);
            case "Lock" -> lock(samples);
            case "ReadWriteLock" -> samples.pick(new ReentrantReadWriteLock(), new StampedLock().asReadWriteLock());
            case "Buffer" -> random.nextInt(4) > 0 ? buffer(samples) : CharBuffer.wrap("abc");
            case "ByteBuffer" -> buffer(samples);
            case "ByteOrder" -> samples.pick(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN);
            case "BitSet" -> BitSet.valueOf(new long[] {random.nextInt(64)});
            case "Random" -> samples.pick(new Random(random.nextLong()), ThreadLocalRandom.current(),
                new SecureRandom());
            case "UUID" -> new UUID(random.nextInt(2), (long) samples.argument(long.class));
            case "Date" -> new Date((long) samples.argument(long.class));
            case "Calendar" -> calendar(samples);
            case "TimeZone" -> TimeZone.getTimeZone((String) samples.pick("UTC", "Europe/Rome"));
            case "Currency" -> Currency.getInstance((String) samples.pick("EUR", "JPY", "XAU"));
            case "Locale" -> samples.pick(Locale.ROOT, Locale.US, Locale.forLanguageTag("tr"));
            case "Thread" -> samples.pick(Thread.currentThread(), new Thread());
            case "ThreadLocal" -> samples.pick(new ThreadLocal<>(),
                ThreadLocal.withInitial(new Spy.Item(samples.world)));
            case "Reference" -> samples.pick(new SoftReference<>(samples.item()), new WeakReference<>(samples.item()));
            default -> null;
        };
    }

    @Override
    public Object argument(Stub stub, Class<?> type, Samples samples) {
        String name = stub.toString();
        if (name.startsWith("java.util.BitSet") && type == int.class) {
            // A quantifier tries the indices of the longest array. A larger index would take too much memory.
            samples.world.add(new byte[10]);
            return samples.random.nextInt(10) - 1;
        }
        if (name.startsWith("java.nio.ByteBuffer.allocate")) {
            return samples.random.nextInt(10) - 1;
        }
        if (name.startsWith("java.util.UUID") && type == Object.class && samples.random.nextBoolean()) {
            return sample(UUID.class, samples);
        }
        return type == String.class && name.matches("java.util.(UUID|Currency).*")
            ? samples.pick("EUR", "eur", "1-2-3-4-5", "1-2-3-4-x", "") : null;
    }

    private static LongAdder adder(Samples samples) {
        LongAdder adder = new LongAdder();
        adder.add((long) samples.argument(long.class));
        return adder;
    }

    private static Lock lock(Samples samples) {
        ReentrantReadWriteLock pair = samples.world.add(new ReentrantReadWriteLock());
        Lock lock = (Lock) samples.pick(new ReentrantLock(), pair.readLock(), pair.writeLock(), null);
        return lock == null ? new StampedLock().asWriteLock() : held(lock, samples.random);
    }

    private static Lock held(Lock lock, Random random) {
        IntStream.range(0, random.nextInt(3)).forEach(unused -> lock.lock());
        return lock;
    }

    private static ByteBuffer buffer(Samples samples) {
        Random random = samples.random;
        ByteBuffer whole = samples.world.add(random.nextInt(4) == 0 ? ByteBuffer.allocateDirect(random.nextInt(20))
            : ByteBuffer.wrap(samples.world.add(new byte[random.nextInt(20)])));
        whole.position(random.nextInt(whole.capacity() / 4 + 1));
        ByteBuffer buffer = (ByteBuffer) samples.pick(whole, whole, whole.slice(), whole.asReadOnlyBuffer());
        return buffer.limit(buffer.capacity() - random.nextInt(buffer.capacity() / 2 + 1));
    }

    private static Calendar calendar(Samples samples) {
        Calendar calendar = new GregorianCalendar(2024, samples.integer(), samples.integer());
        calendar.setLenient(samples.random.nextBoolean());
        return calendar;
    }
}
