package io.byteback.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The core, loaded into this JVM.
 *
 * <p>A JVM binds a library file to one class loader, and a class's native methods to one library. A daemon outlives
 * both the plugin's loader and the library's version, so each load gets a loader and a copy of its own.
 */
final class JniLibrary {

    private static final String NAME = System.mapLibraryName("byteback_jni");
    private static final Map<String, JniLibrary> BY_HASH = new HashMap<>();

    private final Map<String, Method> methods = new HashMap<>();

    private JniLibrary() throws IOException {
        for (Method method : new Loader().defineNativeCore().getDeclaredMethods()) {
            method.setAccessible(true);
            methods.put(method.getName(), method);
        }
    }

    /** The library that belongs to a binary: in {@code ../lib}, or beside it where Cargo built both. */
    static synchronized JniLibrary of(Path binary) throws BridgeException {
        try {
            Path folder = binary.getParent();
            Path file = Stream.of(folder.resolveSibling("lib").resolve(NAME), folder.resolve(NAME))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() -> new IOException(NAME + " is neither beside " + binary + " nor in ../lib"));
            String hash = HashedFiles.hash(file);
            if (!BY_HASH.containsKey(hash)) {
                BY_HASH.put(hash, load(file, hash));
            }
            return BY_HASH.get(hash);
        } catch (IOException | UnsatisfiedLinkError e) {
            throw new BridgeException(
                    "Cannot load ByteBack's JNI library: " + e.getMessage() + ". Use the mode `subprocess`.", e);
        }
    }

    private static JniLibrary load(Path file, String hash) throws IOException {
        JniLibrary library = new JniLibrary();
        Path copies = Platform.current().userCache().resolve("native").resolve("jni-" + hash.substring(0, 16));
        for (int slot = 0; ; slot++) {
            Path copy = copies.resolve(slot + "-" + NAME);
            HashedFiles.provide(copy, hash, () -> Files.newInputStream(file));
            try {
                library.call("load", copy.toString());
                library.keepLoaded();
                return library;
            } catch (UnsatisfiedLinkError e) {
                if (!String.valueOf(e.getMessage()).contains("another classloader")) {
                    throw e;
                }
            }
        }
    }

    /** Unloading the library under a thread that has yet to end would crash the JVM, so a hook holds its loader. */
    private void keepLoaded() {
        Thread holder = new Thread("byteback-library");
        holder.setContextClassLoader(methods.get("load").getDeclaringClass().getClassLoader());
        Runtime.getRuntime().addShutdownHook(holder);
    }

    /** Calls the method of {@link NativeCore} with that name. */
    Object call(String name, Object... arguments) {
        try {
            return methods.get(name).invoke(null, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error) {
                throw (Error) e.getCause();
            }
            throw e.getCause() instanceof RuntimeException
                    ? (RuntimeException) e.getCause()
                    : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new AssertionError("the method was made accessible", e);
        }
    }

    private static final class Loader extends ClassLoader {

        Loader() {
            super(getPlatformClassLoader());
        }

        Class<?> defineNativeCore() throws IOException {
            try (InputStream stream = JniLibrary.class.getResourceAsStream("NativeCore.class")) {
                byte[] code = stream.readAllBytes();
                return defineClass(NativeCore.class.getName(), code, 0, code.length);
            }
        }
    }
}
