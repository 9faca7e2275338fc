package inference;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

import java.util.function.IntSupplier;

/** Ways to see an object before its constructor is done, or to change it afterwards. */
public class HalfMade {
    static Object seen;

    static final class Leaks {
        private final int[] early = new int[1];
        private final int[] late;

        Leaks(Runnable listener) {
            seen = this;
            listener.run();
            late = new int[1];
        }

        @Return int okEarly() { return early[0]; }
        @Return int badLate() { return late[0]; }
    }

    static final class ChecksTooLate {
        private final int size;

        ChecksTooLate(int size) {
            this.size = size;
            seen = this;
            if (size == 0) throw new IllegalArgumentException();
        }

        @Return int badShare() { return 1 / size; }
    }

    static class Published { Published() { seen = this; } }

    static final class BelowPublished extends Published {
        private final int[] data;

        BelowPublished(int size) { data = new int[size]; }

        @Return int badLength() { return data.length; }
    }

    abstract static class Template {
        Template() {
            try { prepare(); } catch (RuntimeException e) { seen = null; }
        }

        abstract void prepare();
    }

    // verdict: Filled.prepare failed
    static final class Filled extends Template {
        private final int[] data = new int[1];

        @Override @Return void prepare() { data[0] = 1; }
        @Return int okFirst() { return data[0]; }
    }

    static final class Captured {
        private final IntSupplier source = this::badFirst;
        private final int first = source.getAsInt();
        private final int[] data = new int[1];

        @Return int badFirst() { return data[0]; }
    }

    static final class Outer {
        private final int first = new Inner().badFirst();
        private final int[] data = new int[1];

        final class Inner {
            @Return int badFirst() { return data[0]; }
        }
    }

    // verdict: Part.<init> failed
    static class Part {
        Part() {
            if (this instanceof Whole.Piece) assertion(((Whole.Piece) this).whole().data != null);
        }
    }

    static final class Whole {
        private final Piece piece = new Piece();
        private final int[] data = new int[1];

        final class Piece extends Part {
            @Pure Whole whole() { return Whole.this; }
        }
    }

    static final class Sent {
        private final Message message = new Message();
        private final int[] data;

        final class Message implements Runnable {
            @Override public void run() { badFirst(); }
        }

        Sent(java.util.concurrent.Executor executor) {
            executor.execute(message);
            data = new int[1];
        }

        @Return int badFirst() { return data[0]; }
    }

    static final class Helped {
        private final boolean wasReady = badIsReady(this);
        private final int[] data = new int[1];

        @Predicate static boolean yes(Helped it, boolean result) { return result; }
        @Ensure("yes") static boolean badIsReady(Helped it) { return it == null || it.data != null; }
        @Return int okFirst() { return data[0]; }
    }

    static final class Cloned implements Cloneable {
        private final Object twin;
        private final int[] data;

        Cloned() throws CloneNotSupportedException {
            twin = clone();
            data = new int[1];
        }

        @Return int badFirst() { return data[0]; }
    }

    static final class Revived {
        private final int[] data;

        Revived(int size) { data = new int[size]; }

        @Override @SuppressWarnings({"deprecation", "removal"}) protected void finalize() { seen = this; }
        @Return int badLength() { return data.length; }
    }

    static final class Guarded {
        private final int[] early = new int[1];
        private final Object guardian = new Object() {
            @Override @SuppressWarnings({"deprecation", "removal"}) protected void finalize() { seen = Guarded.this; }
        };
        private final int[] late;

        Guarded(int size) { late = new int[size]; }

        @Return int okLength() { return early.length; }
        @Return int badLength() { return late.length; }
    }

    static final class Descending {
        private int size;
        int found;

        Descending() {
            found = sizeOf(this, true);
            size = 3;
        }

        static int sizeOf(Descending it, boolean isDeep) {
            if (it != null) return it.size;
            return isDeep ? new Descending().found : sizeOf(null, true);
        }

        static void badSize() {
            int size = sizeOf(null, false);
            assertion(size > 0);
        }
    }

    static final class Traced extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final int[] data = new int[1];

