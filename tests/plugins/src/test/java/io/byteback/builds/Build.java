package io.byteback.builds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A command that has been started, with assertions on how it ends. */
record Build(Process process, Path log) {

    Build passes(String... expected) throws IOException, InterruptedException {
        assertEquals(0, process.waitFor(), output());
        return prints(expected);
    }

    Build fails(String... expected) throws IOException, InterruptedException {
        assertNotEquals(0, process.waitFor(), output());
        return prints(expected);
    }

    Build omits(String text) throws IOException {
        assertFalse(output().contains(text), "`" + text + "` is in:\n" + output());
        return this;
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    private Build prints(String... expected) throws IOException {
        for (String text : expected) {
            assertTrue(output().contains(text), "`" + text + "` is not in:\n" + output());
        }
        return this;
    }
}
