package io.byteback.builds;

import static io.byteback.builds.MavenProject.dependency;
import static io.byteback.builds.Sources.ACCOUNT;
import static io.byteback.builds.Sources.ACCOUNT_FILE;
import static io.byteback.builds.Sources.ASSERTION_PLACE;
import static io.byteback.builds.Sources.FALSE_ASSERTION;
import static io.byteback.builds.Sources.TRUE_ASSERTION;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a Maven build ships, as other tools see it. */
class MavenPackagingTest {

    private static final String MODERN_COMPILER = """
            <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.13.0</version>
              <configuration><compilerArgs><arg>-Xlint:all</arg><arg>-Werror</arg></compilerArgs></configuration>
            </plugin>""";
    private static final String SUREFIRE =
            "<plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>";

    private MavenProject project;

    @BeforeEach
    void createProject(@TempDir Path temporary) throws Exception {
        project = new MavenProject(temporary);
    }

    @Test
    void aModuleIsVerifiedTestedAndUsedWithoutBblib() throws Exception {
        project.write(ACCOUNT_FILE, ACCOUNT.replace(TRUE_ASSERTION, FALSE_ASSERTION));
        project.write(Sources.MODULE_FILE, Project.snippet("java", "module bank"));
        project.edit(Sources.MODULE_FILE, "requires static", "requires static transitive");
        project.write(Sources.ACCOUNT_TEST_FILE, Sources.ACCOUNT_TEST);
        project.addToPom("<dependencies>" + Sources.JUNIT + "</dependencies>");
        project.addPlugins(MODERN_COMPILER + SUREFIRE + """
                <plugin><groupId>org.jacoco</groupId><artifactId>jacoco-maven-plugin</artifactId>
                  <version>0.8.14</version>
                  <executions><execution>
                    <goals><goal>prepare-agent</goal><goal>report</goal></goals>
                  </execution></executions>
                </plugin>""");

        project.mvn("verify").fails("Tests run: 1, Failures: 0, Errors: 0", ASSERTION_PLACE).omits("[WARNING]");

        project.assertCoverageLeavesOutPredicates("target/site/jacoco/jacoco.xml");
        project.assertModuleNeedsNoBblib("target/bank-1.jar");
    }

    @Full
    @Test
    void springBootShipsBblibOnlyWithUnerasedClasses() throws Exception {
        project.addToPom("""
                <parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId>
                  <version>3.5.16</version><relativePath/></parent>
                <packaging>pom</packaging><modules><module>app</module></modules>""");
        project.addPlugins(
                "<plugin><groupId>org.cyclonedx</groupId><artifactId>cyclonedx-maven-plugin</artifactId></plugin>");
        String provided =
                dependency("org.ow2.asm", "asm", "9.9").replace("</version>", "</version><scope>provided</scope>");
        project.addModule("app", "<dependencies>" + provided + Sources.JUNIT + "</dependencies>" + """
                <build><plugins><plugin>
                  <groupId>org.springframework.boot</groupId><artifactId>spring-boot-maven-plugin</artifactId>
                </plugin></plugins></build>""");
        project.write("app/" + ACCOUNT_FILE, ACCOUNT);
        project.write("app/" + Sources.ACCOUNT_TEST_FILE, Sources.ACCOUNT_TEST);

        project.mvn("-T2", "verify").passes("2 verified");
        assertShipsBblib(false);
        project.java("-jar", "app/target/app-1.jar").passes("left: 0");

        project.mvn("package", "-DskipTests", "-Dbyteback.skipErase").passes();
        assertShipsBblib(true);
    }

    private void assertShipsBblib(boolean expected) throws Exception {
        String bom = "target/classes/META-INF/sbom/application.cdx.json";
        String entries = project.start(List.of("jar", "tf", "app/target/app-1.jar")).passes().output();
        for (String listing : List.of(entries, project.read(bom), project.read("app/" + bom))) {
            assertEquals(expected, listing.contains("bblib"), listing);
            assertTrue(listing.matches("(?s).*asm[-@]9\\.9.*"), listing);
        }
    }

    /** Relocation gives each class a new constant pool, and shortens the code of the copy of {@code old}. */
    @Full
    @Test
    void aShadedJarKeepsItsContracts() throws Exception {
        project.write("src/main/java/bank/Counter.java", Sources.COUNTER
                .replace("public class", "@Invariant(\"isSmall\") public final class")
                .replace("@Return", "@Predicate boolean isSmall() { return limit < 9; } public int limit; @Return"));
        project.addPlugins("""
                <plugin><artifactId>maven-shade-plugin</artifactId><version>3.6.1</version>
                  <executions><execution><goals><goal>shade</goal></goals></execution></executions>
                  <configuration><relocations>
                    <relocation><pattern>bank</pattern><shadedPattern>moved</shadedPattern></relocation>
                  </relocations></configuration>
                </plugin>""");
        project.mvn("verify").passes();

        project.write("User.java", Sources.COUNTER_USER.replace("bank.", "moved.")
                .replace("class User {", "class User { static void raise(moved.Counter c) { c.limit = 9; }"));
        String classpath = "target/bank-1.jar:" + Project.BBLIB;
        project.start(List.of("javac", "-d", "user", "-cp", classpath, "User.java")).passes();
        project.start(List.of(Project.BINARY.toString(), "check", "--classpath", classpath, "user"))
                .fails("User.java:8", "isSmall").omits("User.java:7");
    }

    @Full
    @Test
    void jacksonSeesOnlyAPublicPredicateThatIsNotIgnored() throws Exception {
        project.addToPom("<dependencies>" + dependency("com.fasterxml.jackson.core", "jackson-databind", "2.21.4")
                + Sources.JUNIT + "</dependencies>");
        project.addPlugins(SUREFIRE);
        project.write("src/main/java/Purse.java", """
                import byteback.annotations.Contract.Predicate;
                public class Purse {
                    @Predicate public boolean isEmpty() { return true; }
                    @Predicate boolean isSolvent() { return true; }
                    @Predicate @com.fasterxml.jackson.annotation.JsonIgnore public boolean isValid() { return true; }
                }""");
        project.write("src/test/java/PurseTest.java", """
                class PurseTest {
                    @org.junit.jupiter.api.Test void prints() throws Exception {
                        var mapper = new com.fasterxml.jackson.databind.ObjectMapper();
                        System.out.println(mapper.writeValueAsString(new Purse()));
                    }
                }""");

        project.mvn("test").passes("Classes erased: 1", "{\"empty\":true}");
    }
}
