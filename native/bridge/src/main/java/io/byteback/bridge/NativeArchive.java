package io.byteback.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The {@code byteback-native} artifact: the folder that {@code ci/dist} makes, with a list of its hashes. */
public final class NativeArchive {

    private static final String HASHES = "SHA256SUMS";
    private static final Pattern LINE = Pattern.compile("([0-9a-f]{64}) [ *]((?:bin|lib)/\\w[\\w.-]*)");

    private NativeArchive() {}

    /** Unpacks whatever the user's cache lacks or holds damaged, and returns the binary. */
    public static Path unpack(Path archive) throws BridgeException {
        Platform platform = Platform.current();
        return unpack(archive, platform.userCache().resolve("native")).resolve("bin").resolve(platform.binaryName());
    }

    static Path unpack(Path archive, Path cache) throws BridgeException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            byte[] hashes;
            try (InputStream stream = open(zip, HASHES)) {
                hashes = stream.readAllBytes();
            }
            Path home = cache.resolve(Release.VERSION + "-" + HashedFiles.hash(hashes).substring(0, 16));
            for (String line : new String(hashes, UTF_8).split("\\R")) {
                Matcher entry = LINE.matcher(line);
                if (!entry.matches()) {
                    throw new IOException(HASHES + " has the malformed line `" + line + "`");
                }
                HashedFiles.provide(home.resolve(entry.group(2)), entry.group(1), () -> open(zip, entry.group(2)));
            }
            return home;
        } catch (FileSystemException e) {
            throw new BridgeException("Cannot unpack ByteBack's core into " + cache + ": " + e
                    + ". Make that folder writable; on Linux, XDG_CACHE_HOME moves it.", e);
        } catch (IOException e) {
            throw new BridgeException("Cannot unpack " + archive + " into " + cache + ": " + e.getMessage()
                    + ". If the archive is damaged, delete it, and the next build fetches it again.", e);
        }
    }

    private static InputStream open(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it lacks " + name);
        }
        return zip.getInputStream(entry);
    }
}
