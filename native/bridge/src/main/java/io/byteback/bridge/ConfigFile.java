package io.byteback.bridge;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/**
 * The files that a {@code byteback.toml} names, which a build must track and not override. Judging the keys and
 * values is left to the core.
 */
public final class ConfigFile {

    private static final String NAME = "byteback.toml";

    private final Path file;
    private final TomlTable table;

    /** A null or missing file names nothing. */
    public ConfigFile(Path file) throws IOException {
        this.file = file;
        this.table = Toml.parse(file != null && Files.isRegularFile(file) ? decode(Files.readAllBytes(file)) : "");
    }

    /** Where a module's file may be, nearest first: in its own folder, then in each up to the build's root. */
    public static List<Path> candidates(Path module, Path root) {
        List<Path> candidates = new ArrayList<>();
        for (Path folder = module; folder.startsWith(root) && !folder.equals(root); folder = folder.getParent()) {
            candidates.add(folder.resolve(NAME));
        }
        if (candidates.isEmpty()) {
            candidates.add(module.resolve(NAME));
        }
        candidates.add(root.resolve(NAME));
        return candidates;
    }

    /** The file that a key names, relative to the folder of the configuration. */
    public Optional<Path> path(String key) {
        return table.isString(key) ? Optional.of(file.resolveSibling(table.getString(key))) : Optional.empty();
    }

    /** UTF-16 is told by its byte-order mark, or by the zero byte of its first character. */
    private static String decode(byte[] bytes) {
        Charset charset = UTF_8;
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xff || bytes[1] == 0)) {
            charset = UTF_16LE;
        } else if (bytes.length >= 2 && (bytes[0] == (byte) 0xfe || bytes[0] == 0)) {
            charset = UTF_16BE;
        }
        return new String(bytes, charset).replaceFirst("^\uFEFF", "");
    }
}
