// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** An implementation with an empty frame keeps a half-made object, whose constructor then throws. */
@Invariant("isPositive")
public final class ReceiverAsSuppressed {
    private int count;

    @Predicate boolean isPositive() { return count > 0; }
    @Predicate boolean positive(int result) { return result > 0; }

    // Breaks in main, where it returns 0.
    @Return @Ensure("positive")
    int count() { return count; }

    static final class Carrier extends RuntimeException {
        final ReceiverAsSuppressed load;

        Carrier(ReceiverAsSuppressed load) { this.load = load; }
    }

    interface Reader {
        @Return @Modifies({})
        void read(ReceiverAsSuppressed shown, Throwable log);
    }

    static final class Keeper implements Reader {
        public void read(ReceiverAsSuppressed shown, Throwable log) {
            if (log != null) log.addSuppressed(new Carrier(shown));
        }
    }

    ReceiverAsSuppressed(Reader reader, RuntimeException log) {
        count = 1;
        reader.read(this, log);
        count = 0;
        throw log;
    }

    public static void main(String[] args) {
        try {
            new ReceiverAsSuppressed(new Keeper(), new RuntimeException());
        } catch (RuntimeException log) {
            System.out.println(((Carrier) log.getSuppressed()[0]).load.count());
        }
    }
}
