package io.byteback.builds;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A solver that never ends a proof, so that a build can be cancelled in the middle of a proof. */
final class HangingSolver {

    private static final int PATIENCE_MILLIS = 60_000;
    private static final int POLL_MILLIS = 50;

    private HangingSolver() {}

    /** Makes it the solver of the project's builds. */
    static void install(Project project) throws IOException {
        project.script("solver", """
                case $1 in *version) echo 'Z3 version 4.14.1 - 64 bit'; exit ;; esac
                echo $$ >> "$0.pids"
                printf '(:version "4.14.1")\\ndone\\n'
                exec sleep 600""");
        project.write("byteback.toml", "engine = 'builtin'\nz3 = './solver'\ntimeout = 600\nno-cache = true");
    }

    /** Waits for a line of progress, cancels the build, and asserts that every solver and core then ends. */
    static void assertEndsOn(Project project, Build build, Consumer<Process> cancel) throws Exception {
        for (int waited = 0; !Files.exists(project.file("solver.pids")) || !build.output().contains(" methods done");
                waited += POLL_MILLIS) {
            assertTrue(build.process().isAlive() && waited < 5 * PATIENCE_MILLIS, build.output());
            Thread.sleep(POLL_MILLIS);
        }
        List<ProcessHandle> descendants = build.process().descendants().toList();

        cancel.accept(build.process());
        build.fails();

        for (int waited = 0; !running(project, descendants).isEmpty(); waited += POLL_MILLIS) {
            if (waited > PATIENCE_MILLIS) {
                List<ProcessHandle> strays = running(project, descendants);
                strays.forEach(ProcessHandle::destroyForcibly);
                throw new AssertionError("These processes outlived the build: " + strays);
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** A process that has ended but is not yet reaped counts as alive, and has no command. */
    private static List<ProcessHandle> running(Project project, List<ProcessHandle> descendants) throws IOException {
        return Stream.concat(
                        descendants.stream(),
                        project.read("solver.pids").lines()
                                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream()))
                .filter(process -> process.info().command().isPresent())
                .toList();
    }
}
