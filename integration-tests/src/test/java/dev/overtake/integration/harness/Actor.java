package dev.overtake.integration.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.wire.Answer;
import dev.overtake.integration.wire.Client;
import dev.overtake.integration.wire.Packet;
import java.util.List;

/** A session in a story of concurrent ones. One thread plays them all. */
public final class Actor {
    private final Server server;
    private final Client client;

    Actor(Server server, Client client) {
        this.server = server;
        this.client = client;
    }

    /** Runs SQL that must succeed. */
    public Answer run(String sql) {
        return client.run(sql);
    }

    public List<String> rows(String sql) {
        return client.rows(sql);
    }

    public String row(String sql) {
        return client.row(sql);
    }

    /** Runs SQL that must fail, and returns the SQLSTATE. */
    public String failure(String sql) {
        return client.attempt(sql).errorState();
    }

    public Pending start(String sql) {
        client.send(Packet.query(sql));
        return new Pending(sql);
    }

    public Pending startAndExpectToBlock(String sql) {
        Pending pending = start(sql);
        pending.expectBlocked();
        return pending;
    }

    public void disconnect() {
        client.close();
    }

    /** A statement whose answer has not been read. */
    public final class Pending {
        private final String sql;

        private Pending(String sql) {
            this.sql = sql;
        }

        public boolean isBlocked() {
            server.awaitStandstill(client);
            return !client.hasAnswer();
        }

        public void expectBlocked() {
            assertThat(isBlocked()).as("blocked: %s", sql).isTrue();
        }

        public void cancel() {
            client.cancel();
        }

        public Answer await() {
            return client.awaitAnswer();
        }

        public String awaitTag() {
            return await().tag();
        }

        public List<String> awaitRows() {
            return await().rows();
        }

        public String awaitFailure() {
            return await().errorState();
        }
    }
}
