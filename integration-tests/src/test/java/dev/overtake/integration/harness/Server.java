package dev.overtake.integration.harness;

import dev.overtake.integration.wire.Client;

/** A running server, on loopback. */
public sealed interface Server permits OvertakeServer, PostgresServer {
    int port();

    /** Waits until the statement that {@code client} has sent is either answered or blocked. */
    void awaitStandstill(Client client);

    /** What the server has logged about faults of its own. Bad input from a client is none of them. */
    String complaints();

    default Client connect() {
        return Client.connect(port(), "postgres", "");
    }
}
