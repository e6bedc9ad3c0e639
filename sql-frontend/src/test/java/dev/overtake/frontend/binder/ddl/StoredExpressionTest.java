package dev.overtake.frontend.binder.ddl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.engine.catalog.CheckDefinition;
import dev.overtake.engine.catalog.Cluster;
import dev.overtake.store.Store;
import java.time.ZoneId;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StoredExpressionTest {
    private final Store store = Store.inMemory();
    private final Client client = new Client(store, Cluster.open(store), "postgres");

    @AfterEach
    void close() {
        client.close();
        store.close();
    }

    @Test
    void literalsKeepTheMeaningTheyHadWhenDefined() {
        client.timeZone = ZoneId.of("Asia/Tokyo");
        client.run("""
                CREATE TABLE t (a timestamptz DEFAULT '2024-05-06 07:00', b date DEFAULT date 'tomorrow' + 1,
                                c timestamp DEFAULT 'now'::text::timestamp, d text DEFAULT 'now')""");
        assertThat(client.table("t").columns())
                .map(column -> column.defaultValue().sql())
                .containsExactly(
                        "'2024-05-06 07:00:00+09'", "date '2000-01-02' + 1", "'now'::text::timestamp", "'now'");
    }

    @Test
    void checksFollowTheirColumnsAndTablesThroughRenames() {
        client.run("""
                CREATE TABLE t (length text, b int, CHECK (length(LENGTH) > t.b AND t . "length" <> 'length'));
                ALTER TABLE t RENAME TO u;
                ALTER TABLE u RENAME length TO "select\"\"\"""");
        assertThat(client.table("u").checks())
                .map(CheckDefinition::sql)
                .containsExactly("length(\"select\"\"\") > \"b\" AND \"select\"\"\" <> 'length'");
    }

    @Test
    void whatCannotBeRewrittenIsRefused() {
        assertThatThrownBy(() -> client.run("CREATE TABLE t (a date, b text, CHECK (a > 'today' OR b = 'today'))"))
                .hasMessageEndingWith("is not supported");
        assertThatThrownBy(() -> client.run("CREATE TABLE u (a date DEFAULT E'to\\x64ay')"))
                .hasMessageEndingWith("is not supported");
    }
}
