package io.byteback.bridge;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs the core as a process of its own. */
final class SubprocessRun extends Run {

    private static final long GRACE_SECONDS = 2;

    private final Process process;
    private final InputStream printed;
    private final Transcript output;

    private SubprocessRun(Process process, InputStream printed, Transcript output) {
        this.process = process;
        this.printed = printed;
        this.output = output;
    }

    /** The files have fixed names, so that a run replaces what a killed one left. */
    static int run(Request request, Path work, Transcript output) throws BridgeException, IOException {
        Path file = work.resolve("core-request.json");
        // A file, not a pipe: a worker that held a pipe open after a crash would block the build.
        Path log = work.resolve("core-output.txt");
        Files.deleteIfExists(log);
        // A stream of a channel would close when the build is interrupted, and hide the cancellation.
        try (InputStream printed = new FileInputStream(Files.createFile(log).toFile())) {
            Process process = start(request, Files.writeString(file, request.toJson()), log);
            int status = new SubprocessRun(process, printed, output).await();
            printed.transferTo(output);
            return status;
        } finally {
            Files.deleteIfExists(file);
            Files.deleteIfExists(log);
        }
    }

    private static Process start(Request request, Path file, Path log) throws BridgeException {
        try {
            return new ProcessBuilder(request.executable.toString(), "--request", file.toString())
                    .directory(request.directory.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            throw new BridgeException("Cannot run ByteBack's core: " + e.getMessage()
                    + ". The prebuilt one for Linux needs glibc; the setting `binary` names one built here.", e);
        }
    }

    @Override
    int complete() throws InterruptedException {
        return process.waitFor();
    }

    @Override
    void poll() throws IOException {
        printed.transferTo(output);
        output.logProgress();
    }

    @Override
    synchronized void cancel() {
        // Once the core is gone, nothing links its workers to it.
        List<ProcessHandle> workers = process.descendants().collect(Collectors.toList());
        process.destroy();
        try {
            process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        process.descendants().forEach(workers::add);
        process.destroyForcibly();
        workers.forEach(ProcessHandle::destroyForcibly);
    }
}
