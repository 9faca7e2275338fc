package io.byteback.builds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A project that declares the plugin as the manual does. */
final class MavenProject extends Project {

    /** The Maven on the path, which CI has in version 3.8, and Maven 3.9. */
    static final String BOTH = "io.byteback.builds.MavenProject#launchers";

    private final String launcher;

    MavenProject(Path temporary) throws IOException {
        this(temporary, "mvn");
    }

    MavenProject(Path temporary, String launcher) throws IOException {
        super(temporary);
        this.launcher = launcher;
        write("pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId><artifactId>bank</artifactId><version>1</version>
                  <properties>
                    <maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target>
                    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
                  </properties>
                  <build><plugins>%s</plugins></build>
                </project>
                """.formatted(snippet("xml", "<extensions>")));
    }

    static List<String> launchers() {
        return List.of("mvn", System.getProperty("maven39"));
    }

    void addToPom(String elements) throws IOException {
        edit("pom.xml", "<build>", elements + "<build>");
    }

    void addPlugins(String plugins) throws IOException {
        edit("pom.xml", "<plugins>", "<plugins>" + plugins);
    }

    void addModule(String name, String elements) throws IOException {
        write(name + "/pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <parent><groupId>example</groupId><artifactId>bank</artifactId><version>1</version></parent>
                  <artifactId>%s</artifactId>%s
                </project>
                """.formatted(name, elements));
    }

    static String dependency(String group, String artifact, String version) {
        return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                .formatted(group, artifact, version);
    }

    Build mvn(String... arguments) throws IOException {
        return start(List.of(launcher, "--batch-mode", "--no-transfer-progress"), arguments);
    }
}
