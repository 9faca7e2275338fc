package inference;

import static byteback.annotations.Contract.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;

/** What constructors store and check, in the ways that programs do it. */
public class CheckedFields {
    static final class Ring {
        private final int[] slots;
        private final int capacity;

        Ring(int capacity) {
            if (capacity <= 0) throw new IllegalArgumentException("capacity " + capacity);
            this.capacity = capacity;
            slots = new int[capacity];
            for (int i = 0; i < capacity; i++) slots[i] = -1;
        }

        Ring() { this(16); }

        @Return int okLast() { return slots[capacity - 1]; }
        @Return int okWrapped(int position) { return slots[Math.floorMod(position, capacity)]; }
        @Return int badSecond() { return slots[1]; }
        @Return static int okMadeHere() { try { return new Ring(3).slots[0]; } catch (Throwable e) { return 0; } }
    }

    static final class Person {
        private final String name;
        private final String greeting;
        private final String initials;
        private final String nickname;
        private final int letters;

        Person(String name, String initials, String nickname) {
            this.name = Objects.requireNonNull(name, "name");
            this.greeting = "Hello, " + name;
            this.letters = initials.length();
            this.initials = initials;
            this.nickname = nickname;
            if (name.isEmpty()) throw new IllegalArgumentException();
        }

        @Return char okFirstLetter() { return name.charAt(0); }
        @Return char badSecondLetter() { return name.charAt(1); }
        @Return int okGreeting() { return greeting.length(); }
        @Return void okLetters() { assertion(letters == initials.length()); }
        @Return int badNickname() { return nickname.length(); }
    }

    record Range(int low, int high) {
        Range {
            check(low >= 0 && low <= high, "bad range");
        }

        private static void check(boolean holds, String message) {
            if (!holds) throw new IllegalArgumentException(message);
        }

        @Return int[] okBuffer() { return new int[high - low]; }
        @Return int badShare(int total) { return total / (high - low); }
    }

    @Predicate static boolean given(Range range) { return range != null; }
    @Require("given") @Return static int[] okFromOutside(Range range) { return new int[range.high()]; }
    @Return static int[] badFromOutside(Range range) { return new int[range.high()]; }

    static final class Scale {
        private final int factor;
        private final int atLeastOne;
        private final long total;

        @Predicate static boolean positive(int factor, int other) { return factor > 0; }

        @Require("positive")
        Scale(int factor, int other) {
            this.factor = factor;
            this.atLeastOne = Math.max(1, other);
            this.total = other < 0 ? 0 : other;
        }

        Scale(String text) { this(Math.max(1, text.hashCode()), 0); }

        @Return int okDown(int x) { return x / factor / atLeastOne; }
        @Return void okTotal() { assertion(total >= 0); }
        @Return long badDown(int x) { return x / total; }
    }

    abstract static class Sized {
        protected final int size;

        Sized(int size) {
            if (size < 1) throw new IllegalArgumentException();
            this.size = size;
            for (int i = 0; i < size; i++) Thread.onSpinWait();
        }
    }

    static final class Board extends Sized {
        private final boolean[] cells = new boolean[size];

        Board(int size) { super(size); }

        @Return boolean okCorner() { return cells[size - 1]; }
        @Return boolean badCorner() { return cells[size]; }
    }

    static final class Pair extends Sized {
        Pair() { super(2); }

        @Return void okTwo() { assertion(size == 2); }
    }

    @Predicate static boolean given(Sized sized) { return sized != null; }
    @Require("given") static void badTwo(Sized sized) { assertion(sized.size == 2); }

    static final class Buffers {
        private final int[] front = new int[2];
        private final int[] back = new int[2];
        private final int[] current = front;

        void okApart() { front[0] = 1; back[0] = 2; assertion(front[0] == 1); }
        void badApart() { front[0] = 1; current[0] = 2; assertion(front[0] == 1); }
    }

    interface Counter { int next(); }
    static final class Zero implements Counter { public int next() { return 0; } }
    static final class Failing implements Counter { public int next() { throw new IllegalStateException(); } }

    static final class Basket {
        private final List<String> items = new ArrayList<>();
        private final Map<String, Integer> counts = new HashMap<>();
        private final List<String> fixed = List.of("a", "b");
        private final Counter counter = new Zero();
        private final Counter either;

        Basket(boolean fails) { either = fails ? new Failing() : new Zero(); }

        @Return int okSize() { return items.size() + fixed.size(); }
        @Return void okClear() { items.clear(); counts.clear(); }
        @Return void badClear() { fixed.clear(); }
        @Return int okCertainTarget() { return counter.next(); }
        @Return int badCertainTarget() { return either.next(); }
    }

