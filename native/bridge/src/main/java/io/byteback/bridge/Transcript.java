package io.byteback.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** What the core prints. Lines of progress are for the log at once, and the rest is kept for the end. */
final class Transcript extends OutputStream {

    private static final String PROGRESS = "byteback: progress: ";

    private final Consumer<String> log;
    private final Queue<String> progress = new ConcurrentLinkedQueue<>();
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final StringBuilder kept = new StringBuilder();

    Transcript(Consumer<String> log) {
        this.log = log;
    }

    @Override
    public synchronized void write(int octet) {
        line.write(octet);
        if (octet == '\n') {
            String text = line.toString(UTF_8);
            line.reset();
            if (text.startsWith(PROGRESS)) {
                progress.add(text.stripTrailing());
            } else {
                kept.append(text);
            }
        }
    }

    /** For the build's own thread, by which build tools tell whose line it is. */
    void logProgress() {
        for (String next = progress.poll(); next != null; next = progress.poll()) {
            log.accept(next);
        }
    }

    synchronized String text() {
        return (kept + line.toString(UTF_8)).stripTrailing();
    }
}
