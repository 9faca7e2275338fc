package io.byteback.bridge;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An operating system and a processor. */
public final class Platform {

    private static final List<String> SUPPORTED =
            List.of("linux-x86_64", "linux-aarch64", "macos-x86_64", "macos-aarch64", "windows-x86_64");

    private final String system;
    private final String processor;

    Platform(String osName, String osArch) {
        String name = osName.toLowerCase(Locale.ROOT);
        system = name.startsWith("windows") ? "windows" : name.startsWith("mac") ? "macos" : name;
        processor = osArch.equals("amd64") ? "x86_64" : osArch.equals("arm64") ? "aarch64" : osArch;
    }

    public static Platform current() {
        return new Platform(System.getProperty("os.name"), System.getProperty("os.arch"));
    }

    /** The classifier of this platform's native artifact, if one is published. */
    public Optional<String> classifier() {
        return Optional.of(toString()).filter(SUPPORTED::contains);
    }

    /** The error for a platform without a classifier; {@code setting} is how the build tool names a local binary. */
    public BridgeException unsupported(String setting) {
        return new BridgeException("ByteBack has no prebuilt core for " + this + ", only for "
                + String.join(", ", SUPPORTED) + ". Build one with `cargo install --path native/cli` in ByteBack's"
                + " sources, and name it with " + setting + ".");
    }

    String binaryName() {
        return system.equals("windows") ? "byteback.exe" : "byteback";
    }

    /** The core keeps its proofs in the same folder. */
    Path userCache() {
        Path home = folder("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        switch (system) {
            case "windows":
                return folder("LOCALAPPDATA").orElse(home.resolve("AppData/Local")).resolve("byteback");
            case "macos":
                return home.resolve("Library/Caches/byteback");
            default:
                return folder("XDG_CACHE_HOME").orElse(home.resolve(".cache")).resolve("byteback");
        }
    }

    private static Optional<Path> folder(String variable) {
        return Optional.ofNullable(System.getenv(variable)).map(Path::of).filter(Path::isAbsolute);
    }

    @Override
    public String toString() {
        return system + "-" + processor;
    }
}
