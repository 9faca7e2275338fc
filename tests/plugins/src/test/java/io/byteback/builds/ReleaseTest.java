package io.byteback.builds;

import static io.byteback.builds.Sources.ACCOUNT;
import static io.byteback.builds.Sources.ACCOUNT_FILE;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Stages a release from a copy of the checkout, under a version that no other repository has. */
class ReleaseTest extends GradleBuilds {

    private static final String VERSION = "0.1.0-rehearsal";
    private static final List<String> PLATFORMS =
            List.of("linux-x86_64", "linux-aarch64", "macos-x86_64", "macos-aarch64", "windows-x86_64");
    private static final List<String> JARS =
            List.of("bblib", "byteback-bridge", "byteback-maven-plugin", "byteback-gradle-plugin");
    private static final String OWNERS_ENTRIES = """
            <url>https://example.com</url>
            <licenses><license><name>Test</name><url>https://example.com/licence</url></license></licenses>
            <developers><developer><name>Test</name></developer></developers>
            <scm><url>https://example.com/code</url><connection>scm:git:https://example.com/code</connection></scm>
            """;

    @Test
    void stopsUntilAllThatItNeedsIsThere() throws Exception {
        Project checkout = checkout("");
        release(checkout, "--check").fails("<url>, <licenses><license><name>", "<developers>", "<scm>", "owner");

        checkout = checkout(OWNERS_ENTRIES);
        release(checkout, "--check", "--tag", "v" + VERSION).passes();
        release(checkout, "--check", "--tag", "v9").fails("The tag is v9");
        release(checkout, "--into", "staged").fails("linux-x86_64.jar is missing");

        for (String platform : PLATFORMS) {
            writeNative(checkout, platform, "\0GLIBC_2.34\0");
        }
        release(checkout, "--into", "staged").fails("must be signed");
        writeNative(checkout, "linux-aarch64", "\0GLIBC_2.9\0GLIBC_2.39\0");
        release(checkout, "--into", "staged").fails("needs glibc 2.39");
        assertFalse(Files.exists(checkout.file("staged")));
    }

    @Full
    @Test
    void projectsBuildFromTheStagedFolder() throws Exception {
        Project checkout = checkout(OWNERS_ENTRIES);
        for (String platform : PLATFORMS) {
            Files.copy(Project.CHECKOUT.resolve("target/byteback-native-0.1.0-linux-x86_64.jar"),
                    nativeJar(checkout, platform));
        }
        try {
            gpg(checkout, "--passphrase", "secret", "--quick-generate-key", "test@example.com", "ed25519").passes();
            release(checkout, "--into", "staged").passes("staged.zip");
            assertFitsCentral(checkout);
        } finally {
            checkout.start(List.of("gpgconf", "--homedir", keys().toString(), "--kill", "gpg-agent")).passes();
        }
        // Maven cannot read a repository that has an accent in its path.
        Path staged = Files.move(checkout.file("staged"), temporary.resolve("staged"));
        buildWithMaven(staged);
        buildWithGradle(staged);

        Path portal = temporary.resolve("portal");
        project.gradle("--project-dir", checkout.file("gradle-plugin/portal").toString(), "publish",
                "-Pstaged=" + staged, "-Prehearsal=" + portal).passes();
        Files.move(staged.resolve("io/byteback/byteback-gradle-plugin"), temporary.resolve("withdrawn"));
        buildWithGradle(portal, staged);
    }

    private void assertFitsCentral(Project checkout) throws Exception {
        try (FileSystem bundle = FileSystems.newFileSystem(checkout.file("staged.zip"));
                Stream<Path> files = Files.walk(bundle.getPath("io"))) {
            List<String> names = files.filter(Files::isRegularFile).map(Path::toString).toList();
            List<String> signed = names.stream().filter(name -> name.matches(".*\\.(jar|pom)")).toList();
            for (String name : signed) {
                assertTrue(names.containsAll(List.of(name + ".md5", name + ".sha1")), name);
                gpg(checkout, "--verify", "staged/" + name + ".asc", "staged/" + name).passes("Good signature");
            }
            assertEquals(4 * signed.size(), names.size(), names.toString());
            for (String artifact : JARS) {
                for (String kind : List.of("sources", "javadoc")) {
                    String name = "io/byteback/%1$s/%2$s/%1$s-%2$s-%3$s.jar".formatted(artifact, VERSION, kind);
                    assertTrue(signed.contains(name), name);
                }
            }
        }
    }

