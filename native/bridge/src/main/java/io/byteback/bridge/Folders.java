package io.byteback.bridge;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the plugins need to know of folders, and do to them. */
public final class Folders {

    private Folders() {}

    /** The class files under a folder that may not exist, relative to it. */
    public static List<Path> classFiles(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().endsWith(".class") && Files.isRegularFile(file))
                    .map(folder::relativize)
                    .collect(Collectors.toList());
        }
    }

    /** Whether a folder holds a class that can have methods. */
    public static boolean hasCode(Path folder) throws IOException {
        return classFiles(folder).stream()
                .anyMatch(file -> !file.endsWith("module-info.class") && !file.endsWith("package-info.class"));
    }

    /** Deletes a folder that may not exist, without following links. */
    public static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).collect(Collectors.toList())) {
                    Files.delete(file);
                }
            }
        }
    }
}
