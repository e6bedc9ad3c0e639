package dev.overtake.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.harness.OvertakeServer;
import dev.overtake.integration.wire.Client;
import java.util.List;
import org.junit.jupiter.api.Test;

class FullHeapIT {
    @Test
    void anEndlessInsertFailsAndTheServerGoesOn() {
        try (OvertakeServer server = new OvertakeServer(List.of("-Xmx256m"), "--memory");
                Client client = Client.connect(server.port(), "postgres", "")) {
            client.run("CREATE TABLE t (n bigint PRIMARY KEY)");
            assertThat(client.attempt("INSERT INTO t SELECT * FROM " + EndlessStatement.ROWS)
                            .errorState())
                    .isEqualTo("53200");
            client.run("INSERT INTO t SELECT * FROM generate_series(1, 100000)");
            assertThat(client.row("SELECT count(*) FROM t")).isEqualTo("100000");
        }
    }
}
