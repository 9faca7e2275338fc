package io.byteback.gradle;

import io.byteback.bridge.Check;
import io.byteback.bridge.ConfigFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.OutputFiles;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/** Proves the contracts of compiled classes, and fails the build if one may not hold. */
@CacheableTask
public abstract class VerifyTask extends VerifierTask {

    /** {@code byteback.toml}, the baseline and the solvers that it names. Some may not exist. */
    @InputFiles
    @PathSensitive(PathSensitivity.NAME_ONLY)
    protected FileCollection getSettingsFiles() {
        return getLayout().files((Callable<Object>) () -> {
            ConfigFile config = new ConfigFile(configFile());
            Path baseline = Check.baseline(projectFolder(), config, chosenBaseline());
            return Stream.concat(
                            Stream.of(configFile(), baseline).filter(file -> file != null),
                            Stream.of("boogie", "z3").flatMap(key -> config.path(key).stream()))
                    .collect(Collectors.toList());
        });
    }

    /** The reports that {@code byteback.toml} places outside the folder of reports. */
    @OutputFiles
    protected Map<String, File> getConfiguredReports() throws IOException {
        ConfigFile config = new ConfigFile(configFile());
        Map<String, File> reports = new TreeMap<>();
        Check.REPORTS.keySet().forEach(key -> config.path(key).ifPresent(file -> reports.put(key, file.toFile())));
        return reports;
    }

    @Override
    final void applyBaseline(Check check, Path chosen) {
        check.useBaseline(chosen);
    }
}
