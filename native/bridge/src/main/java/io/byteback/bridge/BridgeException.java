package io.byteback.bridge;

/** The core could not be run, or could not do its job. The message gives the cause and the remedy. */
public final class BridgeException extends Exception {

    private static final long serialVersionUID = 1L;

    public BridgeException(String message) {
        super(message);
    }

    public BridgeException(String message, Throwable cause) {
        super(message, cause);
    }
}
