package io.byteback.builds;

import static io.byteback.builds.Sources.ACCOUNT;
import static io.byteback.builds.Sources.ACCOUNT_FILE;
import static io.byteback.builds.Sources.ASSERTION_PLACE;
import static io.byteback.builds.Sources.FALSE_ASSERTION;
import static io.byteback.builds.Sources.TRUE_ASSERTION;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Other compilers than the build's own javac. */
@Full
class GradleLanguagesTest extends GradleBuilds {

    @Test
    void verifiesAgainstTheToolchain() throws Exception {
        project.write(Sources.QUEUE_FILE, Sources.QUEUE_ON_NEW_JDK);
        project.append("build.gradle", "java.toolchain.languageVersion = JavaLanguageVersion.of(25)");

        project.gradle("verify").passes("1 verified");
    }

    @Test
    void verifiesAndErasesKotlinBesideJava() throws Exception {
        project.edit("build.gradle", "'0.1.0'", "'0.1.0'; id 'org.jetbrains.kotlin.jvm' version '2.2.21'");
        project.write("gradle.properties", "kotlin.compiler.execution.strategy=in-process");
        project.write(ACCOUNT_FILE, ACCOUNT.replace(TRUE_ASSERTION, FALSE_ASSERTION));
        project.write("src/main/kotlin/till/Till.kt", Sources.KOTLIN);
        project.write("src/test/kotlin/till/Use.kt",
                "package till\nfun main() { kotlinChange(0); println(\"changed\") }");
        project.append("build.gradle", """
                tasks.register('useInternal', JavaExec) {
                    classpath = sourceSets.test.runtimeClasspath
                    mainClass = 'till.UseKt'
                }""");

        project.gradle("useInternal", "jar", "verify", "--continue")
                .fails("changed\n", "Till.kt:5", "fun kotlinChange", ASSERTION_PLACE);
        try (FileSystem jar = FileSystems.newFileSystem(project.file("build/libs/bank.jar"))) {
            assertTrue(Files.readString(jar.getPath("till/TillKt.class"), ISO_8859_1).contains("ByteBackErased"));
            assertTrue(Files.exists(jar.getPath("META-INF/bank.kotlin_module")));
        }
    }

    @Test
    void aModuleMixesKotlinAndJava() throws Exception {
        project.edit("build.gradle", "'0.1.0'", "'0.1.0'; id 'org.jetbrains.kotlin.jvm' version '2.2.21'");
        project.append("build.gradle", Project.snippet("groovy", "--patch-module"));
        project.write("gradle.properties", "kotlin.compiler.execution.strategy=in-process");
        project.write(ACCOUNT_FILE, ACCOUNT);
        project.write("src/main/kotlin/till/Till.kt", Sources.KOTLIN);
        project.write(Sources.MODULE_FILE,
                Project.snippet("java", "module bank").replace("}", "exports till; requires kotlin.stdlib; }"));

        project.gradle("build").fails(":jar\n", "Till.kt:5", "2 verified");
    }

    @Test
    void verifiesAndErasesScalaBesideJava() throws Exception {
        project.write("src/main/scala/bank/Account.java", ACCOUNT.replace(TRUE_ASSERTION, FALSE_ASSERTION));
        project.write("src/main/scala/till/Drawer.scala", Sources.SCALA);
        project.append("build.gradle", """
                apply plugin: 'scala'
                dependencies { implementation 'org.scala-lang:scala-library:2.13.18' }""");

        project.gradle("jar", "verify", "--continue")
                .fails("src/main/scala/" + ASSERTION_PLACE, "Drawer.scala:6", "def scalaChange");
        project.runAccount("build/libs/bank.jar").passes("left: 0");
        try (FileSystem jar = FileSystems.newFileSystem(project.file("build/libs/bank.jar"))) {
            assertTrue(Files.readString(jar.getPath("till/Drawer.class"), ISO_8859_1).contains("ByteBackErased"));
        }
    }
}
