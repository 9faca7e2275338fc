package soundness;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

/** Attempts on final fields, defaults and constants. */
public class Constructors {
    static class Base {
        final int size;
        int spare;

        @Return
        Base(int size) {
            this.size = size;
        }
    }

    // Breaks for size = 1: a constructor with a contract writes final fields too.
    static void badFinalKeepsDefault(int size) {
        Base base = new Base(size);
        assertion(base.size == 0);
    }

    static final class Noisy {
        final int size;

        Noisy(Runnable task) {
            task.run();
            for (int i = 0; i < 1; i++) {
                task.run();
            }
            size = 1;
        }
    }

    // Always breaks: unknown code spares final fields, but the constructor that calls it does not.
    static void badFinalAfterUnknownCode(Runnable task) {
        Noisy noisy = new Noisy(task);
        assertion(noisy.size == 0);
    }

    // verdict: Framed.<init> verified
    static final class Framed {
        int count;

        @Modifies({}) @Return
        Framed() {
            count = 1;
        }
    }

    // Always breaks: an empty frame still lets a constructor write its own object.
    static void badFramedKeepsDefault() {
        Framed framed = new Framed();
        assertion(framed.count == 0);
    }

    // verdict: Defaults.<init> verified
    static final class Defaults extends Base {
        int own;
        Defaults other;

        @Predicate boolean isBlank(Defaults other) { return own == 0 && spare == 0 && other != this; }

        @Ensure("isBlank")
        Defaults(Defaults other) {
            super(1);
            if (other != null && other.other != null) {
                other.other.own = 7;
            }
        }
    }

    static final Object FIRST = new Object();
    static final Object SECOND = new Object();
    static final Object ALIAS = FIRST;
    static final int[] TABLE = {1, 2, 3};
    static final Object MAYBE = Boolean.getBoolean("maybe") ? new Object() : null;

    @Return
    static int okConstants() {
        assertion(FIRST != null && FIRST != SECOND && TABLE.length == 3);
        return TABLE[2];
    }

    // Always breaks.
    static void badAliasDiffers() {
        assertion(FIRST != ALIAS);
    }

    // Breaks after TABLE[0] = 0: the field is final, its elements are not.
    static void badTableKeepsElements() {
        assertion(TABLE[0] == 1);
    }

    // Breaks unless the property is set.
    static void badConditionalConstant() {
        assertion(MAYBE != null);
    }

    // Always breaks: the constants are null while the first of them is made.
    // verdict: Early.<init> failed
    enum Early {
        ONLY;

        Early() {
            assertion(this == only());
        }

        @Pure static Early only() { return ONLY; }
    }

    enum Suit { CLUBS, HEARTS { @Override int rank() { return 2; } }; int rank() { return 1; } }

    @Return
    static int okAllSuits() {
        int total = 0;
        for (Suit suit : Suit.values()) {
            total += suit.ordinal();
        }
        return total;
    }

    static void okSuitIsClosed(Suit suit) {
        assertion(suit == null || suit == Suit.CLUBS || suit == Suit.HEARTS);
    }

    // Breaks for HEARTS, which has a body of its own.
    static void badSuitHasOneRank(Suit suit) {
        int rank = suit.rank();
        assertion(rank == 1);
    }
}
