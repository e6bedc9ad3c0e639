package dev.overtake.server;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.copy.ByteSource;
import dev.overtake.engine.error.Notice;
import dev.overtake.engine.error.SqlException;
import dev.overtake.frontend.session.Backend;
import dev.overtake.frontend.session.Client;
import dev.overtake.frontend.session.Portal;
import dev.overtake.frontend.session.PreparedStatement;
import dev.overtake.frontend.session.Session;
import dev.overtake.frontend.settings.SettingValues;
import dev.overtake.frontend.settings.Settings;
import dev.overtake.store.Store;
import java.util.BitSet;
import java.util.List;

/**
 * Runs a few statements on a scratch store while the real one recovers. Loading the classes of a first statement takes
 * most of a second, for which it would otherwise hold up a whole worker.
 */
final class WarmUp implements Client {
    private static final List<String> SCRIPT = List.of(
            "CREATE TABLE t (id int PRIMARY KEY, amount numeric(9, 2), note text)",
            "INSERT INTO t VALUES (1, 2.5, 'a')",
            "UPDATE t SET amount = amount + 1 WHERE id = 1",
            "SELECT a.note, count(*) FROM t a JOIN t b ON a.note = b.note GROUP BY 1 ORDER BY 2");

    private WarmUp() {}

    static void run() {
        try (Store store = Store.inMemory();
                Session session = new Backend(store, SettingValues.INITIAL)
                        .open(
                                Settings.SUPERUSER,
                                "postgres",
                                SettingValues.INITIAL,
                                new WarmUp(),
                                Coroutine.onCurrentThread())) {
            for (String sql : SCRIPT) {
                session.beginStatement();
                PreparedStatement statement = session.prepare(sql, List.of());
                Portal portal = Portal.open(session, "", statement, statement.newArguments(), new BitSet());
                portal.start();
                portal.fetch(Long.MAX_VALUE, _ -> {});
                session.sync();
            }
        }
    }

    @Override
    public void notice(Notice notice) {}

    @Override
    public void cancel(SqlException reason) {}

    @Override
    public ByteSource copyIn(int columnCount) {
        return (_, _, _) -> -1;
    }
}