    static final class Snapshot {
        private final int[] copy;
        private final int[] padded;
        private final int count;

        Snapshot(int[] values) {
            copy = values.clone();
            count = values.length;
            padded = Arrays.copyOf(values, 8);
        }

        @Return int okLast() { return count == 0 ? padded[7] : copy[count - 1]; }
        @Return int badLast() { return copy[count - 1]; }
    }

    static class NotFinal {
        private int[] data;
        private int limit;
        private int[] replaced = new int[1];
        int[] shared = new int[1];

        NotFinal(int limit) { prepare(limit); }

        private void prepare(int wanted) {
            limit = wanted < 4 ? 4 : wanted;
            data = new int[limit];
        }

        void drop() { replaced = null; }

        @Return int okFourth() { return data[3] + data[limit - 1]; }
        void okAcrossUnknownCode(Runnable task) { int before = limit; task.run(); assertion(limit == before); }
        @Return int badReplaced() { return replaced[0]; }
        @Return int badShared() { return shared[0]; }
    }

    static final class Registered {
        static final List<Object> ALL = new ArrayList<>();
        private final IntSupplier source = this::okFirst;
        private final int[] data = new int[2];

        Registered() {
            okReset();
            ALL.add(this);
        }

        @Return void okReset() { data[1] = 0; }
        @Return int okFirst() { return data[0]; }
    }

    static final class Chain {
        private final Link head = new Link();
        private final int[] data = new int[2];

        final class Link {
            @Return int okFirst() { return data[0]; }
        }

        @Return int okSecond() { return head.okFirst() + data[1]; }
    }

    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final String code;

        Failure(String code) {
            super("failed");
            this.code = Objects.requireNonNull(code);
        }

        @Return int okCode() { return code.length(); }
    }

    record Point(int x, int y) {}

    static final class Canvas {
        private final Point scale = new Point(1, 2);
        private final int depth;

        private Canvas(int depth) { this.depth = depth; }
        Canvas() { this(8); }
        Canvas(boolean deep) { this(deep ? 32 : 16); }

        @Return int okScaled(int x) { return x / scale.y() / depth; }
        @Return int badScaled(int x) { return x / (depth - 16); }
    }

    static final class Percent {
        static final Percent ALL = new Percent(100);
        private final int value;

        private Percent(int value) { this.value = value; }

        static Percent of(int value) {
            if (value < 1 || value > 99) throw new IllegalArgumentException();
            return new Percent(value);
        }

        @Return int okInverse() { return 100 / value; }
        @Return int badOdds() { return value / (100 - value); }
    }

    static final class Referenced {
        static final java.util.function.IntFunction<Referenced> MAKE = Referenced::new;
        private final int value;

        private Referenced(int value) { this.value = value; }

        static Referenced one() { return new Referenced(1); }
        @Return int badInverse() { return 100 / value; }
    }

    static final class Matrix {
        private final int[][] cells;
        private final int[][] replaced;
        private final char[][] board = new char[3][3];
        private final int[] weights = {1, 2, 3};
        private final int[] scores = {1, 2, 3};
        private final int rows;
        private final int columns;

        Matrix(int rows, int columns) {
            this.rows = rows;
            this.columns = columns;
            cells = new int[rows][columns];
            replaced = new int[rows][columns];
        }

        void reset(int row) { replaced[row] = null; scores[2] = 0; board[0][0] = 'x'; }

        @Predicate boolean inside(int row, int column) {
            return 0 <= row && row < rows && 0 <= column && column < columns;
        }

        @Require("inside") @Return void okSet(int row, int column) { cells[row][column] = 1; }
        @Require("inside") @Return void badSet(int row, int column) { replaced[row][column] = 1; }
        @Return char okCorner() { return board[2][2]; }
        void badCorner() { assertion(board[0][0] == 0); }
        @Return int okWeighted(int x) { return x / weights[2]; }
        @Return int badScored(int x) { return x / scores[2]; }
    }

    // verdict: Row.<init> verified
    static final class Row extends Sized {
        private final int share;

        Row(int size) {
            super(size);
            assertion(this.size > 0);
            share = 100 / this.size;
        }
    }

    static final class Lenient {
        private final int step;

        Lenient(int step) {
            this.step = step;
            try {
                if (step == 0) throw new IllegalArgumentException();
            } catch (IllegalArgumentException e) {
                System.out.println("no step");
            }
        }

        @Return int badSteps(int x) { return x / step; }
    }

    static final class Asserted {
        private final int step;

        Asserted(int step) {
            assert step != 0;
            this.step = step;
        }

        // Breaks without -ea.
        @Return int badSteps(int x) { return x / step; }
    }
}
