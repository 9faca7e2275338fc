package io.byteback.gradle;

import io.byteback.bridge.BridgeException;
import io.byteback.bridge.Check;
import io.byteback.bridge.Folders;
import io.byteback.bridge.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.VerificationException;
import org.gradle.jvm.toolchain.JavaLauncher;
import org.gradle.work.DisableCachingByDefault;

/** A task that runs the verifier. */
@DisableCachingByDefault(because = "Each subclass decides")
public abstract class VerifierTask extends CoreTask {

    @Nested
    public abstract Property<ByteBackExtension> getSettings();

    /** Not a compile class path, because the bodies of dependencies count too. */
    @Classpath
    public abstract ConfigurableFileCollection getClasspath();

    /** Findings and reports quote the sources. */
    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public abstract ConfigurableFileCollection getSourceRoots();

    /** Where {@code byteback.toml} may be, nearest first. */
    @Internal
    public abstract ConfigurableFileCollection getConfigCandidates();

    /** The JDK whose classes the code is verified against. */
    @Nested
    public abstract Property<JavaLauncher> getLauncher();

    @Input
    protected Provider<String> getJdkBuild() {
        return getLauncher()
                .map(jdk -> jdk.getMetadata().getVendor() + " " + jdk.getMetadata().getJavaRuntimeVersion());
    }

    /** Where the JSON, SARIF, JUnit and HTML reports go, and the folder of reproducers. */
    @OutputDirectory
    public abstract DirectoryProperty getReportsDir();

    @Inject
    protected abstract ProjectLayout getLayout();

    /** Says what the run does with the baseline that the user chose, or null. */
    abstract void applyBaseline(Check check, Path chosen);

    @Override
    final void run() throws BridgeException, IOException {
        List<Path> folders = new ArrayList<>();
        for (Path folder : paths(getClasses())) {
            if (Folders.hasCode(folder)) {
                folders.add(folder);
            }
        }
        if (folders.isEmpty()) {
            getLogger().info("No classes to verify.");
            return;
        }
        Check check = check();
        Outcome outcome = check.run(core(), folders, getLogger()::lifecycle);
        if (outcome.holds()) {
            outcome.print(getLogger()::lifecycle);
        } else if (getSettings().get().getIgnoreFailures().get()) {
            outcome.print(getLogger()::warn);
        } else {
            outcome.print(getLogger()::error);
            throw new VerificationException(check.failureMessage());
        }
    }

    private Check check() throws IOException {
        ByteBackExtension settings = getSettings().get();
        Check check = new Check(projectFolder(), configFile(), getReportsDir().get().getAsFile().toPath())
                .paths("classpath", paths(getClasspath()))
                .paths("source-path", paths(getSourceRoots()))
                .option("jdk", getLauncher().get().getMetadata().getInstallationPath().getAsFile())
                .option("arithmetic", settings.getArithmetic().getOrNull())
                .option("strict", settings.getStrict().getOrNull())
                .option("termination", settings.getTermination().getOrNull())
                .option("nullness", settings.getNullness().getOrNull())
                .repeated("null-marked", settings.getNullMarked().get())
                .repeated("injected-by", settings.getInjectedBy().get())
                .option("engine", settings.getEngine().getOrNull())
                .option("timeout", settings.getTimeout().getOrNull())
                .option("jobs", settings.getJobs().getOrNull())
                .option("shard", settings.getShard().getOrNull())
                .option("cache-dir", settings.getCacheDir().getAsFile().getOrNull())
                .repeated("include", settings.getIncludes().get())
                .repeated("exclude", settings.getExcludes().get())
                .arguments(settings.getArguments().get());
        applyBaseline(check, chosenBaseline());
        return check;
    }

    final Path projectFolder() {
        return getLayout().getProjectDirectory().getAsFile().toPath();
    }

    /** May be null. */
    final Path chosenBaseline() {
        return getSettings().get().getBaseline().getAsFile().map(File::toPath).getOrNull();
    }

    /** May be null. */
    final Path configFile() {
        File chosen = getSettings().get().getConfig().getAsFile().getOrNull();
        return chosen != null
                ? chosen.toPath()
                : paths(getConfigCandidates()).stream().filter(Files::exists).findFirst().orElse(null);
    }
}
