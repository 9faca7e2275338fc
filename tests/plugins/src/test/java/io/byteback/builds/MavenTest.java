package io.byteback.builds;

import static io.byteback.builds.MavenProject.dependency;
import static io.byteback.builds.Sources.ACCOUNT;
import static io.byteback.builds.Sources.ACCOUNT_FILE;
import static io.byteback.builds.Sources.ASSERTION_PLACE;
import static io.byteback.builds.Sources.FALSE_ASSERTION;
import static io.byteback.builds.Sources.SHOP_PLACE;
import static io.byteback.builds.Sources.TRUE_ASSERTION;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MavenTest {

    @TempDir
    Path temporary;

    @ParameterizedTest
    @MethodSource(MavenProject.BOTH)
    void theManualsSnippetVerifiesAndErases(String launcher) throws Exception {
        MavenProject project = new MavenProject(temporary, launcher);
        project.write(ACCOUNT_FILE, ACCOUNT);

        project.mvn("verify").passes("byteback:").omits("[WARNING]");
        assertTrue(project.read("target/byteback/report.json").contains("\"verified\""));
        project.runAccount("target/bank-1.jar").passes("left: 0");

        FileTime packaged = Files.getLastModifiedTime(project.file("target/bank-1.jar"));
        project.mvn("package").passes();
        assertEquals(packaged, Files.getLastModifiedTime(project.file("target/bank-1.jar")));

        project.edit(ACCOUNT_FILE, TRUE_ASSERTION, FALSE_ASSERTION);
        project.mvn("byteback:check").fails(ASSERTION_PLACE, FALSE_ASSERTION, "report.html");
        assertTrue(Files.isDirectory(project.file("target/byteback/reproducers")));
    }

    @Test
    void theShopVerifiesUntilItsCheckIsLoosened() throws Exception {
        MavenProject project = new MavenProject(temporary);
        project.copyFrom(Project.CHECKOUT.resolve("samples/shop"));
        project.write("byteback.toml", "engine = 'builtin'");
        project.mvn("verify").passes("byteback:").omits("[WARNING]");

        project.edit("src/main/java/shop/Checkout.java", "quantity >= 1", "quantity >= 0");
        project.mvn("verify").fails("`linesFor` must return", "IllegalArgumentException");
    }

    @Test
    void erasureHidesNothingFromVerification() throws Exception {
        MavenProject project = failingProject();
        project.mvn("byteback:check-no-fork").fails("not compiled");

        project.mvn("verify", "-Dbyteback.skip").passes("Verification is skipped");
        project.runAccount("target/classes").passes("left: 0");

        project.mvn("verify").fails("Nothing to compile", ASSERTION_PLACE);

        Files.move(project.file("target/byteback"), project.file("aside"));
        project.mvn("byteback:check-no-fork").fails("has lost its ghost code", "mvn clean");

        Files.move(project.file("aside/originals"),
                Files.createDirectories(project.file("target/byteback")).resolve("originals"));
        project.mvn("process-classes", "-Dbyteback.skipErase").passes("Nothing to compile");
        project.runAccount("target/classes").fails("Account.java:10", "NoClassDefFoundError");
    }

    @Full
    @ParameterizedTest
    @MethodSource(MavenProject.BOTH)
    void aParallelReactorHasABaselineForEachModule(String launcher) throws Exception {
        MavenProject project = new MavenProject(temporary, launcher);
        project.addToPom("<packaging>pom</packaging><modules><module>accounts</module><module>shop</module>"
                + "<module>resources</module><module>descriptor</module></modules>");
        project.addModule("accounts", "");
        project.write("accounts/" + ACCOUNT_FILE, ACCOUNT);
        project.addModule("shop", "<dependencies>" + dependency("example", "accounts", "1") + "</dependencies>");
        project.write("shop/" + Sources.SHOP_FILE, Sources.SHOP);
        project.addModule("resources", "");
        project.write("resources/src/main/resources/rates.txt", "1");
        project.addModule("descriptor", "");
        project.write("descriptor/src/main/java/module-info.java", "module descriptor {}");

        project.mvn("-T2", "byteback:check").fails("precondition", SHOP_PLACE);

        project.edit("accounts/" + ACCOUNT_FILE, TRUE_ASSERTION, FALSE_ASSERTION);
        project.mvn("-T2", "byteback:baseline").passes();
        assertTrue(project.read("accounts/byteback-baseline.txt").contains("withdraw"));
        assertFalse(project.read("accounts/byteback-baseline.txt").contains("Café"));
        assertTrue(project.read("shop/byteback-baseline.txt").contains("Café"));

        project.mvn("-T2", "verify", "-Dbyteback.mode=jni").passes("No classes to verify").omits("@threadSafe");

        project.write("byteback.toml", "strikt = true");
        project.mvn("--file", "accounts", "byteback:check").fails("strikt");
    }

    @Test
    void anErasedJarKeepsItsContracts() throws Exception {
        MavenProject project = new MavenProject(temporary);
        project.addToPom("<packaging>pom</packaging><modules><module>counter</module><module>user</module></modules>");
        project.addModule("counter", "");
        project.write("counter/src/main/java/bank/Counter.java", Sources.COUNTER);
        project.addModule("user", "<dependencies>" + dependency("example", "counter", "1") + "</dependencies>");
        project.write("user/src/main/java/User.java", Sources.COUNTER_USER);

        project.mvn("verify").fails("error[assertion]", "User.java:8").omits("User.java:7");
    }

    @Test
    void bothModesFindTheSame() throws Exception {
        MavenProject project = failingProject();
        project.write("byteback.toml", "no-cache = true\njunit = 'placed.xml'");

        String subprocess = finding(project.mvn("byteback:check").fails(ASSERTION_PLACE));
        Build jni = project.mvn("byteback:check", "-Dbyteback.mode=jni", "-Dbyteback.ignoreFailures").passes();

        assertEquals(subprocess, finding(jni));
        assertTrue(project.read("placed.xml").contains("<failure"));
    }

    @Test
    void theSettingsForNullnessReachTheCore() throws Exception {
        MavenProject project = new MavenProject(temporary);
        project.write(Sources.NAMES_FILE, Sources.NAMES);
        project.mvn("process-classes", "byteback:check-no-fork", "-Dbyteback.nullness=true",
                        "-Dbyteback.nullMarked=bank", "-Dbyteback.injectedBy=bank.Names.Wired")
                .fails("[nullness]", "Names.java:9").omits("Names.host");
    }

    @Full
    @Test
    void settingsWinOverTheConfiguration() throws Exception {
        MavenProject project = new MavenProject(temporary);
        project.write(ACCOUNT_FILE, ACCOUNT.replace("return left;", "return left + 1;"));
        project.write("byteback.toml", "arithmetic = 'checked'");
        project.mvn("process-classes", "byteback:check-no-fork").fails("overflow", "Account.java:12");

        project.edit("pom.xml", "</extensions>",
                "</extensions><configuration><arithmetic>jvm</arithmetic></configuration>");
        project.mvn("verify", "-Dbyteback.termination=true").passes("byteback:");
        assertTrue(project.read("target/byteback/report.json").contains("\"termination\": true"));
    }

    @Full
    @Test
    void worksAsAPlainPluginWithExecutions() throws Exception {
        MavenProject project = failingProject();
        project.edit("pom.xml", "<extensions>true</extensions>", Project.snippet("xml", "<executions>"));
        project.addToPom("<dependencies>" + dependency("io.byteback", "bblib", "0.1.0") + "</dependencies>");

        project.mvn("byteback:help", "verify").fails("byteback:baseline", "(default) @ bank", ASSERTION_PLACE);
        project.runAccount("target/bank-1.jar").passes("left: 0");
    }

    @Full
    @Test
    void anUnsupportedPlatformTakesALocalBinary() throws Exception {
        MavenProject project = failingProject();

        project.mvn("byteback:check", "-Dos.arch=sparc").fails("no prebuilt core for linux-sparc", "-Dbyteback.binary");
        project.mvn("byteback:check", "-Dos.arch=sparc", "-Dbyteback.binary=" + Project.BINARY).fails(ASSERTION_PLACE);
    }

    @Full
    @Test
    void verifiesAgainstTheToolchain() throws Exception {
        MavenProject project = new MavenProject(temporary);
        project.write(Sources.QUEUE_FILE, Sources.QUEUE_ON_NEW_JDK);
        project.write("toolchains.xml", """
                <toolchains><toolchain>
                  <type>jdk</type><provides><version>25</version></provides>
                  <configuration><jdkHome>%s</jdkHome></configuration>
                </toolchain></toolchains>
                """.formatted(Project.JDK_25));
        project.edit("pom.xml", ">17<", ">25<");
        String plain = project.read("pom.xml");

        project.addPlugins("""
                <plugin><artifactId>maven-toolchains-plugin</artifactId><version>3.2.0</version>
                  <executions><execution><goals><goal>toolchain</goal></goals></execution></executions>
                  <configuration><toolchains><jdk><version>25</version></jdk></toolchains></configuration>
                </plugin>""");
        project.mvn("--toolchains", "toolchains.xml", "byteback:check").passes("1 verified");

        project.write("pom.xml", plain);
        project.addPlugins("""
                <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.13.0</version>
                  <configuration><jdkToolchain><version>25</version></jdkToolchain></configuration>
                </plugin>""");
        project.mvn("--toolchains", "toolchains.xml", "byteback:check").passes("1 verified");
    }

    @Full
    @Test
    void findsKotlinAndScalaSourcesWhenCalledAlone() throws Exception {
        MavenProject project = new MavenProject(temporary);
        project.write("kotlin/till/Till.kt", Sources.KOTLIN);
        project.write("src/main/scala/till/Drawer.scala", Sources.SCALA);
        project.addToPom("<dependencies>" + dependency("org.jetbrains.kotlin", "kotlin-stdlib", "2.2.21")
                + dependency("org.scala-lang", "scala-library", "2.13.18") + "</dependencies>");
        project.addPlugins("""
                <plugin><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-maven-plugin</artifactId>
                  <version>2.2.21</version>
                  <executions><execution><goals><goal>compile</goal></goals>
                    <configuration><sourceDirs><sourceDir>kotlin</sourceDir></sourceDirs></configuration>
                  </execution></executions>
                </plugin>
                <plugin><groupId>net.alchim31.maven</groupId><artifactId>scala-maven-plugin</artifactId>
                  <version>4.9.6</version>
                  <executions><execution><goals><goal>compile</goal></goals></execution></executions>
                </plugin>""");

        project.mvn("byteback:check", "-Dkotlin.compiler.daemon=false")
                .fails("Till.kt:5", "fun kotlinChange", "Drawer.scala:6", "def scalaChange");
    }

    private MavenProject failingProject() throws Exception {
        MavenProject project = new MavenProject(temporary);
        project.write(ACCOUNT_FILE, ACCOUNT.replace(TRUE_ASSERTION, FALSE_ASSERTION));
        return project;
    }

    private static String finding(Build build) throws Exception {
        String output = build.output();
        int start = output.indexOf("error[assertion]");
        return output.substring(start, output.indexOf("\n\n", start));
    }
}
