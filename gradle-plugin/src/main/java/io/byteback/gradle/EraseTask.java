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
        // The core stages its output beside it, and only the temporary folder is cleared of what a killed build left.
        Path merged = getTemporaryDir().toPath().resolve("classes");
        Path erased = getTemporaryDir().toPath().resolve("erased");
        sync(getClasses(), merged);
        boolean hasCode = Folders.hasCode(merged);
        if (hasCode) {
            core().erase(merged, erased);
        }
        sync(hasCode ? erased : merged, getDestinationDirectory());
        Folders.delete(merged);
        Folders.delete(erased);
    }

    private void sync(Object source, Object folder) {
        // As on a class path, the first of two files with one name wins.
        getFileSystem().sync(copy -> copy.from(source).into(folder).setDuplicatesStrategy(DuplicatesStrategy.EXCLUDE));
    }
}
