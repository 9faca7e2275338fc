package io.byteback.builds;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MavenCancellationTest {

    @TempDir
    Path temporary;

    @Test
    void noProcessOutlivesAKilledBuild() throws Exception {
        cancel("subprocess", "KILL");
    }

    @Full
    @ParameterizedTest
    @CsvSource({"subprocess, TERM", "jni, TERM", "jni, KILL"})
    void noProcessOutlivesTheBuild(String mode, String signal) throws Exception {
        cancel(mode, signal);
    }

    private void cancel(String mode, String signal) throws Exception {
        MavenProject project = new MavenProject(temporary);
        project.write(Sources.ACCOUNT_FILE, Sources.ACCOUNT);
        HangingSolver.install(project);
        Consumer<Process> cancel = signal.equals("KILL") ? Process::destroyForcibly : Process::destroy;

        HangingSolver.assertEndsOn(project, project.mvn("byteback:check", "-Dbyteback.mode=" + mode), cancel);
    }
}
