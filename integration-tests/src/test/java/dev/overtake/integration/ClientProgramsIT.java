package dev.overtake.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.integration.harness.Database;
import dev.overtake.integration.harness.Program;
import dev.overtake.integration.harness.SharedServer;
import dev.overtake.integration.wire.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PostgreSQL's own client programs. */
class ClientProgramsIT {
    @AutoClose
    private final Database database = SharedServer.OVERTAKE.newDatabase();

    @TempDir
    private Path folder;

    @Test
    void psqlRunsAScript() throws IOException {
        Program.Exit exit = psql("""
                CREATE TABLE city (name text, people int);
                INSERT INTO city VALUES ('Århus', 290000) \\; INSERT INTO city VALUES ('Ely', 20000);
                SELECT max(people) AS most FROM city \\gset
                SELECT name, people * 100 / :most AS share FROM city ORDER BY people;
                """);
        assertThat(exit.succeeded().output().lines().map(String::stripTrailing))
                .containsExactly(
                        "CREATE TABLE",
                        "INSERT 0 1",
                        "INSERT 0 1",
                        " name  | share",
                        "-------+-------",
                        " Ely   |     6",
                        " Århus |   100",
                        "(2 rows)",
                        "");
    }

    @Test
    void psqlCopiesFromAFileAndFromItsScript() throws IOException {
        Path csv = Files.writeString(folder.resolve("notes.csv"), "id,body\n1,\"a, \"\"b\"\"\nc\"\n2,\n3,\"\"\n");
        Program.Exit exit = psql("""
                CREATE TABLE note (id int, body text);
                \\copy note FROM '%s' WITH (FORMAT csv, HEADER)
                COPY note (body, id) FROM STDIN;
                tab\\there\t4
                \\.
                """.formatted(csv));
        assertThat(exit.succeeded().output()).contains("COPY 3", "COPY 1");
        assertThat(database.connect().rows("SELECT * FROM note ORDER BY id"))
                .containsExactly("1 | a, \"b\"\nc", "2 | NULL", "3 | ", "4 | tab\there");
    }

    @Test
    void psqlPointsAtAnError() throws IOException {
        Program.Exit exit = psql("SELECT '😀',\n  '😀', nonesuch;");
        assertThat(exit.status()).isEqualTo(3);
        assertThat(exit.errors()).endsWith("""
                ERROR:  column "nonesuch" does not exist
                LINE 2:   '😀', nonesuch;
                                ^
                """);
    }

    @Test
    void pgbenchKeepsItsBooksInEveryProtocol() {
        pgbench("--initialize");
        Client auditor = database.connect();
        assertThat(auditor.row("SELECT count(*) FROM pgbench_accounts")).isEqualTo("100000");
        for (String protocol : List.of("simple", "extended", "prepared")) {
            assertThat(pgbench("--no-vacuum", "--client=10", "--transactions=100", "--protocol=" + protocol))
                    .contains("actually processed: 1000/1000");
        }
        assertThat(auditor.row("SELECT count(*) FROM pgbench_history")).isEqualTo("3000");
        assertThat(List.of(
                        auditor.row("SELECT sum(abalance) FROM pgbench_accounts"),
                        auditor.row("SELECT sum(tbalance) FROM pgbench_tellers"),
                        auditor.row("SELECT sum(bbalance) FROM pgbench_branches")))
                .containsOnly(auditor.row("SELECT sum(delta) FROM pgbench_history"));
        assertThat(pgbench("--transactions=10")).as("after VACUUM").contains("actually processed: 10/10");
    }

    private Program.Exit psql(String script) throws IOException {
        Path file = Files.writeString(folder.resolve("script.sql"), script);
        return Program.postgresClient("psql", "--no-psqlrc", "--set=ON_ERROR_STOP=1", "--file=" + file, database.uri());
    }

    private String pgbench(String... options) {
        String[] arguments =
                Stream.concat(Stream.of(options), Stream.of(database.uri())).toArray(String[]::new);
        return Program.postgresClient("pgbench", arguments).succeeded().output();
    }
}
