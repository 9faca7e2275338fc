package io.byteback.gradle;

import io.byteback.bridge.BridgeException;
import io.byteback.bridge.Core;
import io.byteback.bridge.NativeArchive;
import io.byteback.bridge.Platform;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SkipWhenEmpty;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** A task that runs the native core on compiled classes. */
@DisableCachingByDefault(because = "Each subclass decides")
public abstract class CoreTask extends DefaultTask {

    /** The output folders of the compilers. */
    @InputFiles
    @SkipWhenEmpty
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public abstract ConfigurableFileCollection getClasses();

    /** The native artifact, or else the local binary and its libraries. */
    @InputFiles
    @PathSensitive(PathSensitivity.NONE)
    public abstract ConfigurableFileCollection getCoreFiles();

    @Internal
    public abstract RegularFileProperty getBinary();

    @Internal
    public abstract Property<String> getMode();

    abstract void run() throws BridgeException, IOException;

    @TaskAction
    public final void execute() throws IOException {
        try {
            run();
        } catch (BridgeException e) {
            // Without the cause, whose message Gradle would print a second time.
            getLogger().info("ByteBack failed", e);
            throw new GradleException(e.getMessage());
        }
    }

    final Core core() throws BridgeException, IOException {
        return new Core(executable(), getMode().get(), getTemporaryDir().toPath());
    }

    private Path executable() throws BridgeException {
        if (getBinary().isPresent()) {
            return getBinary().get().getAsFile().toPath();
        }
        if (getCoreFiles().isEmpty()) {
            throw Platform.current().unsupported("-Pbyteback.binary=FILE");
        }
        return NativeArchive.unpack(getCoreFiles().getSingleFile().toPath());
    }

    static List<Path> paths(FileCollection files) {
        return files.getFiles().stream().map(File::toPath).collect(Collectors.toList());
    }
}
