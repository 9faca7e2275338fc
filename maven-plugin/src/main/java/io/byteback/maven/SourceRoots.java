package io.byteback.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Finds a module's source folders, also those that the Kotlin and Scala plugins do not tell Maven of. */
final class SourceRoots {

    private SourceRoots() {}

    static List<Path> of(MavenProject project) {
        List<String> roots = new ArrayList<>(project.getCompileSourceRoots());
        // A forked compilation adds generated sources to a copy of the project.
        roots.addAll(project.getExecutionProject().getCompileSourceRoots());
        settings(project.getPlugin("org.jetbrains.kotlin:kotlin-maven-plugin"), "sourceDirs")
                .flatMap(list -> Stream.of(list.getChildren()))
                .forEach(folder -> roots.add(folder.getValue()));
        settings(project.getPlugin("net.alchim31.maven:scala-maven-plugin"), "sourceDir")
                .forEach(folder -> roots.add(folder.getValue()));
        roots.addAll(List.of("src/main/kotlin", "src/main/scala"));
        return roots.stream()
                .filter(root -> root != null)
                .map(root -> project.getBasedir().toPath().resolve(root).normalize())
                .collect(Collectors.toList());
    }

    static boolean haveSources(MavenProject project) throws IOException {
        for (Path root : of(project)) {
            try (Stream<Path> files = Files.isDirectory(root) ? Files.walk(root) : Stream.empty()) {
                if (files.anyMatch(file -> file.toString().matches(".*\\.(java|kt|scala)"))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The values that a setting has in the executions that compile main code. The plugin may be null. */
    private static Stream<Xpp3Dom> settings(Plugin plugin, String name) {
        return Stream.ofNullable(plugin)
                .flatMap(present -> present.getExecutions().stream())
                .filter(execution -> execution.getGoals().contains("compile"))
                .flatMap(execution -> Optional.ofNullable((Xpp3Dom) execution.getConfiguration()).stream())
                .flatMap(configuration -> Stream.of(configuration.getChildren(name)));
    }
}
