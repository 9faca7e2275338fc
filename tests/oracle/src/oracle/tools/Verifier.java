package oracle.tools;

import com.google.gson.Gson;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * {@code byteback check}, as a user runs it. With {@code keepsProofs}, its cache lasts as long as this JVM.
 *
 * @param onReport gets the classes and the verdicts of every run
 */
public record Verifier(Path dist, String engine, double timeout, int jobs, boolean keepsProofs,
        BiConsumer<Map<String, byte[]>, List<Verdict>> onReport) {
    private record Report(List<Verdict> methods) {}

    public Verifier keepingProofs() {
        return new Verifier(dist, engine, timeout, jobs, true, onReport);
    }

    public Verifier withTimeout(double seconds) {
        return new Verifier(dist, engine, seconds, jobs, keepsProofs, onReport);
    }

    public Verifier withJobs(int count) {
        return new Verifier(dist, engine, timeout, count, keepsProofs, onReport);
    }

    public Path bblib() {
        return dist.resolve("lib/bblib.jar").toAbsolutePath();
    }

    /** The verdicts of the methods that match one of the globs. */
    public List<Verdict> check(Map<String, byte[]> classes, String... includes) {
        return check(Stream.of(includes).map(glob -> "--include=" + glob).toList(), classes);
    }

    public List<Verdict> check(List<String> options, Map<String, byte[]> classes) {
        if (classes.isEmpty()) {
            return List.of();
        }
        String cache = keepsProofs ? "--cache-dir=proofs" : "--no-cache";
        String report = report(Stream.concat(Stream.of(cache), options.stream()).toList(), classes);
        List<Verdict> verdicts = new Gson().fromJson(report, Report.class).methods;
        onReport.accept(classes, verdicts);
        return verdicts;
    }

    /** The whole report, as JSON. The options must say which cache to use. */
    public String report(List<String> options, Map<String, byte[]> classes) {
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("--engine", engine, "--timeout", "" + timeout, "--json", "report.json"));
        return run("check", arguments, classes, "report.json");
    }

    /** What {@code emit --boogie} prints. */
    public String boogie(List<String> options, Map<String, byte[]> classes) {
        return run("emit", Stream.concat(Stream.of("--boogie"), options.stream()).toList(), classes, "output");
    }

    /** Removes the files with this extension from a cache that an earlier run has made. */
    public void forget(String cache, String extension) {
        try (Stream<Path> files = Files.list(Scratch.FOLDER.resolve(cache))) {
            for (Path file : files.filter(each -> each.toString().endsWith(extension)).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void pack(Map<String, byte[]> classes, Path jar) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey().replace('.', '/') + ".class"));
                zip.write(entry.getValue());
            }
        }
    }

    /** Gives the text of the file {@code result}. Standard output goes to the file {@code output}. */
    private String run(String verb, List<String> options, Map<String, byte[]> classes, String result) {
        List<String> command = new ArrayList<>(List.of(dist.resolve("bin/byteback").toAbsolutePath().toString()));
        command.addAll(List.of(verb, "--classpath", bblib().toString()));
        command.addAll(options);
        command.addAll(List.of("--jobs", "" + jobs, "classes.jar"));
        Path work = Scratch.FOLDER;
        Path errors = work.resolve("errors");
        try {
            pack(classes, work.resolve("classes.jar"));
            Files.deleteIfExists(work.resolve(result));
            int status = new ProcessBuilder(command).directory(work.toFile()).redirectError(errors.toFile())
                    .redirectOutput(work.resolve("output").toFile()).start().waitFor();
            if (status != 0 && status != 1) {
                throw new IllegalStateException("byteback exited with " + status + ":\n" + Files.readString(errors));
            }
            return Files.readString(work.resolve(result));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
