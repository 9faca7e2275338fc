// flags: --nullness --injected-by nullness.Libraries.Wired
// needs: org.jspecify:jspecify:1.0.0
// needs: jakarta.inject:jakarta.inject-api:2.0.1
// needs: jakarta.persistence:jakarta.persistence-api:3.1.0
package nullness;

import static byteback.annotations.Contract.*;

import jakarta.inject.Inject;
import jakarta.persistence.Entity;
import jakarta.persistence.Transient;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** What the library gives, and the fields that a framework sets. */
@NullMarked
public class Libraries {

    static String okWithoutContract(File file) { return file.getName(); }

    static String badWithContract() { return System.getProperty("user.dir"); } // finding: nullness

    // The code doubts the result, so the branch is not taken for dead.
    static String badTested(BufferedReader reader) throws IOException {
        String line = reader.readLine();
        return line == null ? null : line; // finding: nullness
    }

    static String badAfterLoop(BufferedReader reader) throws IOException {
        String line = reader.readLine();
        while (line != null) line = reader.readLine();
        return line; // finding: nullness
    }

    static CompletableFuture<String> okHandled(CompletableFuture<String> task) {
        return task.handle((value, error) -> error == null ? "done" : error.toString());
    }

    static CompletableFuture<String> badHandled(CompletableFuture<String> task) {
        return task.handle((value, error) -> error == null ? null : "failed"); // finding: nullness
    }

    static String okDefault(Map<String, String> names) { return names.getOrDefault("x", "y"); }

    static String badDefault(Map<String, String> names) { return names.getOrDefault("x", null); } // finding: nullness

    static String okComputed(Map<String, String> names) { return names.computeIfAbsent("x", key -> key); }

    static String badComputed(Map<String, String> names) { return names.computeIfAbsent("x", key -> null); } // finding: nullness

    static String okOptional(@Nullable String text) { return Optional.ofNullable(text).map(String::trim).orElse(""); }

    static String badOptional(Optional<String> text) { return text.orElse(null); } // finding: nullness

    static Optional<String> badOptionalOf(@Nullable String text) { return Optional.of(text); } // finding: nullness

    static AtomicReference<@Nullable String> okEmptyReference() { return new AtomicReference<>(); }

    static AtomicReference<String> badEmptyReference() { return new AtomicReference<>(); } // finding: nullness

    @interface Wired {}

    // verdict: Service.<init> verified
    static final class Service {
        @Inject String host;
        @Wired String user;
        private String path;

        @Inject
        void setPath(String path) { this.path = path; }

        @Return
        int okWidth() { return host.length() + user.length() + path.length(); }

        void badClear() { host = null; } // finding: nullness
    }

    // verdict: Eager.<init> failed
    static final class Eager {
        @Inject String host;
        private final int width = host.length(); // finding: nullness
    }

    // verdict: Row.<init> verified
    @Entity
    static class Row {
        private String name;

        String okName() { return name; }
    }

    // verdict: Cached.<init> failed
    @Entity
    static class Cached {
        @Transient private String name;
    }
}
