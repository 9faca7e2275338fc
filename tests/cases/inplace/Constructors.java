package inplace;

import static byteback.Spec.*;

import java.util.ArrayList;
import java.util.List;

/** A constructor's header comes after `super(...)` and the initialisers of fields. */
public class Constructors {
    static class Base {
        final int size;

        // verdict: Base.<init> verified
        Base(int size) {
            requires(size >= 0);
            this.size = size;
            ensures(() -> this.size == size);
        }
    }

    static final class WithInitialisers extends Base {
        private final List<String> names = new ArrayList<>();
        private int used = size > 3 ? 1 : 0;

        // verdict: WithInitialisers.<init> verified
        WithInitialisers(int half) {
            super(2 * half);
            requires(0 <= half && half < 1000);
            raises(IllegalArgumentException.class, half == 7);
            if (half == 7) throw new IllegalArgumentException();
            used = half;
            ensures(() -> used == half && size == 2 * half);
            ensures(() -> names.isEmpty());
        }
    }

    static final class TooLittle extends Base {
        // verdict: TooLittle.<init> failed
        TooLittle(int half) {
            super(2 * half); // finding: precondition
            requires(0 <= half);
        }
    }

    record Range(int low, int high) {
        // verdict: Range.<init> verified
        Range {
            raises(IllegalArgumentException.class, low > high);
            if (low > high) throw new IllegalArgumentException();
        }
    }

    final class Inner {
        final int start;

        // verdict: Inner.<init> verified
        Inner(int start) {
            requires(start > 0);
            this.start = start;
            ensures(() -> this.start > 0);
        }
    }

    enum Seats {
        ONE(1);

        final int count;

        // verdict: Seats.<init> verified
        Seats(int count) {
            requires(count > 0);
            this.count = count;
        }
    }

    /** The last `ensures` binds an earlier `return` as well. */
    static final class LeavesEarly {
        int value;

        // verdict: LeavesEarly.<init> failed
        LeavesEarly(int value) {
            if (value < 0) return;
            this.value = value;
            ensures(() -> this.value == value);
        }
    }

    static final class InBranch {
        int value;

        // verdict: InBranch.<init> invalid
        InBranch(int value) {
            if (value > 0) {
                this.value = value;
                ensures(() -> this.value > 0);
            }
        }
    }

    static final class ReadsItself {
        int value = 1;

        // verdict: ReadsItself.<init> invalid
        ReadsItself() {
            requires(value == 1);
        }
    }

    static final class ReadsLocal {
        final int value;

        // verdict: ReadsLocal.<init> invalid
        ReadsLocal(int half) {
            int whole = 2 * half;
            value = whole;
            ensures(() -> this.value == whole);
        }
    }

    static final class ChangesParameter extends Base {
        // verdict: ChangesParameter.<init> invalid
        ChangesParameter(int size) {
            super(size = 1);
            requires(size == 1);
        }
    }

    int okMakes() {
        ensures((int r) -> r == 10);
        return new WithInitialisers(3).size + new Base(4).size + (new Inner(1).start > 0 ? 0 : 1);
    }

    static void badMakes() {
        mayRaise(IllegalStateException.class);
        new Range(2, 1); // finding: return
    }
}
