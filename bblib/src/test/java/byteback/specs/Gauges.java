package byteback.specs;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock.ReadLock;
import java.util.concurrent.locks.ReentrantReadWriteLock.WriteLock;

/** The real meaning of {@link Model#state}, {@link Model#cursor} and {@link Model#backing}, at one moment. */
final class Gauges {
    static final Set<String> FORMS = Set.of("state", "cursor", "backing[*]");

    private final Map<Object, Reading> states = new IdentityHashMap<>();
    private final Map<Object, Integer> cursors = new IdentityHashMap<>();

    /** A value that is compared by {@code equals}, and an object that is compared by identity. */
    record Reading(Object value, Object referent) {
        boolean isLike(Reading other) {
            return other != null && Objects.equals(value, other.value) && referent == other.referent;
        }
    }

    Gauges(World world, Gauges previous) {
        for (Object object : List.copyOf(world.objects)) {
            Reading reading = read(object, world);
            Reading earlier = previous == null ? null : previous.states.get(object);
            if (reading != null) {
                states.put(object, reading.isLike(earlier) ? earlier : reading);
            }
            if (object instanceof Buffer buffer) {
                cursors.put(buffer, buffer.position());
                world.add(field(buffer, "backing"));
            }
        }
    }

    private static Reading read(Object object, World world) {
        if (object instanceof AtomicReference<?> atomic) {
            return new Reading(null, atomic.get());
        }
        Object value = object instanceof AtomicInteger || object instanceof AtomicLong || object instanceof LongAdder
                ? (Object) ((Number) object).longValue()
            : object instanceof AtomicBoolean atomic ? (Object) atomic.get()
            : object instanceof ReentrantLock lock ? (Object) lock.getHoldCount()
            : object instanceof WriteLock lock ? (Object) lock.getHoldCount()
            : object instanceof ReadLock ? (Object) pairOf(object, world).getReadHoldCount()
            : object instanceof Buffer buffer ? (Object) buffer.limit()
            : object instanceof BitSet bits ? bits.clone()
            : object instanceof Date date ? (Object) date.getTime() : null;
        return value == null ? null : new Reading(value, null);
    }

    private static ReentrantReadWriteLock pairOf(Object readLock, World world) {
        return world.objects.stream().filter(ReentrantReadWriteLock.class::isInstance)
            .map(ReentrantReadWriteLock.class::cast).filter(pair -> pair.readLock() == readLock).findFirst()
            .orElseThrow();
    }

    Object field(Object owner, String name) {
        return switch (name) {
            case "state" -> states.get(owner);
            case "cursor" -> cursors.getOrDefault(owner, 0);
            default -> owner instanceof ByteBuffer buffer && buffer.hasArray() ? buffer.array() : null;
        };
    }

    /** Whether only the given fields of the receiver have changed. */
    boolean followsFrom(Gauges before, Object receiver, List<String> locations) {
        return before.states.keySet().stream().allMatch(owner -> before.states.get(owner) == states.get(owner)
                || owner == receiver && locations.contains("state"))
            && before.cursors.keySet().stream().allMatch(owner -> before.cursors.get(owner).equals(cursors.get(owner))
                || owner == receiver && locations.contains("cursor"));
    }
}
