package io.byteback.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {

    @TempDir
    Path root;

    @Test
    void passesOnlyWhatIsSet() throws IOException {
        Check check = check(null).option("strict", false).option("engine", null);

        assertEquals("false", value(check, "strict"));
        assertNull(value(check, "engine"));
        assertNull(value(check, "config"));
    }

    @Test
    void dropsMissingAndRepeatedPaths() throws IOException {
        Path missing = root.resolve("missing");
        Check check =
                check(null).paths("classpath", List.of(root, missing, root)).paths("source-path", List.of(missing));

        assertEquals(root.toString(), value(check, "classpath"));
        assertNull(value(check, "source-path"));
    }

    @Test
    void usesTheDefaultBaselineOnceItExists() throws IOException {
        Path baseline = Files.createDirectory(root.resolve("module")).resolve("byteback-baseline.txt");
        assertNull(value(check(null).useBaseline(null), "baseline"));
        assertEquals(baseline.toString(), value(check(null).writeBaseline(null), "write-baseline"));

        Files.createFile(baseline);
        assertEquals(baseline.toString(), value(check(null).useBaseline(null), "baseline"));
    }

    @ParameterizedTest
    @CsvSource(
            {"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false"})
    void respectsTheFilesThatTheConfigurationNames(Charset charset, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "") + "baseline = 'old.txt'\r\nsarif = \"out/found.sarif\"\r\n";
        Path config = Files.writeString(root.resolve("byteback.toml"), text, charset);
        Path chosen = root.resolve("chosen.txt");

        assertEquals(root.resolve("old.txt").toString(), value(check(config).useBaseline(null), "baseline"));
        assertEquals(chosen.toString(), value(check(config).useBaseline(chosen), "baseline"));
        assertEquals(root.resolve("out/found.sarif").toString(), value(check(config), "sarif"));
        assertEquals(root.resolve("reports/report.json").toString(), value(check(config), "json"));
    }

    @Test
    void keepsReproducersBesideTheReports() throws IOException {
        Path config = Files.writeString(root.resolve("byteback.toml"), "reproducers = 'src/test/java'");

        assertEquals(root.resolve("reports/reproducers").toString(), value(check(config), "reproducers"));
    }

    @Test
    void looksForTheConfigurationUpToTheRoot() {
        assertEquals(files("/r/a/b", "/r/a", "/r"), ConfigFile.candidates(Path.of("/r/a/b"), Path.of("/r")));
        assertEquals(files("/beside", "/r"), ConfigFile.candidates(Path.of("/beside"), Path.of("/r")));
    }

    private static List<Path> files(String... folders) {
        return List.of(folders).stream().map(folder -> Path.of(folder, "byteback.toml")).toList();
    }

    private Check check(Path config) throws IOException {
        return new Check(root.resolve("module"), config, root.resolve("reports"));
    }

    private static String value(Check check, String option) {
        return check.commandLine(List.of()).stream()
                .filter(argument -> argument.startsWith("--" + option + "="))
                .map(argument -> argument.split("=", 2)[1])
                .findFirst()
                .orElse(null);
    }
}
