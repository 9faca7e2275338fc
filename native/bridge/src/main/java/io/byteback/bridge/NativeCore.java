package io.byteback.bridge;

import java.io.OutputStream;

/** The entry points of the JNI library. {@link JniLibrary} defines this class anew for each library it loads. */
final class NativeCore {

    private NativeCore() {}

    /** The JVM binds a library to the loader of the class that loads it. */
    static void load(String file) {
        System.load(file);
    }

    static native long create();

    static native int run(long handle, String requestJson, OutputStream output);

    static native void cancel(long handle);

    static native void destroy(long handle);
}
