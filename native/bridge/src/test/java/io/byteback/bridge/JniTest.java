package io.byteback.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small C libraries stand in for the core, which cannot be made to panic on demand. */
class JniTest {

    @TempDir
    Path folder;

    @Test
    void aPanicFailsOneRunAndNotTheJvm() throws Exception {
        Core core = core("""
                static int runs;
                if (!runs++) (*env)->ThrowNew(env, (*env)->FindClass(env, "java/lang/RuntimeException"), "a panic");
                return 0;""");

        String message = assertThrows(BridgeException.class, () -> core.run(folder, List.of())).getMessage();
        assertTrue(message.contains("a panic"), message);
        assertTrue(core.run(folder, List.of()).holds());
    }

    @Test
    void aRebuiltLibraryReplacesTheLoadedOne() throws Exception {
        assertTrue(core("return 0;").run(folder, List.of()).holds());
        assertFalse(core("return 1;").run(folder, List.of()).holds());
    }

    private Core core(String run) throws Exception {
        Files.writeString(folder.resolve("core.c"), """
                #include <jni.h>
                jlong Java_io_byteback_bridge_NativeCore_create(void) { return 1; }
                void Java_io_byteback_bridge_NativeCore_destroy(void) {}
                jint Java_io_byteback_bridge_NativeCore_run(JNIEnv *env) { %s }
                """.formatted(run));
        String include = "-I" + Path.of(System.getProperty("java.home"), "include");
        String library = System.mapLibraryName("byteback_jni");
        Process compiler = new ProcessBuilder(
                        "cc", "-shared", "-fPIC", include, include + "/linux", include + "/darwin", "core.c",
                        "-o", library)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String messages = new String(compiler.getInputStream().readAllBytes());
        assertEquals(0, compiler.waitFor(), messages);
        // Only the place of the binary matters, so the library can play its part.
        return new Core(folder.resolve(library), "jni", folder);
    }
}
