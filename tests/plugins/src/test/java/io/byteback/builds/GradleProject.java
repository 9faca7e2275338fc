package io.byteback.builds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A project that declares the plugin as the manual does. */
final class GradleProject extends Project {

    static final Path GRADLE = Path.of(System.getProperty("gradle"));

    /** Every build uses the configuration cache, and fails on a deprecation. */
    private static final List<String> OPTIONS = List.of(
            "--configuration-cache", "--warning-mode=fail", "--console=plain",
            "-Dorg.gradle.jvmargs=-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
            "-Dorg.gradle.java.installations.paths=" + JDK_25);

    GradleProject(Path temporary) throws IOException {
        super(temporary);
        write("settings.gradle", snippet("groovy", "pluginManagement") + "\nrootProject.name = 'bank'\n");
        write("build.gradle", snippet("groovy", "plugins {"));
    }

    static GradleProject sample(Path temporary) throws IOException {
        GradleProject project = new GradleProject(temporary);
        project.copyFrom(CHECKOUT.resolve("samples/gradle"));
        return project;
    }

    /** Points the wrapper at a copy of the Gradle under test, in place of a download. */
    void useLocalDistribution() throws IOException, InterruptedException {
        write("home.gradle", "println \"home <$gradle.gradleHomeDir>\"");
        String output = gradle("--init-script", "home.gradle", "help").passes().output();
        Path home = Path.of(output.replaceAll("(?s).*home <(.*?)>.*", "$1"));
        Path zip = root.resolveSibling("gradle.zip");
        start(List.of("jar", "--create", "--no-manifest", "--no-compress", "--file", zip.toString()),
                "-C", home.getParent().toString(), home.getFileName().toString()).passes();
        write("gradle/wrapper/gradle-wrapper.properties",
                "distributionBase=PROJECT\nzipStoreBase=PROJECT\ndistributionUrl=" + zip.toUri().toASCIIString());
    }

    Build gradle(String... arguments) throws IOException {
        return start(concat(List.of(GRADLE.toString()), OPTIONS), arguments);
    }

    Build gradlew(String... arguments) throws IOException {
        return start(concat(List.of("sh", "gradlew"), OPTIONS), arguments);
    }
}
