package ownership;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;

/** Objects whose constructors have not returned, or never will. */
public class HalfMade {
    static Object latest;

    // verdict: Item.<init> verified
    @Invariant("isPositive")
    static final class Item {
        final int weight;

        @Predicate boolean isPositive() { return weight > 0; }

        Item(int weight) {
            if (weight <= 0) throw new IllegalArgumentException();
            this.weight = weight;
        }
    }

    static Item of(int weight) { return new Item(weight); }

    @Predicate static boolean light(Item[] items) {
        int k = integer();
        return items != null && forall(k, implies(0 <= k & k < items.length, items[k].weight < 10));
    }

    // Always breaks: the abandoned object must not make the assumptions contradict each other.
    static void badAfterFailedConstruction(Item[] items) {
        try {
            of(0);
        } catch (IllegalArgumentException e) {
            assumption(light(items));
            assertion(false); // finding: assertion
        }
    }

    @Predicate static boolean allPositive(Item[] items) {
        int k = integer();
        return items == null || forall(k, implies(0 <= k & k < items.length && items[k] != null, items[k].weight > 0));
    }

    static void okEveryElement(Item[] items) { assertion(allPositive(items)); }

    // Breaks after `new Item(0)` has thrown.
    static void badEveryObject() {
        Item item = (Item) reference();
        assertion(forall(item, item == null || item.weight > 0));
    }

    // `this` is passed to a callee, which does not keep it.
    // verdict: Checked.<init> verified
    @Invariant("isPositive")
    static final class Checked {
        int size;

        @Predicate boolean isPositive() { return size > 0; }

        Checked(int size) {
            validate(size);
            if (size <= 0) throw new IllegalArgumentException();
            this.size = size;
            touch();
        }

        Checked() { this(1); }

        private void validate(int size) {
            for (int i = 0; i < size; i++) {
                if (i > 100) throw new IllegalArgumentException();
            }
        }

        void touch() {}
    }

    // Breaks for size = 0, through the callee that keeps `this`.
    // verdict: Registered.<init> failed
    @Invariant("isPositive")
    static final class Registered {
        int size;

        @Predicate boolean isPositive() { return size > 0; }

        Registered(int size) {
            register(new Object[] {this});
            if (size <= 0) throw new IllegalArgumentException();
            this.size = size;
        }

        private static void register(Object[] objects) { latest = objects[0]; }
    }

    // verdict: RegisteredLast.<init> verified
    @Invariant("isPositive")
    static final class RegisteredLast {
        int size;

        @Predicate boolean isPositive() { return size > 0; }

        RegisteredLast(int size) {
            if (size <= 0) throw new IllegalArgumentException();
            this.size = size;
            latest = this;
            if (size > 9) throw new IllegalStateException();
        }
    }

    // Breaks for size = 0: the exception is the object.
    // verdict: Thrown.<init> failed
    @Invariant("isPositive")
    @SuppressWarnings("serial")
    static final class Thrown extends RuntimeException {
        int size;

        @Predicate boolean isPositive() { return size > 0; }

        Thrown(int size) {
            if (size <= 0) throw this;
            this.size = size;
        }
    }

    static class Hooked {
        int level;

        Hooked() {
            hook();
            level = -1;
        }

        void hook() {}
    }

    // Always breaks: it holds when the superclass's constructor is called, and not when that returns.
    // verdict: Lowered.<init> failed
    @Invariant("isNatural")
    static final class Lowered extends Hooked {
        @Predicate boolean isNatural() { return level >= 0; }

        @Override void hook() {}
    }

    static int limit() { return 5; }

    // The first instance is made while the limit is still 0.
    // verdict: Early.<init> failed
    @Invariant("isAbove")
    static final class Early {
        static final Early FIRST = new Early();
        static final int LIMIT = limit();

        final int size = LIMIT;

        @Predicate boolean isAbove() { return size >= LIMIT; }
    }

    // verdict: Timely.<init> verified
    @Invariant("isAbove")
    static final class Timely {
        static final int LIMIT = limit();
        static final Timely FIRST = new Timely();

        final int size = LIMIT;

        @Predicate boolean isAbove() { return size >= LIMIT; }
    }

    @Invariant("fits")
    static final class Part {
        final Whole whole;
        final Late late;
        final int size;

        @Predicate boolean fits() { return (whole == null || size == whole.size) && (late == null || size == late.size); }

        Part(Whole whole) {
            this.whole = whole;
            late = null;
            size = whole.size;
        }

        Part(Late late) {
            whole = null;
            this.late = late;
            size = late.size;
        }
    }

    // verdict: Whole.<init> verified
    static final class Whole {
        final int size;
        final Part part;

        Whole(int size) {
            this.size = size;
            part = new Part(this);
        }
    }

    // Breaks the part's invariant for any size but 0.
    // verdict: Late.<init> failed
    static final class Late {
        final int size;

        Late(int size) {
            attach();
            this.size = size; // finding: class-invariant
        }

        private void attach() { latest = new Part(this); }
    }
}
