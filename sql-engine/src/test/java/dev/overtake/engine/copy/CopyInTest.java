package dev.overtake.engine.copy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.operator.Client;
import dev.overtake.engine.operator.Plans;
import dev.overtake.engine.operator.Program;
import dev.overtake.engine.plan.CopyOptions;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.row.KeyColumn;
import dev.overtake.store.Snapshot;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

final class CopyInTest {
    private static final CopyOptions.Option CSV = option("format", "csv");

    @Test
    void textFormat() {
        assertLoads(
                "1\t\\N\té\\t\\101\\x42\\\\N\n2\t0\ta\\\nb\\\t\n3\t0\t", List.of("1||é\tAB\\N", "2|0|a\nb\t", "3|0|"));
        assertLoads("1\t1\ta\r\n2\t2\tb\r\n\\.\r\nignored", List.of("1|1|a", "2|2|b"));
        assertLoads(
                "1;-;" + "x".repeat(200_000) + "\n",
                List.of("1||" + "x".repeat(200_000)),
                option("delimiter", ";"),
                option("null", "-"));
    }

    @Test
    void csvFormat() {
        assertLoads(
                "a,b,c\n1,,\"x,\"\"y\"\"\nz\"\n2,\"2\",a\"b,\"c\n\\.\n",
                List.of("1||x,\"y\"\nz", "2|2|ab,c"),
                CSV,
                option("header", "match"));
        assertLoads(
                "1,\"\",\"a\\\"\\\\\\b\"\n",
                List.of("1||a\"\\\\b"),
                CSV,
                option("escape", "\\"),
                option("force_null", "b"));
    }

    @Test
    void errorsSayWhereTheyAre() {
        assertFails(
                "1\t1\ta\nfive\t5\tb\n",
                "invalid input syntax for type integer: \"five\"",
                "line 2, column a: \"five\"");
        assertFails("1\t1\n", "missing data for column \"c\"", "line 1: \"1\t1\"");
        assertFails("1\t1\ta\tb\n", "extra data after last expected column", "line 1: \"1\t1\ta\tb\"");
        assertFails("1\t1\ta\n2\t2\tb\r\n", "literal carriage return found in data", "line 2");
        assertFails("1\t1\ta\n\\.x\n", "end-of-copy marker corrupt", "line 2");
        assertFails("1\t1\t\\xff\n", "invalid byte sequence for encoding \"UTF8\": 0xff", "line 1: \"1\t1\t\\xff\"");
        assertFails("1\t1\ta\n1\t1\ta\n", "duplicate key value violates unique constraint \"t_key\"", "line 2");
        assertFails("1,1,\"a", "unterminated CSV quoted field", "line 1: \"1,1,\"a\"", CSV);
        assertFails(
                "1,1,a\n2,2,\"a\nb\"\n3,\"\",c\n",
                "invalid input syntax for type integer: \"\"",
                "line 4, column b: \"\"",
                CSV);
    }

    @Test
    void optionsAreChecked() {
        assertThatThrownBy(() -> CopyOptions.of(List.of(option("quote", "'"))))
                .hasMessage("COPY quote available only in CSV mode");
        assertThatThrownBy(() -> CopyOptions.of(List.of(option("format", "binary"))))
                .hasFieldOrPropertyWithValue("state", SqlState.FEATURE_NOT_SUPPORTED);
    }

    private static void assertLoads(String data, List<String> rows, CopyOptions.Option... options) {
        for (int pieceBytes : new int[] {1, 3, Integer.MAX_VALUE}) {
            assertThat(load(data, pieceBytes, options)).isEqualTo(rows);
        }
    }

    private static void assertFails(String data, String message, String place, CopyOptions.Option... options) {
        assertThatThrownBy(() -> load(data, 2, options))
                .hasMessage(message)
                .hasFieldOrPropertyWithValue("context", "COPY t, " + place);
    }

    private static List<String> load(String data, int pieceBytes, CopyOptions.Option... options) {
        var client = new Client();
        var plans = new Plans();
        TableDefinition table = client.createTable(KeyColumn.ascending(0));
        List<TableAccess.Column> columns = plans.access(table).columns();
        var source = new PlanNode.CopySource(table, columns, CopyOptions.of(List.of(options)));
        PlanNode insert = plans.insert(
                table, source, columns.stream().map(TableAccess.Column::slot).toList());
        var copy = new CopyIn(Program.compile(plans.plan(Plan.Command.COPY, insert), client.coroutine()));
        var bytes = new ByteArrayInputStream(data.getBytes(StandardCharsets.UTF_8));
        try (Snapshot snapshot = client.transaction().snapshot()) {
            long count = copy.run(
                    client, snapshot, (into, offset, length) -> bytes.read(into, offset, Math.min(length, pieceBytes)));
            List<String> rows = client.run(plans.selectAll(table));
            assertThat(rows).hasSize((int) count);
            assertThat(bytes.available()).isZero();
            return rows;
        }
    }

    private static CopyOptions.Option option(String name, String value) {
        return new CopyOptions.Option(name, List.of(value), SqlException.NO_POSITION);
    }
}
