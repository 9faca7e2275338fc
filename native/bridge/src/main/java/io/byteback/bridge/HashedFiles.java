package io.byteback.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Files that are known by their SHA-256 hash. */
public final class HashedFiles {

    /** Where the content of a file comes from. */
    interface Source {
        InputStream open() throws IOException;
    }

    /** Saves hashing the core and Z3 again for each module of a build. */
    private static final Map<List<Object>, String> KNOWN = new ConcurrentHashMap<>();

    private HashedFiles() {}

    public static String hash(byte[] content) {
        return hex(sha256().digest(content));
    }

    static String hash(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        List<Object> stamp = List.of(file, attributes.size(), attributes.lastModifiedTime());
        String hash = KNOWN.get(stamp);
        if (hash == null) {
            hash = copy(() -> Files.newInputStream(file), OutputStream.nullOutputStream());
            KNOWN.put(stamp, hash);
        }
        return hash;
    }

    /**
     * Makes {@code file} an executable file with the given hash. It appears whole or not at all, so builds that run
     * at the same time need no lock.
     */
    static synchronized void provide(Path file, String hash, Source source) throws IOException {
        if (isIntact(file, hash)) {
            return;
        }
        Path part = Files.createTempFile(Files.createDirectories(file.getParent()), ".", ".part");
        try {
            try (OutputStream target = Files.newOutputStream(part)) {
                if (!copy(source, target).equals(hash)) {
                    throw new IOException(file.getFileName() + " does not match its SHA-256 hash");
                }
            }
            if (!part.toFile().setExecutable(true)) {
                throw new IOException(file + " cannot be made executable");
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Windows cannot replace a file that a faster build has already put in place and started.
            if (!isIntact(file, hash)) {
                throw e;
            }
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private static boolean isIntact(Path file, String hash) throws IOException {
        return Files.isExecutable(file) && hash(file).equals(hash);
    }

    private static String copy(Source source, OutputStream target) throws IOException {
        try (DigestInputStream stream = new DigestInputStream(source.open(), sha256())) {
            stream.transferTo(target);
            return hex(stream.getMessageDigest().digest());
        }
    }

    private static String hex(byte[] digest) {
        return String.format("%064x", new BigInteger(1, digest));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JVM has SHA-256", e);
        }
    }
}
