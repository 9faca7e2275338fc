package io.byteback.bridge;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One call of the core, which stops with its workers when the thread is interrupted or the JVM exits. */
abstract class Run {

    private static final long POLL_MILLIS = 250;

    /** Blocks until the core has ended, and returns its exit status. */
    abstract int complete() throws IOException, InterruptedException;

    /** Makes {@link #complete} return soon. Any thread may call it, also more than once. */
    abstract void cancel();

    /** Logs the progress that the core has printed since the last call. */
    abstract void poll() throws IOException;

    final int await() throws BridgeException {
        FutureTask<Integer> status = new FutureTask<>(this::complete);
        // The core recurses over expressions, and under JNI it does so on this stack.
        Thread runner = new Thread(null, status, "byteback", 64 << 20);
        runner.setDaemon(true);
        runner.start();
        Thread onExit = new Thread(() -> stop(status), "byteback-stop");
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
            while (true) {
                try {
                    return status.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException running) {
                    poll();
                }
            }
        } catch (IOException e) {
            stop(status);
            throw new BridgeException("Cannot read the output of ByteBack's core: " + e, e);
        } catch (InterruptedException | IllegalStateException cancelledOrExiting) {
            stop(status);
            Thread.currentThread().interrupt();
            throw new BridgeException("ByteBack was cancelled.", cancelledOrExiting);
        } catch (ExecutionException e) {
            throw new BridgeException("ByteBack's core failed: " + e.getCause(), e.getCause());
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(onExit);
            } catch (IllegalStateException exiting) {
                // The hook is running.
            }
        }
    }

    private void stop(Future<Integer> status) {
        cancel();
        while (!status.isDone()) {
            try {
                status.get();
            } catch (InterruptedException | ExecutionException ignored) {
                // Only the end of the run matters now.
            }
        }
    }
}
