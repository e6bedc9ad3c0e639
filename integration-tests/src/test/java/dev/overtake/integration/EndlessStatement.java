package dev.overtake.integration;

import dev.overtake.integration.harness.Await;
import dev.overtake.integration.wire.Client;
import dev.overtake.integration.wire.Packet;

/** A statement that computes until it is stopped. */
record EndlessStatement(Client client, Progress progress) {
    static final String ROWS = "generate_series(1, 1000000000000000)";

    /** Returns once {@code observer} has seen it at work. */
    static EndlessStatement start(Client client, Client observer) {
        Progress progress = Progress.create(observer, "progress_" + client.key().processId());
        client.send(Packet.query("SELECT count(" + progress.step() + ") FROM " + ROWS));
        EndlessStatement statement = new EndlessStatement(client, progress);
        statement.awaitProgress();
        return statement;
    }

    void awaitProgress() {
        Await.until("the statement moves", progress::isMoving);
    }
}
