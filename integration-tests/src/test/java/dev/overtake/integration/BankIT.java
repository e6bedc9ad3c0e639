package dev.overtake.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.overtake.integration.harness.Await;
import dev.overtake.integration.harness.Database;
import dev.overtake.integration.harness.SharedServer;
import dev.overtake.integration.wire.Client;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Transfers from many connections at both levels, with waits and deadlocks across workers, while an auditor adds up. */
class BankIT {
    private static final int TELLERS = 200;
    private static final int TRANSFERS_EACH = 10;
    private static final int ACCOUNTS = 400;
    private static final String OPENING_TOTAL = String.valueOf(ACCOUNTS * 1000);

    @AutoClose
    private final Database database = SharedServer.OVERTAKE.newDatabase();

    @Test
    void theTotalHolds() {
        Client auditor = database.connect();
        auditor.run("""
                CREATE TABLE account (id int PRIMARY KEY, balance int NOT NULL);
                CREATE TABLE entry (account int, amount int);
                INSERT INTO account SELECT id, 1000 FROM generate_series(1, %d) id""".formatted(ACCOUNTS));
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(database.jdbcUrl());
        config.setMaximumPoolSize(TELLERS);
        config.setAutoCommit(false);

        CyclicBarrier allConnected = new CyclicBarrier(TELLERS);
        try (HikariDataSource pool = new HikariDataSource(config);
                ExecutorService threads = Executors.newCachedThreadPool()) {
            List<Future<?>> tellers = new ArrayList<>();
            SplittableRandom seeds = new SplittableRandom(1);
            for (int i = 0; i < TELLERS; i++) {
                SplittableRandom random = seeds.split();
                tellers.add(threads.submit(() -> work(pool, allConnected, random)));
            }
            Await.until("every teller is done", () -> {
                assertThat(auditor.row("SELECT sum(balance) FROM account")).isEqualTo(OPENING_TOTAL);
                return tellers.stream().allMatch(Future::isDone);
            });
            assertThat(tellers).allSatisfy(Future::get);
        }

        assertThat(auditor.row("SELECT count(*) FROM entry")).isEqualTo(String.valueOf(2 * TELLERS * TRANSFERS_EACH));
        assertThat(auditor.rows("""
                SELECT id FROM account LEFT JOIN entry ON entry.account = id
                GROUP BY id, balance HAVING balance <> 1000 + coalesce(sum(amount), 0)""")).isEmpty();
    }

    private static Void work(HikariDataSource pool, CyclicBarrier allConnected, SplittableRandom random)
            throws Exception {
        try (Connection connection = pool.getConnection()) {
            connection.setTransactionIsolation(
                    random.nextBoolean()
                            ? Connection.TRANSACTION_READ_COMMITTED
                            : Connection.TRANSACTION_REPEATABLE_READ);
            allConnected.await(1, TimeUnit.MINUTES);
            for (int done = 0; done < TRANSFERS_EACH; ) {
                int amount = random.nextInt(1, 100);
                try {
                    book(connection, random.nextInt(ACCOUNTS) + 1, -amount);
                    book(connection, random.nextInt(ACCOUNTS) + 1, amount);
                    connection.commit();
                    done++;
                } catch (SQLException e) {
                    connection.rollback();
                    assertThat(e.getSQLState()).as(e.getMessage()).isIn("40001", "40P01");
                }
            }
        }
        return null;
    }

    private static void book(Connection connection, int account, int amount) throws SQLException {
        for (String sql : List.of(
                "UPDATE account SET balance = balance + ? WHERE id = ?",
                "INSERT INTO entry (amount, account) VALUES (?, ?)")) {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                statement.setInt(1, amount);
                statement.setInt(2, account);
                assertThat(statement.executeUpdate()).isEqualTo(1);
            }
        }
    }
}