        @Override public Throwable fillInStackTrace() { badFirst(); return this; }
        @Return int badFirst() { return data[0]; }
    }

    // verdict: Before.<init> failed
    static final class Before {
        private final int size;

        @Predicate boolean wasSet() { return old(size) == 3; }

        @Ensure("wasSet") Before() { size = 3; }
    }

    // verdict: ReadsItself.<init> failed
    static final class ReadsItself {
        private int size;

        ReadsItself() {
            assertion(size == 3);
            size = 3;
        }
    }

    static final class Inlined {
        private int size;
        private int before;

        Inlined() {
            before = size;
            size = 3;
        }

        void okSize() { assertion(size == 3 && before == 0); }
        static void badAnything() { Inlined made = new Inlined(); assertion(made.size == 4); }
    }

    static final class Everyone {
        private final int size;

        Everyone(int ignored) { size = 3; }

        static int badAllAreMade() {
            Everyone each = (Everyone) reference();
            assertion(forall(each, each == null || each.size == 3));
            return 0;
        }

        static Everyone make() { return new Everyone(badAllAreMade()); }
    }

    // With an invariant anywhere in the run, no constructor counts on a pure method's contract. This one settles that.
    @Invariant("isEmpty")
    static final class Empty {
        private int size;

        @Predicate boolean isEmpty() { return size == 0; }
    }

    // In a run without invariants, this constructor and `BelowMeasured`'s count on `badSize`, so that must fail.
    // verdict: Axiom.<init> failed
    static final class Axiom {
        private int size;

        @Predicate boolean three(int result) { return result == 3; }
        @Pure @Ensure("three") int badSize() { return size; }

        Axiom() {
            assertion(badSize() == 3);
            size = 3;
        }
    }

    static final class Ghostly {
        private int size;

        Ghostly() {
            assertion(badShare() == badShare());
            size = 3;
        }

        @Pure @Return int badShare() { return 1 / size; }
        @Pure @Return int okShare() { return 1 / size; }
    }

    static class Measured {
        private int size = 3;

        @Predicate final boolean three(int result) { return result == 3; }
        @Pure @Ensure("three") final int badSize() { return size; }
    }

    // verdict: BelowMeasured.<init> failed
    static final class BelowMeasured extends Measured {
        @Predicate boolean wasSet() { return old(badSize()) == 3; }

        @Ensure("wasSet") BelowMeasured() {}
    }

    static final class Manufactured {
        private final int[] kept;
        private final int[] changed;

        private Manufactured(int[] kept, int[] changed) {
            this.kept = kept;
            this.changed = changed;
        }

        static Manufactured make() {
            int[] values = {1};
            Manufactured made = new Manufactured(new int[] {1}, values);
            values[0] = 0;
            return made;
        }

        @Return int okShare() { return 1 / kept[0]; }
        @Return int badShare() { return 1 / changed[0]; }
    }

    static final class Nested {
        private int size = 3;

        static final class Friend {
            void shrink(Nested it) { it.size = 0; }
        }

        @Return int badShare() { return 1 / size; }
    }

    static final class Neighbour {
        private int size;

        Neighbour(Neighbour other) {
            if (other != null) other.size = 0;
            size = 3;
        }

        @Return int badShare() { return 1 / size; }
    }

    static final class Reused {
        private int size;

        Reused() { resize(3); }

        private void resize(int wanted) { size = wanted; }
        void clear() { resize(0); }
        @Return int badShare() { return 1 / size; }
    }

    static final class Deferred {
        private int size = 3;
        final Runnable clear = () -> size = 0;

        @Return int badShare() { return 1 / size; }
    }

    static final class Looping {
        private int size = 3;

        Looping(int rounds) {
            for (int i = 0; i < rounds; i++) size--;
        }

        @Return int badShare() { return 1 / size; }
    }

    static final class LeaksInLoop {
        private final int[] data;

        LeaksInLoop(int rounds, Runnable listener) {
            for (int i = 0; i < rounds; i++) {
                if (i == 1) seen = this;
                listener.run();
            }
            data = new int[1];
        }

        @Return int badFirst() { return data[0]; }
    }

    static final class Recovers {
        private int size;

        Recovers(Runnable task) {
            try {
                task.run();
                size = 3;
            } catch (RuntimeException e) {
                seen = null;
            }
        }

        @Return int badShare() { return 1 / size; }
    }
}
