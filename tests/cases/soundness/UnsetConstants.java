package soundness;

import static byteback.annotations.Contract.*;

import java.util.Arrays;
import java.util.Comparator;

/** Every `bad` method breaks when an initialiser gets to it. */
public class UnsetConstants {
    // The flag gives this file a run of its own, since it overrides library methods.
    // flags: --include soundness.UnsetConstants*
    static Runnable hook;

    static class Order {
        static final int[] FIRST = new int[1];
        static final int SEEN = okSetBefore() + badSetAfter();
        static final int[] SECOND = new int[2];
        static final int LATER = okCalledAfter();

        @Return static int okSetBefore() { return FIRST.length; }

        @Return static int badSetAfter() { return SECOND.length; }

        @Return static int okCalledAfter() { return SECOND.length; }
    }

    static class Parent {
        static { Heir.badFromAbove(); }
    }

    static class Heir extends Parent {
        static final int[] TABLE = new int[1];

        @Return static int badFromAbove() { return TABLE.length; }

        @Return static int okFromOutside() { return TABLE.length; }
    }

    static class Hen {
        static final int EGGS = Egg.COUNT;
        static final int[] NEST = new int[1];
    }

    static class Egg {
        static final int COUNT = badInCycle();

        @Return static int badInCycle() { return Hen.NEST.length; }

        @Return static int okOutsideCycle() { return Hen.NEST.length; }
    }

    abstract static class Shape {
        static final int SIDES = new Square().sides();
        static final int[] TABLE = new int[4];

        abstract int sides();
    }

    static class Square extends Shape {
        int sides() { return badDispatched(); }

        @Return static int badDispatched() { return TABLE.length; }
    }

    static class Circle extends Shape {
        int sides() { return okNeverMade(); }

        @Return static int okNeverMade() { return TABLE.length; }
    }

    static class Sorted {
        static final String[] WORDS = {"b", "a"};

        static {
            Arrays.sort(WORDS, new Comparator<String>() {
                public int compare(String a, String b) { return badCalledBack(); }
            });
        }

        static final int[] TABLE = new int[1];

        @Return static int badCalledBack() { return TABLE.length; }

        @Return static int okNotCalledBack() { return TABLE.length; }
    }

    static class Hooked {
        static { hook.run(); }

        static final int[] TABLE = new int[1];

        @Return static int okInNoLambda() { return TABLE.length; }
    }

    static void badLambda() { hook = () -> { int[] table = Hooked.TABLE; assertion(table != null); }; }

    static class Changing {
        static final int[] BEFORE = new int[1];
        static final Runnable CHECK = badCapture();
        static final Object VALUE = Boolean.getBoolean("set") ? "" : "set";

        static Runnable badCapture() { Object seen = VALUE; return () -> assertion(VALUE == seen); }

        static Runnable okCapture() { Object seen = BEFORE; return () -> assertion(BEFORE == seen); }
    }

    static class Promised {
        static final boolean WAS_SET = throughAxiom();
        static final int[] TABLE = new int[1];

        @Predicate static boolean yes(boolean result) { return result; }

        // No initialiser runs it, but its contract would prove that of `throughAxiom`, which a run breaks.
        @Pure @Return @Ensure("yes") static boolean badIsSet() { return TABLE != null; }

        @Predicate static boolean agrees(boolean result) { return result == badIsSet(); }

        @Ensure("agrees") static boolean throughAxiom() { return true; }
    }

    enum Suit {
        RED, BLACK;

        static final int COUNT = okValuesAfter();

        Suit() { badClosed(this); badValues(); }

        static void badClosed(Suit suit) { assertion(suit == null || suit == RED || suit == BLACK); }

        @Return static int badValues() { return values().length; }

        @Return static int okValuesAfter() { return values().length; }

        static void okClosed(Suit suit) { assertion(suit == null || suit == RED || suit == BLACK); }

        @Override public String toString() { return okSwitch() == 1 ? "red" : "black"; }

        @Return int okSwitch() {
            switch (this) {
                case RED: return 1;
                case BLACK: return 2;
                default: throw new IllegalStateException();
            }
        }
    }
}
