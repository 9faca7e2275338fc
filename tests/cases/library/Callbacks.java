package library;

import static byteback.annotations.Contract.*;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Library methods that may run the user's code, and exceptions. */
public class Callbacks {
    enum Colour { RED, GREEN }

    int count;

    @Return
    void okEquals(String a, String b) {
        count = 1;
        boolean equal = Objects.equals(a, b);
        assertion(count == 1 && equal == (a == null ? b == null : a.equals(b)));
    }

    // Breaks for an a whose equals writes count.
    void badEquals(Object a, Object b) {
        count = 1;
        Objects.equals(a, b);
        assertion(count == 1);
    }

    // Breaks for an a whose hashCode throws.
    @Return
    static int badHash(Object a) {
        return Objects.hashCode(a);
    }

    @Return
    static int okHash(String name, int age) {
        return Objects.hash(name, age);
    }

    void okFormat(String name) {
        count = 1;
        System.out.printf("%s %d%n", name, count);
        assertion(count == 1);
    }

    enum Noisy {
        LOUD;

        @Override
        public String toString() {
            throw new UnsupportedOperationException();
        }
    }

    @Return
    static void okPrintEnum(Colour colour) {
        System.out.println(colour);
    }

    // Breaks for LOUD.
    @Return
    static void badPrintEnum(Noisy noisy) {
        System.out.println(noisy);
    }

    // Breaks for a stream over an OutputStream that writes count.
    void badStream(PrintStream stream) {
        count = 1;
        stream.println("text");
        assertion(count == 1);
    }

    @Return
    static void okUnasked(Supplier<String> fallback) {
        String chosen = Optional.of("value").orElseGet(fallback);
        assertion(chosen == "value");
    }

    // Breaks for name = null and a fallback that writes count.
    void badAsked(String name, Supplier<String> fallback) {
        count = 1;
        Optional.ofNullable(name).orElseGet(fallback);
        assertion(count == 1);
    }

    @Raise(exception = IllegalStateException.class)
    static void okWrap() {
        try {
            throw new IOException("failed");
        } catch (IOException e) {
            String message = e.getMessage();
            assertion(message == "failed");
            throw new IllegalStateException(e);
        }
    }

    // Always breaks: an exception cannot suppress itself.
    @Return
    static void badSuppress() {
        Exception failure = new Exception();
        failure.addSuppressed(failure);
    }

    @Return
    static void okEnum() {
        int order = Colour.RED.compareTo(Colour.GREEN);
        assertion(order < 0 && Colour.GREEN.ordinal() == 1 && Colour.RED.name().equals("RED"));
    }

    // Breaks for name = "BLUE".
    @Return
    static Colour badEnum(String name) {
        return Colour.valueOf(name);
    }
}
