package dev.overtake.frontend.binder.ddl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.engine.catalog.Cluster;
import dev.overtake.engine.catalog.Database;
import dev.overtake.engine.catalog.IndexDefinition;
import dev.overtake.engine.catalog.Relation;
import dev.overtake.engine.catalog.SequenceDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.library.SequenceFunctions;
import dev.overtake.engine.type.Text;
import dev.overtake.ilock.LockFailure;
import dev.overtake.store.Savepoint;
import dev.overtake.store.Store;
import dev.overtake.store.UniqueViolation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveredCatalogTest {
    @TempDir
    Path folder;

    @Test
    void definitionsComeBackAsTheyWere() throws IOException {
        List<Object> before = new ArrayList<>();
        serve("postgres", client -> {
            client.run("""
                    CREATE TABLE t (id serial PRIMARY KEY, gone text UNIQUE, "naïve" varchar(9) NOT NULL DEFAULT 'x',
                                    price numeric(8, 2) CHECK (price > 0), UNIQUE (price, id));
                    CREATE UNIQUE INDEX ON t ("naïve" DESC NULLS LAST, id NULLS FIRST);
                    CREATE INDEX ON t (price);
                    CREATE SEQUENCE down AS smallint INCREMENT -3 MINVALUE -90 START -5 CYCLE;
                    ALTER TABLE t DROP gone""").commit();
            before.addAll(describe(client));
            client.run("DROP TABLE t; CREATE TABLE uncommitted (a int)");
        });
        serve("postgres", client -> {
            assertThat(describe(client)).isEqualTo(before);
            int newest = client.catalog().relations().stream()
                    .mapToInt(Relation::oid)
                    .max()
                    .orElseThrow();
            assertThat(client.run("CREATE TABLE u (a int)").table("u").oid()).isGreaterThan(newest);
        });
    }

    @Test
    void rowsIndexesAndSequencesComeBack() throws IOException {
        serve("postgres", client -> {
            client.run("CREATE TABLE t (a int PRIMARY KEY, b text)")
                    .insert("t", "9", "truncated")
                    .commit();
            client.run("TRUNCATE t").insert("t", "2", "two").insert("t", "1", "one");
            client.run("ALTER TABLE t ADD n serial, ADD c text DEFAULT 'old', ALTER c SET DEFAULT 'new', DROP b")
                    .commit();
        });
        serve("postgres", client -> {
            assertThat(client.rows("t")).containsExactly("1|2|old", "2|1|old");
            assertThat(SequenceFunctions.nextval(client, Text.of("t_n_seq"))).isGreaterThan(2);
            assertThatThrownBy(() -> client.insert("t", "1")).isInstanceOf(UniqueViolation.class);
        });
    }

    @Test
    void databasesKeepTheirOwnRelations() throws IOException {
        serve(
                "postgres",
                client -> client.run("CREATE TABLE t (a int PRIMARY KEY); CREATE DATABASE shop")
                        .commit());
        serve(
                "shop",
                client -> client.run("CREATE TABLE t (id serial); DROP DATABASE postgres")
                        .commit());
        serve("shop", client -> {
            assertThat(client.relations()).containsExactly("t", "t_id_seq");
            assertThat(client.catalog().cluster().databases())
                    .map(Database::name)
                    .containsExactly("shop");
        });
    }

    @Test
    void theCatalogInMemoryIsTheOneOnDiskAfterARace() throws IOException {
        List<String> before;
        try (Store store = Store.open(folder)) {
            Cluster cluster = Cluster.open(store);
            IntStream.range(0, 4)
                    .mapToObj(seed -> CompletableFuture.runAsync(
                            () -> {
                                try (var client = new Client(store, cluster, "postgres")) {
                                    defineAtRandom(client, new Random(seed));
                                }
                            },
                            Thread::startVirtualThread))
                    .toList()
                    .forEach(CompletableFuture::join);
            try (var client = new Client(store, cluster, "postgres")) {
                before = describe(client);
            }
        }
        serve("postgres", client -> assertThat(describe(client)).isEqualTo(before));
    }

    /** Over so few names that most statements meet another session's. */
    private static void defineAtRandom(Client client, Random random) {
        List<String> statements = List.of(
                "CREATE TABLE t# (id serial PRIMARY KEY, c# int)",
                "CREATE TABLE IF NOT EXISTS t# (c# bigint DEFAULT nextval('t#_id_seq'))",
                "DROP TABLE t# CASCADE",
                "TRUNCATE t# RESTART IDENTITY",
                "CREATE INDEX ON t# (c#)",
                "DROP INDEX t#_c#_idx",
                "DROP SEQUENCE t#_id_seq CASCADE",
                "ALTER TABLE t# RENAME TO t#",
                "ALTER TABLE t# ADD c# serial UNIQUE",
                "ALTER TABLE t# DROP c#");
        var placeholder = Pattern.compile("#");
        for (int step = 0; step < 1000; step++) {
            String template = statements.get(random.nextInt(statements.size()));
            Savepoint savepoint = client.transaction().savepoint();
            try {
                client.run(placeholder.matcher(template).replaceAll(_ -> String.valueOf(random.nextInt(3))));
            } catch (SqlException | LockFailure refused) {
                client.transaction().rollbackTo(savepoint);
            }
            switch (random.nextInt(5)) {
                case 0 -> client.rollback();
                case 1, 2 -> client.commit();
                default -> {}
            }
        }
    }

    private void serve(String database, Consumer<Client> work) throws IOException {
        try (Store store = Store.open(folder);
                var client = new Client(store, Cluster.open(store), database)) {
            work.accept(client);
        }
    }

    private static List<String> describe(Client client) {
        return client.catalog().relations().stream()
                .sorted(Comparator.comparingInt(Relation::oid))
                .map(relation -> relation.oid() + " " + relation.qualifiedName()
                        + switch (relation) {
                            case TableDefinition t ->
                                List.of(t.columns(), t.checks(), t.indexes().size());
                            case IndexDefinition i -> List.of(i.tableOid(), i.kind(), i.columns());
                            case SequenceDefinition s -> List.of(s.type(), s.start(), s.range(), "" + s.owner());
                        })
                .toList();
    }
}
