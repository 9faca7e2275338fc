package io.byteback.bridge;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Calls each native method, and prints what came of it. */
public final class NativeCore {
    private NativeCore() {}

    static native long create();

    static native int run(long handle, String requestJson, OutputStream output);

    static native void cancel(long handle);

    static native void destroy(long handle);

    private static String request(String arguments) {
        return "{\"directory\": \".\", \"executable\": \"byteback\", \"arguments\": [" + arguments + "]}";
    }

    private static void show(long handle, String request) throws IOException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int status = run(handle, request, output);
        String firstLine = output.toString(StandardCharsets.UTF_8).lines().findFirst().orElse("");
        System.out.write((status + " " + firstLine + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static void showThrown(long handle, OutputStream output) {
        try {
            System.out.println(run(handle, request("\"explain\""), output));
        } catch (Exception thrown) {
            System.out.println(thrown.getClass().getName());
        }
    }

    public static void main(String[] arguments) throws IOException {
        System.load(arguments[0]);
        long handle = create();
        show(handle, request("\"explain\", \"frame\""));
        show(handle, request("\"explain\", \"\u00e9\ud835\udd38\""));
        show(handle, "{");
        cancel(handle);
        show(handle, request("\"check\", \"--no-cache\", \".\""));
        destroy(handle);

        showThrown(0, new ByteArrayOutputStream());
        long second = create();
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        showThrown(second, closed);
        destroy(second);
    }
}
