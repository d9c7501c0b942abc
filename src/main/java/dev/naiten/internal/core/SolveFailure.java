package dev.naiten.internal.core;

/** Ends a solve for a cause outside the mathematics, such as memory or a device. The message is for the user. */
public class SolveFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolveFailure(String message) {
        super(message);
    }

    public SolveFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
