package io.byteback.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;

class ProjectSetupTest {

    /** As m2e does, this sets the session's projects, leaves all its projects unset, and calls more than once. */
    @Test
    void anIdeGetsBblibAndTheGoalsOnce() {
        Plugin plugin = new Plugin();
        plugin.setGroupId("io.byteback");
        plugin.setArtifactId("byteback-maven-plugin");
        plugin.setExtensions(true);
        MavenProject project = new MavenProject();
        project.getBuild().addPlugin(plugin);
        @SuppressWarnings("deprecation") // Maven has no other constructor.
        MavenSession session =
                new MavenSession(null, null, new DefaultMavenExecutionRequest(), new DefaultMavenExecutionResult());
        session.setProjects(List.of(project));

        new ProjectSetup().afterProjectsRead(session);
        new ProjectSetup().afterProjectsRead(session);

        assertEquals(List.of("bblib"), project.getDependencies().stream().map(Dependency::getArtifactId).toList());
        assertEquals(List.of("erase", "check-no-fork"),
                plugin.getExecutions().stream().flatMap(execution -> execution.getGoals().stream()).toList());
    }
}
