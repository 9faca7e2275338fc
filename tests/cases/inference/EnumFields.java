package inference;

import static byteback.annotations.Contract.*;

import java.util.HashMap;
import java.util.Map;

/** The fields of an enum's constants, and of other objects that an initialiser makes. */
public class EnumFields {
    enum Kind { SMALL, LARGE }

    enum Coin {
        PENNY(1, "p", Kind.SMALL), DIME(10, "d", Kind.SMALL), DOLLAR(100, "D", Kind.LARGE), TOKEN;

        private static final Map<String, Coin> BY_SIGN = new HashMap<>();

        static {
            for (Coin coin : values()) BY_SIGN.put(coin.sign, coin);
        }

        final int cents;
        final String sign;
        final Kind kind;

        Coin(int cents, String sign, Kind kind) {
            this.cents = cents;
            this.sign = sign;
            this.kind = kind;
        }

        Coin() { this(0, "t", null); }

        @Return char okSign() { return sign.charAt(0); }
        @Return int okCount(int total) { return this == TOKEN ? 0 : total / cents; }
        @Return int badCount(int total) { return total / cents; }
        @Return int okKind() { return cents > 0 ? kind.ordinal() : -1; }
        @Return int badKind() { return kind.ordinal(); }
    }

    static void okEach() { assertion(Coin.DIME.cents == 10 && Coin.DOLLAR.kind == Kind.LARGE); }
    static void badEach() { assertion(Coin.DIME.cents == 1); }

    static void okAll() {
        for (Coin coin : Coin.values()) assertion(coin.cents <= 100);
    }

    enum Operation {
        NEGATE(1) { @Override int apply(int[] operands) { return -operands[0]; } },
        ADD(2) { @Override int apply(int[] operands) { return operands[0] + operands[1]; } };

        private final int arity;

        Operation(int arity) { this.arity = arity; }

        abstract int apply(int[] operands);

        @Return int okFirstOperand() { return (new int[arity])[0]; }
        @Return int badSecondOperand() { return (new int[arity])[1]; }
    }

    enum Heading {
        NORTH, EAST, SOUTH, WEST;

        private static final Heading[] CLOCKWISE = {NORTH, EAST, SOUTH, WEST};
        private static final Heading[] ALL = copy();
        private static final Heading[] SHUFFLED = copy();

        private static Heading[] copy() { return CLOCKWISE.clone(); }

        static void shuffle() { SHUFFLED[0] = WEST; }

        @Return int okNext() { return ALL[(ordinal() + 1) % 4].ordinal(); }
        @Return int badNext() { return ALL[ordinal() + 1].ordinal(); }
        static void okFirst() { assertion(ALL[0] == NORTH); }
        static void badFirst() { assertion(SHUFFLED[0] == NORTH); }
    }

    enum Level {
        LOW(1), HIGH(2);

        private int weight;

        Level(int weight) { this.weight = weight; }

        void mute() { weight = 0; }
        @Return int badShare() { return 1 / weight; }
    }

    enum Eager {
        ONLY(4);

        private final int share = badShare();
        private final int parts;

        Eager(int parts) { this.parts = parts; }

        @Return int badShare() { return 100 / parts; }
    }

    record Size(int width, int height) {}

    static final class Cell {
        int value;
        Cell(int value) { this.value = value; }
    }

    static final Size SCREEN = new Size(640, 480);
    static final Cell CELL = new Cell(1);

    @Return static int okRatio() { return SCREEN.width() / SCREEN.height(); }
    static void badRatio() { assertion(SCREEN.width() == SCREEN.height()); }
    @Return static int badCell() { return 1 / CELL.value; }
}
