package io.byteback.bridge;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A run of {@code byteback check} on one module.
 *
 * <p>Options are passed on by name and only if they are set, so their values and defaults are the core's affair.
 */
public final class Check {

    private static final String DEFAULT_BASELINE = "byteback-baseline.txt";

    /** The option of each report, and its file in the module's folder of reports. */
    public static final Map<String, String> REPORTS =
            Map.of("json", "report.json", "sarif", "report.sarif", "junit", "junit.xml", "html", "report.html");

    private final Path module;
    private final ConfigFile config;
    private final List<String> options = new ArrayList<>();
    private final List<String> extraArguments = new ArrayList<>();
    private final Map<String, Path> reports = new TreeMap<>();

    /** {@code configFile} may be null. Reports go to {@code reportFolder}, unless the configuration places them. */
    public Check(Path module, Path configFile, Path reportFolder) throws IOException {
        this.module = module;
        this.config = new ConfigFile(configFile);
        option("config", configFile);
        // Never where the configuration says: that may be among the sources, or be shared by modules.
        option("reproducers", reportFolder.resolve("reproducers"));
        REPORTS.forEach((name, file) -> reports.put(name, config.path(name).orElse(reportFolder.resolve(file))));
    }

    /** Does nothing if the value is null. */
    public Check option(String name, Object value) {
        if (value != null) {
            options.add("--" + name + "=" + value);
        }
        return this;
    }

    public Check repeated(String name, Collection<String> values) {
        values.forEach(value -> option(name, value));
        return this;
    }

    /** Leaves out what does not exist: build tools also list folders that were never made. */
    public Check paths(String name, Collection<Path> entries) {
        String list = entries.stream()
                .filter(Files::exists)
                .map(entry -> entry.toAbsolutePath().toString())
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
        return option(name, list.isEmpty() ? null : list);
    }

    /** Adds arguments as the user wrote them. They come last, so they win. */
    public Check arguments(Collection<String> arguments) {
        extraArguments.addAll(arguments);
        return this;
    }

    /** Accepts the findings of the chosen baseline, which may be null, else the configured one, else the module's. */
    public Check useBaseline(Path chosen) {
        Path file = baseline(module, config, chosen);
        boolean isDefault = chosen == null && config.path("baseline").isEmpty();
        return option("baseline", isDefault && !Files.exists(file) ? null : file);
    }

    /** Records today's findings in the file that {@link #useBaseline} would read. */
    public Check writeBaseline(Path chosen) {
        return option("write-baseline", baseline(module, config, chosen));
    }

    /** The baseline of a module, whether or not it exists. */
    public static Path baseline(Path module, ConfigFile config, Path chosen) {
        return Optional.ofNullable(chosen).or(() -> config.path("baseline")).orElse(module.resolve(DEFAULT_BASELINE));
    }

    /** What to tell a user whose build fails. */
    public String failureMessage() {
        String page = userSets("html") ? "." : " and in " + reports.get("html").toUri();
        return "ByteBack could not verify every method. Its findings are above" + page;
    }

    /** On a long run, this thread gives {@code progress} a line every few seconds. */
    public Outcome run(Core core, Collection<Path> classFolders, Consumer<String> progress)
            throws BridgeException, IOException {
        for (Path report : reports.values()) {
            Files.createDirectories(report.getParent());
            Files.deleteIfExists(report);
        }
        Outcome outcome = core.run(module, commandLine(classFolders), progress);
        // An exit status alone is no proof: any program can give 0.
        if (!userSets("json") && !Files.exists(reports.get("json"))) {
            throw new BridgeException(
                    "ByteBack's core ended without a report, so nothing was verified.\n" + outcome.output());
        }
        return outcome;
    }

    List<String> commandLine(Collection<Path> classFolders) {
        List<String> arguments = new ArrayList<>(List.of("check"));
        arguments.addAll(options);
        reports.forEach((name, file) -> arguments.add("--" + name + "=" + file));
        classFolders.forEach(folder -> arguments.add(folder.toAbsolutePath().toString()));
        arguments.addAll(extraArguments);
        return arguments;
    }

    private boolean userSets(String name) {
        return extraArguments.stream().anyMatch(argument -> argument.split("=", 2)[0].equals("--" + name));
    }
}
