package io.byteback.bridge;

import java.util.function.Consumer;
import java.util.stream.Collectors;

/** What a completed run found. */
public final class Outcome {

    private final boolean holds;
    private final String output;

    Outcome(boolean holds, String output) {
        this.holds = holds;
        this.output = output;
    }

    public boolean holds() {
        return holds;
    }

    String output() {
        return output;
    }

    /** Logs the findings and the summary as one message, which modules built in parallel cannot interleave. */
    public void print(Consumer<String> log) {
        log.accept(output.lines().filter(line -> !isAnnotation(line)).collect(Collectors.joining("\n")));
        // GitHub reads these only at the start of a line, where a logger puts its prefix.
        output.lines().filter(Outcome::isAnnotation).forEach(System.out::println);
    }

    private static boolean isAnnotation(String line) {
        return line.startsWith("::");
    }
}
