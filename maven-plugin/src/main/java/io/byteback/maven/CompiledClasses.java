package io.byteback.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.byteback.bridge.BridgeException;
import io.byteback.bridge.Core;
import io.byteback.bridge.Folders;
import io.byteback.bridge.HashedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * A module's output folder, which is erased in place because every other plugin reads it.
 *
 * <p>The original of each erased class is kept under the hash of the erased one. So whatever mix of fresh and erased
 * classes an incremental compiler or an interrupted build leaves, the classes as compiled can be put together again.
 */
final class CompiledClasses {

    /** The constant that names the attribute with which the core marks the classes whose code it has changed. */
    private static final String ERASED_MARK = "\1\0\16ByteBackErased";

    private final Path folder;
    private final Path work;
    private final Path originals;

    CompiledClasses(Path folder, Path work) {
        this.folder = folder;
        this.work = work;
        this.originals = work.resolve("originals");
    }

    boolean exist() {
        return Files.exists(folder);
    }

    boolean hasCode() throws IOException {
        return Folders.hasCode(folder);
    }

    /** Gathers the classes as they were compiled in a folder of their own. */
    Path unerased() throws BridgeException, IOException {
        Path copy = work.resolve("unerased");
        Folders.delete(copy);
        for (Path name : Folders.classFiles(folder)) {
            Files.createDirectories(copy.resolve(name).getParent());
            Files.copy(asCompiled(folder.resolve(name)), copy.resolve(name));
        }
        return copy;
    }

    /** Returns the number of classes that erasure changes. */
    int erase(Core core) throws BridgeException, IOException {
        Path unerased = unerased();
        Path erased = work.resolve("erased");
        core.erase(unerased, erased);
        Files.createDirectories(originals);
        Set<Path> inUse = new HashSet<>();
        for (Path name : Folders.classFiles(unerased)) {
            byte[] content = Files.readAllBytes(erased.resolve(name));
            if (!Arrays.equals(content, Files.readAllBytes(unerased.resolve(name)))) {
                Path original = originalOf(content);
                Files.move(unerased.resolve(name), original, StandardCopyOption.ATOMIC_MOVE);
                inUse.add(original.getFileName());
                replace(folder.resolve(name), content);
            }
        }
        for (Path name : Folders.classFiles(originals)) {
            if (!inUse.contains(name)) {
                Files.delete(originals.resolve(name));
            }
        }
        Folders.delete(unerased);
        Folders.delete(erased);
        return inUse.size();
    }

    /** Undoes the erasure of an earlier build. */
    void restore() throws BridgeException, IOException {
        for (Path name : Folders.classFiles(folder)) {
            Path file = folder.resolve(name);
            Path original = asCompiled(file);
            if (!original.equals(file)) {
                replace(file, Files.readAllBytes(original));
            }
        }
    }

    private Path asCompiled(Path file) throws BridgeException, IOException {
        byte[] content = Files.readAllBytes(file);
        Path original = originalOf(content);
        if (Files.exists(original)) {
            return original;
        }
        if (new String(content, ISO_8859_1).contains(ERASED_MARK)) {
            throw new BridgeException(file + " has lost its ghost code, and its original is not in " + originals
                    + ". Run `mvn clean`. If another plugin rewrites classes, declare it before ByteBack's.");
        }
        return file;
    }

    private Path originalOf(byte[] erased) {
        return originals.resolve(HashedFiles.hash(erased) + ".class");
    }

    /** Keeps the file's time, by which compilers tell whether a source has changed. */
    private void replace(Path file, byte[] content) throws IOException {
        // A move changes the time of the file's folder, which makes the jar out of date.
        if (Arrays.equals(content, Files.readAllBytes(file))) {
            return;
        }
        Path part = Files.write(work.resolve("class.part"), content);
        Files.setLastModifiedTime(part, Files.getLastModifiedTime(file));
        Files.move(part, file, StandardCopyOption.REPLACE_EXISTING);
    }
}
