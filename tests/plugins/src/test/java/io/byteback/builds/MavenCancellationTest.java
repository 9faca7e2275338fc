package io.byteback.builds;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MavenCancellationTest {

    @ParameterizedTest
    @CsvSource({"subprocess, TERM", "subprocess, KILL", "jni, TERM", "jni, KILL"})
    void noProcessOutlivesTheBuild(String mode, String signal, @TempDir Path temporary) throws Exception {
        MavenProject project = new MavenProject(temporary);
        project.write(Sources.ACCOUNT_FILE, Sources.ACCOUNT);
        HangingSolver.install(project);
        Consumer<Process> cancel = signal.equals("KILL") ? Process::destroyForcibly : Process::destroy;

        HangingSolver.assertEndsOn(project, project.mvn("byteback:check", "-Dbyteback.mode=" + mode), cancel);
    }
}
