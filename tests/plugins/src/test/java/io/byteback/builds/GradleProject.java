package io.byteback.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A project that declares the plugin as the manual does, with the sample's wrapper. */
final class GradleProject extends Project {

    private static final Path SAMPLE = CHECKOUT.resolve("samples/gradle");

    GradleProject(Path temporary) throws IOException {
        super(temporary);
        for (String name : List.of("gradlew", "gradle/wrapper/gradle-wrapper.jar")) {
            Files.createDirectories(file(name).getParent());
            Files.copy(SAMPLE.resolve(name), file(name));
        }
        useLocalGradle();
        write("settings.gradle", snippets("groovy").get(0) + "\nrootProject.name = 'bank'\n");
        write("build.gradle", snippets("groovy").get(1));
    }

    static GradleProject sample(Path temporary) throws IOException {
        GradleProject project = new GradleProject(temporary);
        project.copyFrom(SAMPLE);
        project.useLocalGradle();
        return project;
    }

    private void useLocalGradle() throws IOException {
        write("gradle/wrapper/gradle-wrapper.properties",
                "distributionUrl=" + TOOLS.resolve("gradle.zip").toUri().toASCIIString());
    }

    /** Every build uses the configuration cache, and fails on a deprecation. */
    Build gradle(String... arguments) throws IOException {
        return start(
                List.of("sh", "gradlew", "--configuration-cache", "--warning-mode=fail", "--console=plain",
                        "-Dorg.gradle.jvmargs=-Xmx1g -XX:TieredStopAtLevel=1",
                        "-Porg.gradle.java.installations.paths=" + JDK_25),
                arguments);
    }
}
