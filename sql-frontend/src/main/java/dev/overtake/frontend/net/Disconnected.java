package dev.overtake.frontend.net;

/** The client has gone. */
public final class Disconnected extends RuntimeException {
    Disconnected() {
        super("the client has gone", null, false, false);
    }
}
