package confirmed;

import static byteback.annotations.Contract.*;

import java.util.List;

/** Runs that are easily written down wrongly. The oracle compiles and replays them. */
public class Runs {
    static int size(String text) {
        return 0;
    }

    @Return
    static int size(int[] all) { // verdict: Runs.size failed trivial
        return all.length; // confirmed: return
    }

    static void show(String text) {}

    static void show(Object value) { // verdict: Runs.show failed trivial
        assertion(!(value instanceof String)); // confirmed: assertion
    }

    static int level;

    static final class Raiser {
        static int own = level = 7;
    }

    /** It is broken only if {@code Raiser} has been initialised before. */
    static void badInitialised() {
        int found = level;
        assertion(Raiser.own != 7 || found != 7); // confirmed: assertion
    }

    static int seen;

    static boolean notes() {
        seen = 1;
        return true;
    }

    /** It is broken only without assertions. */
    static void badWithoutAsserts() {
        seen = 0;
        assert notes();
        assertion(seen == 1); // confirmed: assertion
    }

    class Inner {
        @Return
        int badFirst(String... all) {
            return all[0].length(); // confirmed: return
        }
    }

    interface Source {
        int next(int bound);

        int next(int from, int to);

        default int twice() {
            return next(1) + next(1, 2);
        }
    }

    static void badOverloadedAnswers(Source source) {
        if (source != null) {
            int first = source.next(1);
            int both = source.twice();
            assertion(both == 2 * first); // confirmed: assertion
        }
    }

    interface Reader {
        char read();

        byte kind();

        List<String> names();
    }

    static void badAnswers(Reader reader) {
        if (reader != null) {
            char letter = reader.read();
            byte kind = reader.kind();
            boolean isEmpty = reader.names().isEmpty();
            assertion(letter != ';' || kind != -3 || isEmpty); // confirmed: assertion
        }
    }

    static class Base {
        int shared;

        Base(long wide) {}

        Base(Object any) {
            shared = 1;
        }

        Base(String text) {}
    }

    static final class Derived extends Base {
        int shared;

        Derived() {
            super(0);
        }
    }

    static void badHiddenField(Derived derived) {
        assertion(derived == null || ((Base) derived).shared != 5); // confirmed: assertion
    }
}
