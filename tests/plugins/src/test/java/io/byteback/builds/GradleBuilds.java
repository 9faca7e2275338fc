package io.byteback.builds;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Tests that run Gradle. They take turns, so that the tests of a class share one daemon. */
@ResourceLock("the Gradle daemon")
abstract class GradleBuilds {

    Path temporary;
    GradleProject project;

    @BeforeEach
    void createProject(@TempDir Path folder) throws Exception {
        temporary = folder;
        project = new GradleProject(temporary);
    }

    @AfterAll
    static void stopDaemon(@TempDir Path folder) throws Exception {
        new GradleProject(folder).gradle("--stop").passes();
    }
}
