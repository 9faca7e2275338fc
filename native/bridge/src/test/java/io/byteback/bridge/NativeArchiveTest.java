package io.byteback.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeArchiveTest {

    private static final String BINARY = "bin/byteback";

    @TempDir
    Path folder;

    @Test
    void unpacksOnce() throws Exception {
        Path archive = archive(BINARY, "core", "core");
        Path binary = unpack(archive).resolve(BINARY);
        Object inode = Files.readAttributes(binary, BasicFileAttributes.class).fileKey();

        assertEquals(binary, unpack(archive).resolve(BINARY));
        assertEquals(inode, Files.readAttributes(binary, BasicFileAttributes.class).fileKey());
        assertEquals("core", Files.readString(binary));
        assertTrue(Files.isExecutable(binary));
    }

    @Test
    void keepsTwoBuildsOfOneVersionApart() throws Exception {
        assertNotEquals(unpack(archive(BINARY, "old", "old")), unpack(archive(BINARY, "new", "new")));
    }

    @Test
    void repairsADamagedOrMissingFile() throws Exception {
        Path archive = archive(BINARY, "core", "core");
        Path binary = unpack(archive).resolve(BINARY);

        Files.writeString(binary, "co");
        unpack(archive);
        assertEquals("core", Files.readString(binary));

        Files.delete(binary);
        unpack(archive);
        assertEquals("core", Files.readString(binary));
    }

    @Test
    void leavesNoFileThatFailsItsHash() throws Exception {
        Path archive = archive(BINARY, "damaged", "core");

        String message = assertThrows(BridgeException.class, () -> unpack(archive)).getMessage();

        assertTrue(message.contains(archive.toString()) && message.contains("SHA-256"), message);
        try (Stream<Path> files = Files.walk(folder.resolve("cache"))) {
            assertFalse(files.anyMatch(Files::isRegularFile));
        }
    }

    @Test
    void refusesANameOutsideItsFolder() throws Exception {
        Path archive = archive("bin/../../stray", "core", "core");

        assertTrue(assertThrows(BridgeException.class, () -> unpack(archive)).getMessage().contains("malformed"));
    }

    @Test
    void namesACacheThatCannotBeWritten() throws Exception {
        Path archive = archive(BINARY, "core", "core");
        Files.writeString(folder.resolve("cache"), "not a folder");

        assertTrue(assertThrows(BridgeException.class, () -> unpack(archive)).getMessage().contains("writable"));
    }

    private Path unpack(Path archive) throws BridgeException {
        return NativeArchive.unpack(archive, folder.resolve("cache"));
    }

    private Path archive(String name, String content, String hashed) throws IOException {
        String hashes = HashedFiles.hash(hashed.getBytes(UTF_8)) + "  " + name + "\n";
        Path archive = Files.createTempFile(folder, "native", ".jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Map.Entry<String, String> entry : Map.of(name, content, "SHA256SUMS", hashes).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
        return archive;
    }
}
