package dev.overtake.integration.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.wire.Client;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** An empty database for one test. Closing it closes its clients, and checks that the server logged no fault. */
public final class Database implements AutoCloseable {
    private static final AtomicInteger CREATED = new AtomicInteger();

    private final Server server;
    private final String name = "test_" + CREATED.incrementAndGet();
    private final List<Client> clients = new ArrayList<>();

    Database(Server server) {
        this.server = server;
        try (Client client = server.connect()) {
            client.run("CREATE DATABASE " + name);
        }
    }

    public int port() {
        return server.port();
    }

    /** For libpq's programs. */
    public String uri() {
        return "postgresql://postgres@127.0.0.1:%d/%s".formatted(port(), name);
    }

    public String jdbcUrl() {
        return "jdbc:postgresql://127.0.0.1:%d/%s?user=postgres".formatted(port(), name);
    }

    public Client connect() {
        return connect("");
    }

    /** {@code options} are as in PGOPTIONS. */
    public Client connect(String options) {
        Client client = Client.connect(port(), name, options);
        clients.add(client);
        return client;
    }

    public Actor actor() {
        return new Actor(server, connect());
    }

    @Override
    public void close() {
        clients.forEach(Client::close);
        try (Client client = server.connect()) {
            Await.until(
                    "the sessions of " + name + " have ended",
                    () -> client.attempt("DROP DATABASE " + name).errors().isEmpty());
        }
        assertThat(server.complaints()).as("the server's log").isEmpty();
    }
}
