package io.byteback.gradle;

import io.byteback.bridge.BridgeException;
import io.byteback.bridge.Folders;
import java.io.IOException;
import java.nio.file.Path;
import javax.inject.Inject;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.DuplicatesStrategy;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.OutputDirectory;

/** Copies the output of all compilers into one folder, without its ghost statements. */
@CacheableTask
public abstract class EraseTask extends CoreTask {

    @OutputDirectory
    public abstract DirectoryProperty getDestinationDirectory();

    @Inject
    protected abstract FileSystemOperations getFileSystem();

    @Override
    final void run() throws BridgeException, IOException {
        Path merged = getTemporaryDir().toPath().resolve("classes");
        Path destination = getDestinationDirectory().get().getAsFile().toPath();
        merge(merged);
        if (Folders.hasCode(merged)) {
            core().erase(merged, destination);
        } else {
            merge(destination);
        }
        Folders.delete(merged);
    }

    private void merge(Path folder) {
        // As on a class path, the first of two files with one name wins.
        getFileSystem().sync(
                copy -> copy.from(getClasses()).into(folder).setDuplicatesStrategy(DuplicatesStrategy.EXCLUDE));
    }
}