    /** What it fetches goes to a repository of its own, behind which the user's serves the rest. */
    private void buildWithMaven(Path staged) throws Exception {
        MavenProject user = new MavenProject(temporary, System.getProperty("maven39"));
        user.write(ACCOUNT_FILE, ACCOUNT);
        user.edit("pom.xml", "0.1.0", VERSION);
        String place = "<id>staged</id><url>" + staged.toUri() + "</url>"
                + "<releases><checksumPolicy>fail</checksumPolicy></releases>";
        user.addToPom("<repositories><repository>" + place + "</repository></repositories>"
                + "<pluginRepositories><pluginRepository>" + place + "</pluginRepository></pluginRepositories>");
        user.mvn("verify", "-Dmaven.repo.local=" + user.file("repository"),
                "-Dmaven.repo.local.tail=" + System.getProperty("localRepository")).passes("2 verified");
    }

    /** Also follows the manual's recipe for dependency verification. */
    private void buildWithGradle(Path... folders) throws Exception {
        GradleProject user = new GradleProject(temporary);
        user.write(ACCOUNT_FILE, ACCOUNT);
        user.append("build.gradle", Project.snippet("groovy", "bytebackPlatforms"));
        user.edit("build.gradle", "0.1.0", VERSION);
        String repositories =
                Stream.of(folders).map(folder -> "maven { url = '" + folder.toUri() + "' }").collect(joining("; "));
        user.edit("build.gradle", "mavenLocal()", repositories);
        user.edit("settings.gradle", "mavenLocal()", repositories);

        user.gradle("--write-verification-metadata", "sha256", "help").passes();
        for (String platform : PLATFORMS) {
            assertTrue(user.read("gradle/verification-metadata.xml").contains(platform + ".jar"), platform);
        }
        user.gradle("verify").passes("2 verified");
    }

    private Project checkout(String ownersEntries) throws IOException {
        Project checkout = new Project(temporary);
        checkout.copyFrom(Project.CHECKOUT, "pom.xml", "ci/release", "bblib", "native/bridge", "maven-plugin",
                "gradle-plugin");
        try (Stream<Path> files = Files.walk(checkout.root)) {
            for (Path pom : files.filter(file -> file.endsWith("pom.xml")).toList()) {
                Files.writeString(pom, Files.readString(pom).replace(">0.1.0<", ">" + VERSION + "<"));
            }
        }
        // The real entries, once the owner has given them, make way for those of the test.
        String pom = checkout.read("pom.xml").replaceAll("(?ms)^  <(url|licenses|developers|scm)[ >].*?</\\1>", "");
        checkout.write("pom.xml", pom.replace("<modules>", ownersEntries + "<modules>"));
        return checkout;
    }

    private static Path nativeJar(Project checkout, String platform) {
        return checkout.file("byteback-native-" + VERSION + "-" + platform + ".jar");
    }

    private static void writeNative(Project checkout, String platform, String binary) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(nativeJar(checkout, platform), Map.of("create", true))) {
            Files.writeString(jar.getPath("byteback"), binary);
        }
    }

    private Path keys() throws IOException {
        return Files.createDirectories(temporary.resolve("keys"));
    }

    private Build gpg(Project checkout, String... arguments) throws IOException {
        return checkout.start(List.of("gpg", "--homedir", keys().toString(), "--batch"), arguments);
    }

    private Build release(Project checkout, String... arguments) throws IOException {
        return checkout.start(List.of("env", "GNUPGHOME=" + keys(), "GPG_PASSPHRASE=secret", "ci/release"), arguments);
    }
}
