package io.byteback.maven;

import io.byteback.bridge.Release;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.model.Dependency;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Hides BBlib from the plugins that take a {@code provided} dependency to be part of what ships. */
@Named("byteback-packagers")
@Singleton
public final class Packagers implements MojoExecutionListener {

    private static final Set<String> PLUGINS =
            Set.of("org.springframework.boot:spring-boot-maven-plugin", "org.cyclonedx:cyclonedx-maven-plugin");

    /** What undoes the hiding for the goal that this thread runs. */
    private final ThreadLocal<List<Runnable>> restorers = ThreadLocal.withInitial(ArrayList::new);

    @Override
    public void beforeMojoExecution(MojoExecutionEvent event) {
        MojoExecution execution = event.getExecution();
        if (PLUGINS.contains(execution.getGroupId() + ":" + execution.getArtifactId())) {
            for (MavenProject project : readBy(event)) {
                if (isErased(project, event.getSession())) {
                    hide(project);
                }
            }
        }
    }

    @Override
    public void afterMojoExecutionSuccess(MojoExecutionEvent event) {
        restore();
    }

    @Override
    public void afterExecutionFailure(MojoExecutionEvent event) {
        restore();
    }

    /** In a parallel build, only modules that wait for this one are sure not to be compiling. */
    private static Set<MavenProject> readBy(MojoExecutionEvent event) {
        MavenSession session = event.getSession();
        Set<MavenProject> projects = new LinkedHashSet<>();
        if (event.getExecution().getMojoDescriptor().isAggregator() && event.getProject().isExecutionRoot()) {
            projects.addAll(session.isParallel()
                    ? session.getProjectDependencyGraph().getDownstreamProjects(event.getProject(), true)
                    : session.getProjects());
        }
        // A forked build has a copy of the module, which is equal to the original.
        projects.remove(event.getProject());
        projects.add(event.getProject());
        return projects;
    }

    private static boolean isErased(MavenProject project, MavenSession session) {
        return Stream.ofNullable(project.getPlugin(ProjectSetup.PLUGIN))
                .flatMap(plugin -> plugin.getExecutions().stream())
                .filter(execution -> execution.getGoals().contains("erase"))
                .map(execution -> Optional.ofNullable((Xpp3Dom) execution.getConfiguration())
                        .map(configuration -> configuration.getChild("skipErase"))
                        .map(Xpp3Dom::getValue)
                        .or(() -> property(project, session, EraseMojo.SKIP)))
                .anyMatch(skip -> !Boolean.parseBoolean(skip.orElse("false")));
    }

    private static Optional<String> property(MavenProject project, MavenSession session, String name) {
        return Stream.of(session.getUserProperties(), session.getSystemProperties(), project.getProperties())
                .flatMap(properties -> Stream.ofNullable(properties.getProperty(name)))
                .findFirst();
    }

    private void hide(MavenProject project) {
        List<Dependency> declared = project.getDependencies();
        List<Dependency> otherDeclared = new ArrayList<>(declared);
        if (otherDeclared.removeIf(it -> isProvidedBblib(it.getGroupId(), it.getArtifactId(), it.getScope()))) {
            project.getModel().setDependencies(otherDeclared);
            restorers.get().add(() -> project.getModel().setDependencies(declared));
        }
        Set<Artifact> resolved = project.getArtifacts();
        Set<Artifact> otherResolved = new LinkedHashSet<>(resolved);
        if (otherResolved.removeIf(it -> isProvidedBblib(it.getGroupId(), it.getArtifactId(), it.getScope()))) {
            project.setArtifacts(otherResolved);
            restorers.get().add(() -> project.setArtifacts(resolved));
        }
    }

    private static boolean isProvidedBblib(String group, String artifact, String scope) {
        return Release.GROUP.equals(group) && Release.BBLIB.equals(artifact) && Artifact.SCOPE_PROVIDED.equals(scope);
    }

    private void restore() {
        restorers.get().forEach(Runnable::run);
        restorers.remove();
    }
}
