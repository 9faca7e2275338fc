package io.byteback.builds;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A user's project, outside the checkout, in a path with spaces and accents. */
class Project {

    static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
    static final Path TOOLS = CHECKOUT.resolve("target/tools");
    static final Path BINARY = CHECKOUT.resolve("target/dist/bin/byteback");
    static final Path BBLIB = CHECKOUT.resolve("target/dist/lib/bblib.jar");
    static final Path JDK_25 = Path.of(System.getProperty("jdk25"));

    final Path root;

    Project(Path temporary) throws IOException {
        root = Files.createTempDirectory(temporary, "mon projet d'été ");
    }

    /** The first block of code in the plugins' manual that has the language and contains the text. */
    static String snippet(String language, String text) throws IOException {
        String manual = Files.readString(CHECKOUT.resolve("docs/plugins.md"));
        Pattern block = Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL);
        return block.matcher(manual).results().map(match -> match.group(1)).filter(code -> code.contains(text))
                .findFirst().orElseThrow();
    }

    Path file(String name) {
        return root.resolve(name);
    }

    String read(String name) throws IOException {
        return Files.readString(file(name));
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(file(name).getParent());
        return Files.writeString(file(name), text);
    }

    void append(String name, String text) throws IOException {
        write(name, read(name) + "\n" + text + "\n");
    }

    void edit(String name, String from, String to) throws IOException {
        assertTrue(read(name).contains(from), name + " lacks " + from);
        write(name, read(name).replace(from, to));
    }

    Path script(String name, String body) throws IOException {
        Path script = write(name, "#!/bin/sh\n" + body + "\n");
        assertTrue(script.toFile().setExecutable(true));
        return script;
    }

    /** Copies a project's own files, or only those in the named parts, without what builds have made. */
    void copyFrom(Path source, String... parts) throws IOException {
        for (String part : parts.length == 0 ? List.of("") : List.of(parts)) {
            copyFrom(source, source.resolve(part));
        }
    }

    private void copyFrom(Path source, Path part) throws IOException {
        try (Stream<Path> files = Files.walk(part)) {
            for (Path name : files.filter(Files::isRegularFile).map(source::relativize).toList()) {
                if (!name.toString().matches("(.*/)?(build|target|\\.gradle)/.*")) {
                    Files.createDirectories(root.resolve(name).getParent());
                    Files.copy(source.resolve(name), root.resolve(name),
                            StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
    }

    /** Runs {@link Sources#ACCOUNT} with nothing else on the class path. */
    Build runAccount(String classpath) throws IOException {
        return java("-cp", classpath, "bank.Account");
    }

    Build java(String... arguments) throws IOException {
        return start(List.of(Path.of(System.getProperty("java.home"), "bin/java").toString()), arguments);
    }

    /** Another module compiles against the jar of {@link Sources#ACCOUNT} without a warning, and runs. */
    void assertModuleNeedsNoBblib(String jar) throws IOException, InterruptedException {
        write("user/module-info.java", "module user { requires bank; }");
        write("user/user/Main.java",
                "package user; class Main { public static void main(String[] a) { bank.Account.main(a); } }");
        for (String javac : List.of("javac", JDK_25.resolve("bin/javac").toString())) {
            start(List.of(javac, "-J-XX:TieredStopAtLevel=1", "--release", "17", "-Xlint:all", "-Werror"),
                    "--module-path", jar, "-d", "used", "user/module-info.java", "user/user/Main.java").passes();
        }
        java("--module-path", jar + ":used", "--module", "user/user.Main").passes("left: 0");
    }

    /** For JaCoCo's XML report on {@link Sources#ACCOUNT_TEST}. */
    void assertCoverageLeavesOutPredicates(String report) throws IOException {
        String withdraw = "(?s).*name=\"withdraw\"[^>]*><counter type=\"INSTRUCTION\" missed=\"0\".*";
        assertTrue(read(report).matches(withdraw), read(report));
        assertFalse(read(report).contains("isCovered"), read(report));
    }

    static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    Build start(List<String> command, String... arguments) throws IOException {
        Path log = Files.createTempFile(root.getParent(), "build", ".log");
        ProcessBuilder builder = new ProcessBuilder(concat(command, List.of(arguments)))
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("XDG_CACHE_HOME", TOOLS.resolve("cache").toString());
        builder.environment().put("GRADLE_USER_HOME", TOOLS.resolve("gradle-home").toString());
        // Short builds start much faster without the optimising compiler.
        builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC", String::concat);
        builder.environment().put("GRADLE_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        // The findings that tests provoke must not annotate a pull request.
        builder.environment().remove("GITHUB_ACTIONS");
        return new Build(builder.start(), log);
    }
}
