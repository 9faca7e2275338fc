package java25;

import static byteback.annotations.Contract.*;

/** Statements, and writes to fields, before the call of another constructor. */
public class FlexibleConstructors {
    static class Sized {
        final int size;

        Sized(int size) {
            this.size = size;
        }
    }

    // verdict: Checked.<init> verified
    static class Checked extends Sized {
        @Predicate static boolean negative(int size) { return size < 0; }
        @Predicate static boolean natural(int size) { return size >= 0; }

        @Raise(exception = IllegalArgumentException.class, when = "negative") @Return(when = "natural")
        Checked(int size) {
            if (size < 0) {
                throw new IllegalArgumentException();
            }
            super(size);
        }
    }

    // Breaks for size = 0.
    // verdict: Overchecked.<init> failed
    static class Overchecked extends Sized {
        @Predicate static boolean natural(int size) { return size >= 0; }

        @Return(when = "natural")
        Overchecked(int size) {
            if (size <= 0) {
                throw new IllegalArgumentException();
            }
            super(size);
        }
    }

    static class Early extends Sized {
        final int mark;

        Early(int mark) {
            this.mark = mark;
            int size = mark < 0 ? 0 : mark;
            super(size);
        }
    }

    @Return
    static void okEarlyWrite(int mark) {
        Early early = new Early(mark);
        assertion(early.mark == mark && early.size >= 0);
    }

    // Breaks for mark = -1.
    @Return
    static void badEarlyWrite(int mark) {
        Early early = new Early(mark);
        assertion(early.mark == early.size); // finding: assertion
    }

    static class Resetting {
        Resetting() {
            reset();
        }

        void reset() {}
    }

    // Always breaks: the superclass's constructor calls the override, which undoes the early write.
    // verdict: Undone.<init> failed
    static class Undone extends Resetting {
        int count;

        @Predicate boolean isOne() { return count == 1; }

        @Ensure("isOne")
        Undone() {
            count = 1;
            super();
        }

        @Override
        void reset() {
            count = 0;
        }
    }

    // Always breaks: a field that is written early no longer has its default value after `super()`.
    // verdict: Kept.<init> failed
    static class Kept {
        int count;

        Kept() {
            count = 1;
            super();
            assertion(count == 0); // finding: assertion
        }
    }

    @Invariant("isNatural")
    static final class Lending {
        int[] slot;

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }

        @Return @Modifies({}) void ready() {}

        private Lending(int[] scratch) {
            if (slot == null || slot.length != 1 || slot[0] < 0) throw new IllegalStateException();
            ready();
            scratch[0] = -1;
        }

        // Always breaks: the other constructor writes what the instance already owns.
        // verdict: Lending.<init> failed verified
        Lending() {
            int[] made = new int[1];
            slot = made;
            this(made); // finding: class-invariant
        }
    }

    // The compiler leaves out the constructor call of a `new` whose argument always throws.
    // verdict: Abandoning.<init> failed verified
    @Invariant("isNatural")
    static final class Abandoning {
        int count;

        @Predicate boolean isNatural() { return count >= 0; }

        // Breaks when the other constructor calls it.
        Abandoning() {} // finding: class-invariant

        Abandoning(int mode) {
            if (mode == 7) {
                new Abandoning(switch (mode) {
                    default -> {
                        if (true) throw new IllegalStateException();
                        yield 0;
                    }
                });
            }
            count = -1;
            this();
        }
    }

    // A constructor that is called after `super()` is another object's, and so finds the default values.
    // verdict: Chain.<init> verified verified
    @Invariant("isNatural")
    static final class Chain {
        int count;
        Chain next;

        @Predicate boolean isNatural() { return count >= 0; }

        Chain() {}

        Chain(boolean isLast) {
            count = 1;
            next = isLast ? null : new Chain();
        }
    }
}
