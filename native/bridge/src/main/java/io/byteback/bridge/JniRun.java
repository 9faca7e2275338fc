package io.byteback.bridge;

/** Runs the core inside this JVM. Solvers are still processes of their own. */
final class JniRun extends Run {

    private final JniLibrary library;
    private final Request request;
    private final Transcript output;
    private final Object handle;
    private boolean destroyed;

    private JniRun(JniLibrary library, Request request, Transcript output) {
        this.library = library;
        this.request = request;
        this.output = output;
        this.handle = library.call("create");
    }

    static int run(Request request, Transcript output) throws BridgeException {
        return new JniRun(JniLibrary.of(request.executable), request, output).await();
    }

    @Override
    int complete() {
        try {
            return (Integer) library.call("run", handle, request.toJson(), output);
        } finally {
            synchronized (this) {
                destroyed = true;
                library.call("destroy", handle);
            }
        }
    }

    @Override
    void poll() {
        output.logProgress();
    }

    @Override
    synchronized void cancel() {
        if (!destroyed) {
            library.call("cancel", handle);
        }
    }
}
