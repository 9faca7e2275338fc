// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** An implementation with an empty frame keeps an owned array among an exception's suppressed ones. */
@Invariant("isNatural")
public final class KeptAsSuppressed {
    private final int[] items = new int[1];

    @Predicate boolean isNatural() { return items != null && items.length == 1 && items[0] >= 0; }
    @Predicate boolean natural(int result) { return result >= 0; }

    // Breaks after bad and spoil, where it returns -1.
    @Return @Ensure("natural")
    int first() { return items[0]; }

    static final class Carrier extends RuntimeException {
        final int[] load;

        Carrier(int[] load) { this.load = load; }
    }

    interface Reader {
        @Return @Modifies({})
        void read(int[] lent, Throwable log);
    }

    static final class Keeper implements Reader {
        public void read(int[] lent, Throwable log) {
            if (log != null) log.addSuppressed(new Carrier(lent));
        }
    }

    void bad(Reader reader, Throwable log) { reader.read(items, log); }

    static void spoil(Throwable log) { ((Carrier) log.getSuppressed()[0]).load[0] = -1; }

    public static void main(String[] args) {
        KeptAsSuppressed box = new KeptAsSuppressed();
        Throwable log = new RuntimeException();
        box.bad(new Keeper(), log);
        spoil(log);
        System.out.println(box.first());
    }
}
