package soundness;

import static byteback.annotations.Contract.*;

/** Ways to a method or a value that pass by the declaration that was checked. */
public class Detours {
    static int calls;

    interface Sink<T> {
        void accept(T value);
    }

    static class Printer {
        @Predicate boolean present(String text) { return text != null; }

        @Require("present") @Return
        public void accept(String text) {
            text.length();
        }
    }

    // Breaks for null, which callers of a Sink may pass.
    // verdict: Printer.accept failed
    static class SinkPrinter extends Printer implements Sink<String> {}

    static class Reader {
        @Predicate boolean present(String text) { return text != null; }

        @Require("present") @Return
        public void okRead(String text) {
            text.length();
        }
    }

    interface Source<T> {
        @Predicate default boolean isGiven(T value) { return value != null; }

        @Require("isGiven")
        // verdict: Source.okRead trusted
        void okRead(T value);
    }

    static class SourceReader extends Reader implements Source<String> {}

    interface Quiet {
        @Predicate default boolean positive(int x) { return x > 0; }

        @Require("positive") @Modifies({})
        void run(int x);
    }

    interface Any {
        @Return
        void run(int x);
    }

    interface Either extends Any, Quiet {}

    static Either okQuietWhenPositive() {
        return x -> {
            if (x <= 0) {
                calls++;
            }
        };
    }

    // Breaks for the lambda above.
    static void badQuietForZero(Either either) {
        int before = calls;
        either.run(0);
        assertion(calls == before);
    }

    static void okQuietForOne(Quiet quiet) {
        int before = calls;
        quiet.run(1);
        assertion(calls == before);
    }

    static class One {
        @Pure @Trusted
        int count() {
            return Integer.parseInt("1");
        }
    }

    static class Two extends One {
        @Pure @Trusted @Override
        int count() {
            return Integer.parseInt("2");
        }

        // Always breaks.
        void badEqualsSuper() {
            assertion(super.count() == count()); // finding: assertion
        }

        void okEqualsItself() {
            assertion(((One) this).count() == count());
        }
    }

    @Pure
    static int firstOrSeven(int[] numbers) {
        try {
            return numbers[0];
        } catch (RuntimeException e) {
            new IncompatibleClassChangeError();
            return 7;
        }
    }

    // The handler starts like one that a compiler writes, but it gives a value.
    static void illUsesHandler(int[] numbers) {
        assertion(firstOrSeven(numbers) == numbers[0]);
    }
}
