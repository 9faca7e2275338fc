package io.byteback.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFile;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/**
 * The {@code byteback} block. A setting that is left out falls to {@code byteback.toml}, then to the core's default.
 * The annotations say which settings can change the result of {@code verify}.
 */
public interface ByteBackExtension {

    /** Whether the classes that are tested and shipped lose their ghost statements. They do by default. */
    @Internal
    Property<Boolean> getErase();

    /** Reports findings without failing the build. A run that cannot be made still fails it. */
    @Input
    Property<Boolean> getIgnoreFailures();

    /** A local {@code byteback} binary, to use instead of the prebuilt one. */
    @Internal
    RegularFileProperty getBinary();

    /** How the core is called: {@code subprocess} or {@code jni}. */
    @Internal
    Property<String> getMode();

    /** The core's options. Default: the nearest {@code byteback.toml} from the project up to the root project. */
    @InputFile
    @Optional
    @PathSensitive(PathSensitivity.NONE)
    RegularFileProperty getConfig();

    /** The accepted findings. Default: what {@code byteback.toml} names, else {@code byteback-baseline.txt}. */
    @Internal
    RegularFileProperty getBaseline();

    /** The core's {@code --arithmetic}. */
    @Input
    @Optional
    Property<String> getArithmetic();

    /** The core's {@code --strict}. */
    @Input
    @Optional
    Property<Boolean> getStrict();

    /** The core's {@code --termination}. */
    @Input
    @Optional
    Property<Boolean> getTermination();

    /** The core's {@code --nullness}. */
    @Input
    @Optional
    Property<Boolean> getNullness();

    /** The core's {@code --null-marked}: packages. */
    @Input
    ListProperty<String> getNullMarked();

    /** The core's {@code --injected-by}: annotations. */
    @Input
    ListProperty<String> getInjectedBy();

    /** The core's {@code --engine}. */
    @Input
    @Optional
    Property<String> getEngine();

    /** The core's {@code --timeout}: seconds for one method. */
    @Input
    @Optional
    Property<Integer> getTimeout();

    /** The core's {@code --jobs}. */
    @Internal
    Property<Integer> getJobs();

    /** The core's {@code --shard}, as {@code K/N}. */
    @Input
    @Optional
    Property<String> getShard();

    /** The core's {@code --cache-dir}. */
    @Internal
    DirectoryProperty getCacheDir();

    /** The core's {@code --include}: globs over {@code package.Class.method}. */
    @Input
    ListProperty<String> getIncludes();

    /** The core's {@code --exclude}: globs over {@code package.Class.method}. */
    @Input
    ListProperty<String> getExcludes();

    /** Further arguments for {@code byteback check}. Gradle does not watch the files that they name. */
    @Input
    ListProperty<String> getArguments();
}
