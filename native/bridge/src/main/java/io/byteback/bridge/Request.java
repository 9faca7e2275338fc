package io.byteback.bridge;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A command line for the core. It travels as JSON, so no limit on length or encoding applies. */
final class Request {

    final Path directory;
    final Path executable;
    private final List<String> arguments;

    Request(Path directory, Path executable, List<String> arguments) {
        this.directory = directory.toAbsolutePath();
        this.executable = executable.toAbsolutePath();
        this.arguments = List.copyOf(arguments);
    }

    /** With the lifeline, a subprocess stops when its standard input ends, as it does if this JVM is killed. */
    String toJson() {
        return "{\"lifeline\": true, \"progress\": true, \"directory\": " + quote(directory.toString())
                + ", \"executable\": " + quote(executable.toString())
                + ", \"arguments\": [" + arguments.stream().map(Request::quote).collect(Collectors.joining(", "))
                + "]}";
    }

    private static String quote(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                json.append(String.format("\\u%04x", (int) c));
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }
}
