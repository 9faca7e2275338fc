package byteback.specs;

import static byteback.specs.Containers.isGrowableList;
import static byteback.specs.Containers.isHashTable;
import static byteback.specs.Containers.isStandalone;
import static byteback.specs.Views.isSuspect;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** The modifiable classes beyond the five commonest. One number stands for their many tests, to keep proofs small. */
final class Kinds {
    static final int OTHER_LIST = 1;
    static final int LINKED_QUEUE = 2;
    static final int HEAP = 3;
    static final int SORTED = 4;
    static final int OF_ENUMS = 5;
    static final int CONCURRENT = 6;

    private Kinds() {}

    @Pure static boolean is(Object c, int kind) { return kindIn(c) == kind; }

    @Pure static boolean isBetween(Object c, int first, int last) { return first <= kindIn(c) & kindIn(c) <= last; }

    /** Where the class is known to be a common one, this is a constant. */
    @Pure static int kindIn(Object c) {
        return isGrowableList(c) | c instanceof ArrayDeque | isHashTable(c) ? 0 : kindOf(c);
    }

    @Pure @Reads({}) @Ensure("byClass") static native int kindOf(Object c);
    @Predicate static boolean byClass(Object c, int result) {
        return result == (c instanceof Vector | c instanceof CopyOnWriteArrayList ? OTHER_LIST
            : c instanceof ConcurrentLinkedQueue | c instanceof ConcurrentLinkedDeque ? LINKED_QUEUE
            : c instanceof EnumMap | c instanceof EnumSet ? OF_ENUMS
            : c instanceof ConcurrentHashMap | c instanceof ConcurrentHashMap.KeySetView & isStandalone(c) ? CONCURRENT
            : isSuspect(c) ? 0
            : c instanceof PriorityQueue ? HEAP
            : c instanceof TreeMap | c instanceof TreeSet & isStandalone(c) ? SORTED : 0);
    }
}
