package dev.overtake.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.harness.OvertakeServer;
import dev.overtake.integration.wire.Client;
import dev.overtake.integration.wire.Packet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The other tests use the best transport that the machine has. These are the ones to fall back on. */
class TransportIT {
    @ParameterizedTest
    @ValueSource(strings = {"", "epoll", "nio"})
    void aFloodInBothDirectionsArrivesWholeAndTheServerStopsCleanly(String transport) {
        List<String> choice = transport.isEmpty() ? List.of() : List.of("-Dovertake.transport=" + transport);
        try (OvertakeServer server = new OvertakeServer(choice, "--memory");
                Client client = Client.connect(server.port(), "postgres", "")) {
            String padding = "x".repeat(100_000);
            var sender = CompletableFuture.runAsync(() -> {
                client.send(Packet.query("SELECT pg_sleep(0.1)")); // Lets the requests back up.
                for (int n = 0; n < 300; n++) {
                    client.send(Packet.query("SELECT '" + n + padding + "'"));
                }
            });
            assertThat(client.awaitAnswer().tag()).isEqualTo("SELECT 1");
            for (int n = 0; n < 300; n++) {
                assertThat(client.awaitAnswer().rows()).containsExactly(n + padding);
            }
            sender.join();
            assertThat(server.terminate().succeeded().errors()).isEmpty();
            assertThat(client.awaitAnswer().errorState()).isEqualTo("57P01");
        }
    }
}
