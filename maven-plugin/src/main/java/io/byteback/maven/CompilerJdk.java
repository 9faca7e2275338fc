package io.byteback.maven;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Finds the JDK that a module is compiled with, by the compiler plugin's own order of preference. */
final class CompilerJdk {

    private CompilerJdk() {}

    static Path of(MavenProject project, MavenSession session, ToolchainManager toolchains) {
        return compilerRequirements(project)
                .flatMap(requirements -> toolchains.getToolchains(session, "jdk", requirements).stream().findFirst())
                .or(() -> Optional.ofNullable(toolchains.getToolchainFromBuildContext("jdk", session)))
                .map(toolchain -> toolchain.findTool("java"))
                .map(java -> Path.of(java).getParent().getParent())
                .orElseGet(() -> Path.of(System.getProperty("java.home")));
    }

    private static Optional<Map<String, String>> compilerRequirements(MavenProject project) {
        Xpp3Dom configuration = project.getGoalConfiguration(
                "org.apache.maven.plugins", "maven-compiler-plugin", "default-compile", "compile");
        return Optional.ofNullable(configuration).map(dom -> dom.getChild("jdkToolchain")).map(toolchain -> {
            Map<String, String> requirements = new HashMap<>();
            for (Xpp3Dom requirement : toolchain.getChildren()) {
                requirements.put(requirement.getName(), requirement.getValue());
            }
            return requirements;
        });
    }
}
