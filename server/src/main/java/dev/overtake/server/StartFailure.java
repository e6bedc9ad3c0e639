package dev.overtake.server;

/** The server cannot start, for a reason that one line tells the operator. */
final class StartFailure extends Exception {
    StartFailure(String message) {
        super(message);
    }

    StartFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
