package io.byteback.builds;

import static io.byteback.builds.Sources.ACCOUNT;
import static io.byteback.builds.Sources.ACCOUNT_FILE;
import static io.byteback.builds.Sources.ASSERTION_PLACE;
import static io.byteback.builds.Sources.FALSE_ASSERTION;
import static io.byteback.builds.Sources.SHOP_PLACE;
import static io.byteback.builds.Sources.TRUE_ASSERTION;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradleTest extends GradleBuilds {

    @Test
    void theManualsSnippetVerifiesAndErases() throws Exception {
        project.write(ACCOUNT_FILE, ACCOUNT);

        project.gradle("build").passes(":verify\n", "byteback:");
        assertTrue(project.read("build/reports/byteback/report.json").contains("\"verified\""));
        project.runAccount("build/libs/bank.jar").passes("left: 0");

        project.gradle("build")
                .passes("Reusing configuration cache", ":verify UP-TO-DATE", ":bytebackErase UP-TO-DATE");

        project.edit(ACCOUNT_FILE, TRUE_ASSERTION, FALSE_ASSERTION);
        project.gradle("build").fails("Reusing configuration cache", ASSERTION_PLACE, FALSE_ASSERTION, "report.html");
        assertTrue(Files.isDirectory(project.file("build/reports/byteback/reproducers")));
        project.gradle("verify", "-Pbyteback.timeout=1m").fails("whole numbers, not `1m`");
        project.gradle("verify", "--quiet").fails(ASSERTION_PLACE);
        project.gradle("verify", "-Pbyteback.ignoreFailures", "-Pbyteback.binary=" + Project.BINARY)
                .passes(ASSERTION_PLACE);
    }

    @Full
    @Test
    void theSampleVerifiesWithItsWrapperAndItsSeededBugFails() throws Exception {
        GradleProject sample = GradleProject.sample(temporary);
        sample.useLocalDistribution();
        sample.gradlew("verify", "--no-daemon").passes("byteback:");

        sample.edit("src/main/java/weather/Histogram.java", "new int[11]", "new int[10]");
        sample.gradle("verify").fails("weather/Histogram.java:19");
    }

    @Test
    void aModuleIsVerifiedTestedAndCoveredFromTheKotlinDsl() throws Exception {
        Files.delete(project.file("build.gradle"));
        project.write("build.gradle.kts", Project.snippet("kotlin", "plugins") + """
                apply(plugin = "jacoco")
                dependencies {
                    testImplementation("org.junit.jupiter:junit-jupiter:5.14.5")
                    testRuntimeOnly("org.junit.platform:junit-platform-launcher:1.14.5")
                }
                tasks.test { useJUnitPlatform() }
                tasks.named<JacocoReport>("jacocoTestReport") { reports.xml.required = true }
                """);
        project.write(ACCOUNT_FILE, ACCOUNT.replace("return left;", "return left + 1 - 1;"));
        project.write(Sources.MODULE_FILE, Project.snippet("java", "module bank"));
        project.write(Sources.ACCOUNT_TEST_FILE, Sources.ACCOUNT_TEST);

        project.gradle("build", "jacocoTestReport", "--continue")
                .fails(":test\n", "error[overflow]", "Account.java:12");

        project.assertCoverageLeavesOutPredicates("build/reports/jacoco/test/jacocoTestReport.xml");
        project.assertModuleNeedsNoBblib("build/libs/bank.jar");
    }

    @Full
    @Test
    void testsSeeErasedClassesUnlessErasureIsOff() throws Exception {
        project.write(ACCOUNT_FILE, ACCOUNT);
        project.append("build.gradle", """
                tasks.register('runOnTestClasspath', JavaExec) {
                    classpath = sourceSets.test.runtimeClasspath
                    mainClass = 'bank.Account'
                }""");
        project.gradle("runOnTestClasspath").passes("left: 0");

        project.append("build.gradle", "byteback { erase = false }");
        project.gradle("verify", "runOnTestClasspath")
                .fails("byteback:", "ArithmeticException").omits(":bytebackErase");
    }

    @Full
    @Test
    void aMovedProjectComesFromTheBuildCache() throws Exception {
        project.write(ACCOUNT_FILE, ACCOUNT);
        project.write("byteback.toml", "arithmetic = 'checked'");
        project.append("settings.gradle", "buildCache.local.directory = file('../build-cache')");
        project.gradle("verify", "--build-cache").passes(":verify\n");

        GradleProject moved = new GradleProject(temporary);
        moved.copyFrom(project.root);
        moved.gradle("verify", "--build-cache").passes(":verify FROM-CACHE", ":bytebackErase FROM-CACHE");
        assertFalse(moved.read("build/reports/byteback/report.sarif").contains(project.root.getFileName().toString()));
    }

    @Full
    @Test
    void theConfigurationAndItsBaselineAreInputs() throws Exception {
        project.write(ACCOUNT_FILE, ACCOUNT.replace("return left;", "return left + 1;"));
        project.gradle("verify").passes();

        project.write("byteback.toml", "arithmetic = 'checked'\nbaseline = 'accepted.txt'\nsarif = 'placed.sarif'");
        project.write("accepted.txt", "");
        project.gradle("verify").fails("overflow");

        project.gradle("bytebackBaseline").passes();
        project.gradle("verify").passes();
        Files.delete(project.file("placed.sarif"));
        project.gradle("verify").passes(":verify\n");

        project.write("accepted.txt", "");
        project.gradle("verify").fails("Reusing configuration cache", "overflow");

        project.append("build.gradle", "byteback { arithmetic = 'jvm'; termination = true }");
        project.gradle("verify").passes();
        assertTrue(project.read("build/reports/byteback/report.json").contains("\"termination\": true"));
    }

    @Test
    void theSettingsForNullnessReachTheCore() throws Exception {
        project.write(Sources.NAMES_FILE, Sources.NAMES);
        project.append("build.gradle",
                "byteback { nullness = true; nullMarked = ['bank']; injectedBy = ['bank.Names.Wired'] }");
        project.gradle("verify").fails("[nullness]", "Names.java:9").omits("Names.host");
    }

    @Test
    void isolatedProjectsHaveABaselineEach() throws Exception {
        project.write("gradle.properties", "org.gradle.unsafe.isolated-projects=true");
        List<String> names = List.of("accounts", "shop", "empty", "descriptor");
        for (String name : names) {
            project.append("settings.gradle", "include '" + name + "'");
            project.write(name + "/build.gradle", project.read("build.gradle"));
        }
        project.write("build.gradle", "");
        project.append("accounts/build.gradle", "apply plugin: 'java-library'");
        project.write("accounts/" + ACCOUNT_FILE, ACCOUNT);
        project.append("shop/build.gradle", "dependencies { implementation project(':accounts') }");
        project.write("shop/" + Sources.SHOP_FILE, Sources.SHOP);
        project.write("descriptor/src/main/java/module-info.java", "module descriptor {}");

        project.gradle("build", "--parallel").fails("Isolated projects", "precondition", SHOP_PLACE);

        project.edit("accounts/" + ACCOUNT_FILE, TRUE_ASSERTION, FALSE_ASSERTION);
        project.gradle("bytebackBaseline", "build", "--parallel").passes(":empty:verify NO-SOURCE");
        assertTrue(project.read("accounts/byteback-baseline.txt").contains("withdraw"));
        assertFalse(project.read("accounts/byteback-baseline.txt").contains("Café"));
        assertTrue(project.read("shop/byteback-baseline.txt").contains("Café"));

        project.write("byteback.toml", "strikt = true");
        project.gradle(":shop:verify").fails("strikt");
    }

    @Full
    @Test
    void jniWorksAgainInOneDaemonAndInAnotherClassLoader() throws Exception {
        project.write(ACCOUNT_FILE, ACCOUNT);
        project.append("build.gradle", """
                byteback { mode = 'jni' }
                tasks.named('verify') {
                    doFirst { println "loader ${System.identityHashCode(it.class.classLoader)};" }
                }""");
        String loader = project.gradle("verify").passes("byteback:")
                .output().replaceAll("(?s).*(loader \\d+;).*", "$1");

        project.edit(ACCOUNT_FILE, TRUE_ASSERTION, FALSE_ASSERTION);
        project.gradle("verify").fails(ASSERTION_PLACE).omits("Starting a Gradle Daemon");

        String jar = Project.BBLIB.toUri().toString();
        String oneMoreJar = "buildscript { dependencies { classpath files(new URI('" + jar + "')) } }\n";
        project.write("build.gradle", oneMoreJar + project.read("build.gradle"));
        project.gradle("verify").fails("loader ", ASSERTION_PLACE).omits(loader).omits("Starting a Gradle Daemon");
    }

    @Full
    @ParameterizedTest
    @ValueSource(strings = {"subprocess", "jni"})
    void cancellingStopsTheWorkersAndSparesTheDaemon(String mode) throws Exception {
        project.write(ACCOUNT_FILE, ACCOUNT);
        project.append("build.gradle", "byteback { mode = '" + mode + "' }");
        project.gradle("verify").passes();
        HangingSolver.install(project);

        HangingSolver.assertEndsOn(project, project.gradle("verify"), Process::destroy);

        Files.delete(project.file("byteback.toml"));
        project.gradle("verify", "--rerun").passes("byteback:").omits("Starting a Gradle Daemon");
    }
}
