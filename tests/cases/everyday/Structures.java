package everyday;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

/** Small classes of the kind that people verify. */
public class Structures {
    // verdict: Ring.<init> verified
    @Invariant("isValid")
    static final class Ring {
        private final int[] slots;
        private int head;
        private int size;

        @Predicate boolean isValid() {
            return slots != null && 0 <= head && head < slots.length && 0 <= size && size <= slots.length
                    && slots.length <= 1 << 20;
        }

        Ring(int capacity) {
            if (capacity <= 0 || capacity > 1 << 20) {
                throw new IllegalArgumentException("capacity " + capacity);
            }
            slots = new int[capacity];
        }

        @Pure boolean isFull() { return size == slots.length; }
        @Predicate boolean full(int value) { return isFull(); }
        @Predicate boolean hasRoom(int value) { return !isFull(); }
        @Predicate boolean grew(int value, Throwable e) { return size == old(size) + (e == null ? 1 : 0); }

        @Raise(exception = IllegalStateException.class, when = "full") @Return(when = "hasRoom") @Ensure("grew")
        @Modifies({"size", "slots[*]"})
        void okAdd(int value) {
            if (isFull()) {
                throw new IllegalStateException("full at " + size);
            }
            slots[(head + size) % slots.length] = value;
            size++;
        }

        @Return
        int okPoll() {
            if (size == 0) {
                return -1;
            }
            int value = slots[head];
            head = (head + 1) % slots.length;
            size--;
            return value;
        }

        // Breaks for a ring of one slot.
        int badPoll() {
            size = size > 0 ? size - 1 : 0;
            return slots[head++];
        }
    }

    @Return
    static void okUsesRing() {
        Ring ring = new Ring(2);
        ring.okAdd(1);
        ring.okAdd(2);
        assertion(ring.isFull());
    }

    static final class Link {
        int value;
        Link next;

        Link(int value, Link next) {
            this.value = value;
            this.next = next;
        }
    }

    Link top;

    @Predicate boolean pushed(int value) { return top != null && top.value == value && top.next == old(top); }

    @Return @Ensure("pushed")
    void okPush(int value) {
        top = new Link(value, top);
    }

    @Return
    void okPushTwice() {
        okPush(1);
        okPush(2);
        assertion(top.value == 2 && top.next.value == 1);
    }

    @Return
    static int okLength(Link link) {
        int length = 0;
        for (; link != null; link = link.next) {
            length++;
        }
        return length;
    }

    abstract static class Shape {
        @Predicate boolean natural(int result) { return result >= 0; }

        @Return @Ensure("natural")
        abstract int area();

        int tag;
    }

    // verdict: Dot.area verified
    static final class Dot extends Shape {
        @Override int area() { return 0; }
    }

    // verdict: Blot.area verified
    static class Blot extends Shape {
        @Override int area() { return tag > 0 ? 1 : 2; }
    }

    // verdict: Stain.area verified
    static final class Stain extends Blot {
        @Override int area() { return super.area() / 2; }
    }

    static void okAbstractCallKeepsState(Shape shape) {
        shape.tag = 3;
        int area = shape.area();
        assertion(area >= 0 && shape.tag == 3);
    }

    interface Check {
        @Predicate default boolean natural(int result) { return result >= 0; }

        @Return @Ensure("natural")
        int get();
    }

    @Return
    static Check okAnonymous(int x) {
        return new Check() {
            @Override public int get() { return x > 0 ? x : 0; }
        };
    }

    enum Planet {
        EARTH(10), MOON(2);

        final int gravity;

        Planet(int gravity) {
            this.gravity = gravity;
        }
    }

    static void okEnumConstants(Planet planet) {
        assertion(Planet.EARTH != Planet.MOON && Planet.MOON != null);
        int ordinal = planet.ordinal();
        assertion(0 <= ordinal && ordinal < 2 && (ordinal == 1) == (planet == Planet.MOON));
    }

    static void okElementOfEnumArray(Planet[] planets) {
        Planet planet = planets[0];
        assertion(planet == null || planet == Planet.EARTH || planet == Planet.MOON);
    }

    // verdict: Span.<init> verified
    @Invariant("ordered")
    record Span(int low, int high) {
        @Predicate boolean ordered() { return low() <= high(); }

        Span {
            if (low > high) {
                throw new IllegalArgumentException();
            }
        }
    }

    static void okRecordInvariant(Span span) {
        int low = span.low();
        assertion(low <= span.high());
    }

    @SuppressWarnings("serial")
    static final class Refusal extends Exception {
        final int code;

        Refusal(int code) {
            super("refused: " + code);
            this.code = code;
        }
    }

    @Predicate static boolean carriesCode(int code, Throwable e) { return e instanceof Refusal r && r.code == code; }

    @Ensure("carriesCode")
    static void okOwnException(int code) throws Refusal {
        throw new Refusal(code);
    }

    @Raise(exception = IllegalStateException.class)
    static void okWraps(int code) {
        try {
            okOwnException(code);
        } catch (Refusal e) {
            throw new IllegalStateException("wrapped", e);
        }
    }

    static int sum(int... values) {
        return values.length == 2 ? values[0] + values[1] : 0;
    }

    @Return
    static void okVarargs() {
        int total = sum(1, 2);
        assertion(total == 3);
    }

    static void okLocalArraySurvivesUnknownCode(Runnable task) {
        int[] local = {1};
        task.run();
        assertion(local.length == 1);
    }

    static void okInfiniteRecursionIsNoProblem(int x) {
        assumption(x > 0);
        assertion(x != 0);
        okInfiniteRecursionIsNoProblem(x);
    }

    int total;

    // verdict: Reader.<init> verified
    final class Reader {
        final int start;
        Structures other;

        @Return
        Reader() {
            start = total;
        }

        @Return
        int okReadsOuterInstance() {
            return total;
        }

        // Breaks for other = null.
        @Return
        int badReadsOtherInstance() {
            return other.total; // finding: return
        }
    }
}
