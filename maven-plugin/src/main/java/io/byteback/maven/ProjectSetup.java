package io.byteback.maven;

import io.byteback.bridge.Release;
import java.util.List;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** Where the plugin is declared as an extension, adds BBlib and the executions that the POM does not have. */
@Named("byteback")
@Singleton
public final class ProjectSetup extends AbstractMavenLifecycleParticipant {

    static final String PLUGIN = Release.GROUP + ":byteback-maven-plugin";

    @Override
    public void afterProjectsRead(MavenSession session) {
        // Not getAllProjects, which m2e leaves unset.
        for (MavenProject project : session.getProjects()) {
            Plugin plugin = project.getPlugin(PLUGIN);
            if (plugin != null && plugin.isExtensions() && !project.getPackaging().equals("pom")) {
                addBblib(project);
                bind(plugin, "erase", List.of("erase"));
                bind(plugin, "check-no-fork", List.of("check", "check-no-fork"));
            }
        }
    }

    private static void addBblib(MavenProject project) {
        Dependency bblib = new Dependency();
        bblib.setGroupId(Release.GROUP);
        bblib.setArtifactId(Release.BBLIB);
        bblib.setVersion(Release.VERSION);
        bblib.setScope("provided");
        if (project.getDependencies().stream().noneMatch(d -> d.getManagementKey().equals(bblib.getManagementKey()))) {
            project.getModel().addDependency(bblib);
        }
    }

    private static void bind(Plugin plugin, String goal, List<String> equivalents) {
        if (plugin.getExecutions().stream().flatMap(e -> e.getGoals().stream()).noneMatch(equivalents::contains)) {
            PluginExecution execution = new PluginExecution();
            execution.setId("byteback-" + equivalents.get(0));
            execution.addGoal(goal);
            // Maven has already copied the plugin's configuration into the executions that it knew of.
            execution.setConfiguration(plugin.getConfiguration());
            plugin.addExecution(execution);
            plugin.flushExecutionMap();
        }
    }
}
