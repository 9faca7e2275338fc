package byteback.specs;

import byteback.specs.Gauges.Reading;
import java.nio.Buffer;
import java.util.BitSet;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** The model functions of atomics, locks, buffers and bit sets. */
final class GaugeMeanings {
    private GaugeMeanings() {}

    public static int intHeldIn(Object state) { return Math.toIntExact(longHeldIn(state)); }
    public static long longHeldIn(Object state) { return (Long) ((Reading) state).value(); }
    public static boolean flagIn(Object state) { return (Boolean) ((Reading) state).value(); }
    public static Object referentIn(Object state) { return ((Reading) state).referent(); }
    public static int holdsIn(Object state) { return (Integer) ((Reading) state).value(); }
    public static int limitIn(Object state) { return (Integer) ((Reading) state).value(); }
    public static boolean bitIn(Object state, int index) { return ((BitSet) ((Reading) state).value()).get(index); }

    public static Object readLockOf(Object pair) { return ((ReentrantReadWriteLock) pair).readLock(); }
    public static Object writeLockOf(Object pair) { return ((ReentrantReadWriteLock) pair).writeLock(); }

    public static int capacityOf(Object buffer) { return ((Buffer) buffer).capacity(); }
    public static boolean isWritable(Object buffer) { return !((Buffer) buffer).isReadOnly(); }
    public static boolean isOnHeap(Object buffer) { return !((Buffer) buffer).isDirect(); }
    public static boolean ownsMemory(Object buffer) { return ((Buffer) buffer).isDirect(); }
}
