package io.byteback.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Scripts stand in for a core that misbehaves. */
@Timeout(120)
class SubprocessTest {

    @TempDir
    Path folder;

    @Test
    void tellsAPassFromFindings() throws Exception {
        assertTrue(check("touch report.json").holds());
        assertFalse(check("touch report.json; exit 1").holds());
    }

    @Test
    void neverPassesWithoutAFreshReport() throws Exception {
        check("touch report.json");

        assertFails(() -> check("exit 0"), "without a report");
    }

    @Test
    void explainsAnErrorOrACrash() {
        assertFails(() -> check("echo 'error: no JDK' >&2; exit 2"), "error: no JDK");
        assertFails(() -> check("touch report.json; kill -KILL $$"), "died with exit status 137");
    }

    @Test
    void refusesBadSettings() {
        assertFails(() -> core(folder.resolve("missing"), "subprocess"), "missing is not an executable file");
        assertFails(() -> core(script(""), "jna"), "`subprocess` or `jni`, not `jna`");
        assertFails(() -> core(script(""), "jni").run(folder, List.of()), "Use the mode `subprocess`");
    }

    @Test
    void sendsAnyArgumentInAFile() throws Exception {
        String tooLongForACommandLine = "x".repeat(3_000_000);

        Outcome echo =
                core(script("cat \"$2\""), "subprocess").run(folder, List.of("é \"\\\n", tooLongForACommandLine));

        assertTrue(echo.output().endsWith("[\"\\u00e9 \\u0022\\u005c\\u000a\", \"" + tooLongForACommandLine + "\"]}"));
    }

    @Test
    void keepsItsFilesInTheWorkFolderAndRemovesThemWithWhatKilledBuildsLeft() throws Exception {
        for (String name : List.of("run12/output.txt", ".byteback-erasing-a1B/A.class", "core-output.txt", "runs/x")) {
            Files.createDirectories(folder.resolve("work/" + name).getParent());
            Files.writeString(folder.resolve("work/" + name), "old");
        }

        Outcome request = core(script("echo \"$2\""), "subprocess").run(folder, List.of());

        assertTrue(Path.of(request.output()).startsWith(folder.resolve("work")), request.output());
        assertEquals(List.of("runs"), List.of(folder.resolve("work").toFile().list()));
    }

    @Test
    void keepsAnnotationsOutOfTheLog() throws Exception {
        List<String> log = new ArrayList<>();

        check("touch report.json; printf 'one\\n::debug::x\\ntwo\\n'").print(log::add);

        assertEquals(List.of("one\ntwo"), log);
    }

    @Test
    void logsProgressWhileTheCoreRunsAndNotAgainAtTheEnd() throws Exception {
        Core core = core(script("""
                printf 'één\\nbyteback: prog'; sleep 0.4; echo 'ress: 1 of 2' >&2
                until [ -d logged ]; do sleep 0.05; done
                printf two"""), "subprocess");
        Thread build = Thread.currentThread();
        List<String> log = new ArrayList<>();

        Outcome outcome = core.run(folder, List.of(), line -> {
            log.add(line);
            assertEquals(build, Thread.currentThread());
            assertTrue(folder.resolve("logged").toFile().mkdir());
        });

        assertEquals(List.of("byteback: progress: 1 of 2"), log);
        assertEquals("één\ntwo", outcome.output());
    }

    @Test
    void anInterruptEndsAStubbornCoreAndItsWorkers() throws Exception {
        FutureTask<Outcome> build =
                new FutureTask<>(() -> check("trap '' TERM; sleep 600 & echo $! > p; mv p pid; wait"));
        Thread thread = new Thread(build);
        thread.start();
        while (!Files.exists(folder.resolve("pid"))) {
            Thread.sleep(20);
        }
        ProcessHandle worker = ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid")).trim())).get();

        thread.interrupt();

        assertEquals("ByteBack was cancelled.",
                assertThrows(ExecutionException.class, build::get).getCause().getMessage());
        // A process that has ended but is not yet reaped counts as alive, and has no command.
        while (worker.info().command().isPresent()) {
            Thread.sleep(20);
        }
    }

    private Outcome check(String script) throws BridgeException, IOException {
        return new Check(folder, null, folder).run(core(script(script), "subprocess"), List.of(folder), line -> {});
    }

    private Core core(Path binary, String mode) throws BridgeException, IOException {
        return new Core(binary, mode, folder.resolve("work"));
    }

    private Path script(String body) throws IOException {
        Path script = Files.writeString(Files.createTempFile(folder, "core", ".sh"), "#!/bin/sh\n" + body + "\n");
        assertTrue(script.toFile().setExecutable(true));
        return script;
    }

    private static void assertFails(Executable run, String expected) {
        String message = assertThrows(BridgeException.class, run).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
