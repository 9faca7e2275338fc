package io.byteback.bridge;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** A {@code byteback} binary, and the way to call it. */
public final class Core {

    public static final String DEFAULT_MODE = "subprocess";

    /** What a killed build leaves: the core's folder for staging an erasure, and the first release's for each run. */
    private static final String LEFTOVER = "\\.byteback-erasing-\\w+|run\\d+";

    private final Path binary;
    private final boolean jni;
    private final Path work;

    /**
     * The mode is {@code subprocess} or {@code jni}. Temporary files go to {@code work}, a folder of the build's that
     * serves one run at a time.
     */
    public Core(Path binary, String mode, Path work) throws BridgeException, IOException {
        this.jni = mode.toLowerCase(Locale.ROOT).equals("jni");
        if (!jni && !mode.toLowerCase(Locale.ROOT).equals(DEFAULT_MODE)) {
            throw new BridgeException("ByteBack's mode is `subprocess` or `jni`, not `" + mode + "`.");
        }
        if (!Files.isRegularFile(binary) || !Files.isExecutable(binary)) {
            throw new BridgeException(binary + " is not an executable file. Set `binary` to the `byteback` binary,"
                    + " or leave it unset to use the prebuilt one.");
        }
        // The libraries lie beside the binary, not beside a link to it.
        this.binary = binary.toRealPath();
        this.work = work.toAbsolutePath();
    }

    /** Writes a copy of the folder {@code input} without its ghost statements to {@code output}, which it replaces. */
    public void erase(Path input, Path output) throws BridgeException, IOException {
        Folders.delete(output);
        Outcome outcome =
                run(input, List.of("erase", "--output=" + output.toAbsolutePath(), input.toAbsolutePath().toString()));
        if (!outcome.holds() || !Files.isDirectory(output)) {
            throw new BridgeException("ByteBack could not erase the ghost code.\n" + outcome.output());
        }
    }

    Outcome run(Path directory, List<String> arguments) throws BridgeException, IOException {
        return run(directory, arguments, line -> {});
    }

    /** Returns only if the core came to a verdict. */
    Outcome run(Path directory, List<String> arguments, Consumer<String> progress) throws BridgeException, IOException {
        removeLeftovers();
        Request request = new Request(directory, binary, arguments);
        Transcript transcript = new Transcript(progress);
        int status = jni ? JniRun.run(request, transcript) : SubprocessRun.run(request, work, transcript);
        String output = transcript.text();
        if (status == 0 || status == 1) {
            return new Outcome(status == 0, output);
        }
        String problem = status == 2 ? "ByteBack could not run." : binary + " died with exit status " + status + ".";
        throw new BridgeException((problem + "\n" + output).stripTrailing());
    }

    private void removeLeftovers() throws IOException {
        DirectoryStream.Filter<Path> isLeftover = entry -> entry.getFileName().toString().matches(LEFTOVER);
        try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(Files.createDirectories(work), isLeftover)) {
            for (Path leftover : leftovers) {
                Folders.delete(leftover);
            }
        }
    }
}
