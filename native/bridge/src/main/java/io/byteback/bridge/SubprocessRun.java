package io.byteback.bridge;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs the core as a process of its own. */
final class SubprocessRun extends Run {

    private static final long GRACE_SECONDS = 2;

    private final Process process;

    private SubprocessRun(Process process) {
        this.process = process;
    }

    static int run(Request request, OutputStream output) throws BridgeException {
        try (Scratch scratch = new Scratch()) {
            Path file = Files.writeString(scratch.folder.resolve("request.json"), request.toJson());
            // A file, not a pipe: a worker that held a pipe open after a crash would block the build.
            Path log = scratch.folder.resolve("output.txt");
            Process process = new ProcessBuilder(request.executable.toString(), "--request", file.toString())
                    .directory(request.directory.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            int status = new SubprocessRun(process).await();
            Files.copy(log, output);
            return status;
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

    private static final class Scratch implements AutoCloseable {

        final Path folder;

        Scratch() throws IOException {
            folder = Files.createTempDirectory("byteback");
        }

        @Override
        public void close() throws IOException {
            Folders.delete(folder);
        }
    }
}
