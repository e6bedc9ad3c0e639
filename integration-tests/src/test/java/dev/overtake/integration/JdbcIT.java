package dev.overtake.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.overtake.integration.harness.Await;
import dev.overtake.integration.harness.Database;
import dev.overtake.integration.harness.SharedServer;
import dev.overtake.integration.wire.Client;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.postgresql.PGConnection;
import org.postgresql.PGStatement;
import org.postgresql.copy.CopyManager;

/** pgjdbc under HikariCP. */
class JdbcIT {
    private final Database database = SharedServer.OVERTAKE.newDatabase();
    private final Client observer = database.connect();
    private HikariDataSource pool;
    private Connection connection;

    @BeforeEach
    void connect() throws SQLException {
        observer.run("CREATE TABLE note (id serial PRIMARY KEY, body text)");
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(database.jdbcUrl());
        config.setMaximumPoolSize(1);
        pool = new HikariDataSource(config);
        connection = pool.getConnection();
    }

    @AfterEach
    void disconnect() throws SQLException {
        connection.close();
        pool.close();
        database.close();
    }

    @Test
    void aBatchReturnsItsCountsAndKeys() throws SQLException {
        try (PreparedStatement insert =
                connection.prepareStatement("INSERT INTO note (body) VALUES (?)", new String[] {"id"})) {
            for (int i = 1; i <= 2000; i++) {
                insert.setString(1, "note " + i);
                insert.addBatch();
            }
            assertThat(insert.executeBatch()).hasSize(2000).containsOnly(1);
            assertThat(integers(insert.getGeneratedKeys()))
                    .isEqualTo(IntStream.rangeClosed(1, 2000).boxed().toList());
        }
        assertThat(observer.row("SELECT count(*) FROM note WHERE body = 'note ' || id"))
                .isEqualTo("2000");
    }

    @Test
    void aBatchThatFailsLeavesNothing() throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO note (id) VALUES (?)")) {
            for (int id : new int[] {1, 2, 1, 3}) {
                insert.setInt(1, id);
                insert.addBatch();
            }
            assertFails("23505", insert::executeBatch);
        }
        assertThat(observer.rows("SELECT id FROM note")).isEmpty();
    }

    @Test
    void aFetchSizeReadsTheStartOfAnEndlessResult() throws SQLException {
        connection.setAutoCommit(false);
        try (Statement query = connection.createStatement();
                Statement other = connection.createStatement()) {
            query.setFetchSize(10);
            ResultSet rows = query.executeQuery("SELECT * FROM " + EndlessStatement.ROWS);
            for (int expected = 1; expected <= 35; expected++) {
                assertThat(rows.next()).isTrue();
                assertThat(rows.getLong(1)).isEqualTo(expected);
                other.executeUpdate("INSERT INTO note DEFAULT VALUES");
            }
        }
        connection.commit();
        assertThat(observer.row("SELECT count(*) FROM note")).isEqualTo("35");
    }

    @Test
    void cancelStopsAStatementAndKeepsTheConnection() throws SQLException {
        Progress progress = Progress.create(observer, "progress");
        try (Statement statement = connection.createStatement()) {
            var failure = CompletableFuture.runAsync(() -> assertFails(
                    "57014",
                    () -> statement.execute("SELECT count(" + progress.step() + ") FROM " + EndlessStatement.ROWS)));
            Await.until("the statement runs", progress::isMoving);
            statement.cancel();
            failure.join();
            assertThat(integers(statement.executeQuery("SELECT 1"))).containsExactly(1);
        }
    }

    @Test
    void aQueryTimeoutEndsAWaitForALock() throws SQLException {
        observer.run("BEGIN; LOCK TABLE note");
        try (Statement statement = connection.createStatement()) {
            statement.setQueryTimeout(1);
            assertFails("57014", () -> statement.execute("SELECT * FROM note"));
        }
    }

    static Stream<Object> values() {
        return Stream.of(
                true,
                Short.MIN_VALUE,
                Integer.MIN_VALUE,
                Long.MAX_VALUE,
                0.1f,
                -1e-300,
                new BigDecimal("-12345678901234567890.00012300"),
                "naïve 😀",
                new byte[] {0, -1, '\\'},
                UUID.fromString("00112233-4455-6677-8899-aabbccddeeff"),
                LocalDate.parse("1999-12-31"),
                LocalTime.parse("23:59:59.999999"),
                LocalDateTime.parse("1969-07-20T20:17:40.000001"),
                OffsetDateTime.parse("2038-01-19T03:14:08Z"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void aValueComesBackTheSameInTextAndInBinary(Object value) throws SQLException {
        try (PreparedStatement echo = connection.prepareStatement("SELECT ?")) {
            // The driver asks for binary results once a statement is prepared on the server.
            echo.unwrap(PGStatement.class).setPrepareThreshold(2);
            for (int run = 0; run < 4; run++) {
                echo.setObject(1, value);
                ResultSet rows = echo.executeQuery();
                assertThat(rows.next()).isTrue();
                assertThat(rows.getObject(1, value.getClass())).isEqualTo(value);
            }
        }
    }

    @Test
    void aPreparedStatementSurvivesAChangeOfItsTable() throws SQLException {
        observer.run("INSERT INTO note VALUES (1, 'a')");
        try (PreparedStatement query = connection.prepareStatement("SELECT * FROM note")) {
            query.unwrap(PGStatement.class).setPrepareThreshold(1);
            assertThat(query.executeQuery().getMetaData().getColumnCount()).isEqualTo(2);
            observer.run("ALTER TABLE note ADD COLUMN author text");
            assertThat(query.executeQuery().getMetaData().getColumnCount()).isEqualTo(3);
        }
    }

    @Test
    void savepointsAndIsolationLevelsWorkThroughTheDriver() throws SQLException {
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        assertThat(connection.getTransactionIsolation()).isEqualTo(Connection.TRANSACTION_REPEATABLE_READ);
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("INSERT INTO note VALUES (1)");
            var savepoint = connection.setSavepoint();
            assertFails("23505", () -> statement.execute("INSERT INTO note VALUES (2), (1)"));
            connection.rollback(savepoint);
        }
        connection.commit();
        assertThat(observer.rows("SELECT id FROM note")).containsExactly("1");
    }

    @Test
    void copyLoadsAllRowsOrNone() throws SQLException, IOException {
        CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
        String rows = IntStream.range(0, 20_000).mapToObj(id -> id + "\té\n").collect(Collectors.joining());
        assertThatExceptionOfType(SQLException.class)
                .isThrownBy(() -> copy.copyIn("COPY note FROM STDIN", new StringReader(rows + "x\ty\n" + rows)))
                .withMessageContaining("COPY note, line 20001, column id");
        assertThat(copy.copyIn("COPY note FROM STDIN", new StringReader(rows), 1001))
                .isEqualTo(20_000);
        assertThat(observer.row("SELECT count(*), min(body), max(body) FROM note"))
                .isEqualTo("20000 | é | é");
    }

    private static List<Integer> integers(ResultSet rows) throws SQLException {
        List<Integer> values = new ArrayList<>();
        while (rows.next()) {
            values.add(rows.getInt(1));
        }
        return values;
    }

    private static void assertFails(String state, ThrowingCallable call) {
        assertThatExceptionOfType(SQLException.class)
                .isThrownBy(call)
                .extracting(SQLException::getSQLState)
                .isEqualTo(state);
    }
}
