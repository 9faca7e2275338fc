package oracle.tools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The Java programs of the samples and the cases. */
public final class Corpus {
    private Corpus() {}

    /**
     * Sources by name. Those that need options or unbounded arithmetic are left out, since these change what a contract
     * means. So are those with headers, which a run does not check.
     */
    public static Map<String, String> sources(List<Path> roots) {
        Map<String, String> sources = new TreeMap<>();
        for (Path root : roots) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.filter(Corpus::isProgram).toList()) {
                    String text = Files.readString(file);
                    if (Stream.of("// flags:", "// needs:", "UNBOUNDED", "byteback.Spec").noneMatch(text::contains)) {
                        String name = file.getFileName().toString().replace(".java", "");
                        sources.put(file.getParent().getFileName() + "/" + name, text);
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return sources;
    }

    private static boolean isProgram(Path file) {
        return file.toString().endsWith(".java") && !file.toString().matches(".*/(src/test|target|build|java25)/.*");
    }
}
