package dev.overtake.frontend.session;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.catalog.Cluster;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.frontend.settings.SettingValues;
import dev.overtake.frontend.settings.Settings;
import dev.overtake.store.Store;
import java.security.SecureRandom;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/** What all sessions of a server share. Any thread may call it. */
public final class Backend {
    final Store store;
    final PlanCache plans = new PlanCache();
    private final Cluster cluster;
    private final SettingValues defaults;
    private final Semaphore vacancies;
    private final Map<Integer, Session> sessions = new ConcurrentHashMap<>();
    private final AtomicInteger lastPid = new AtomicInteger();
    private final SecureRandom secrets = new SecureRandom();

    /** Loads the catalog of a store that nobody uses yet. */
    public Backend(Store store, SettingValues defaults) {
        this.store = store;
        this.cluster = Cluster.open(store);
        this.defaults = defaults;
        this.vacancies = new Semaphore(defaults.get(Settings.MAX_CONNECTIONS));
    }

    /** The settings of a session whose client asks for none. */
    public SettingValues defaults() {
        return defaults;
    }

    /** Opens a session for {@code coroutine}, which alone may use it, and must close it. */
    public Session open(String user, String database, SettingValues settings, Client client, Coroutine coroutine) {
        if (!user.equals(Settings.SUPERUSER)) {
            throw new SqlException(SqlState.INVALID_AUTHORIZATION_SPECIFICATION, "role \"" + user + "\" does not exist")
                    .hint("Connect as " + Settings.SUPERUSER + ".");
        }
        if (!vacancies.tryAcquire()) {
            throw new SqlException(SqlState.TOO_MANY_CONNECTIONS, "sorry, too many clients already");
        }
        try {
            var identity = new Session.Identity(newPid(), secrets.nextInt(), user);
            var session = new Session(this, identity, cluster.connect(database), settings, client, coroutine);
            sessions.put(identity.pid(), session);
            return session;
        } catch (RuntimeException e) {
            vacancies.release();
            throw e;
        }
    }

    private int newPid() {
        int pid;
        do {
            pid = lastPid.updateAndGet(last -> last % Integer.MAX_VALUE + 1);
        } while (sessions.containsKey(pid));
        return pid;
    }

    void forget(Session session) {
        sessions.remove(session.backendPid());
        vacancies.release();
    }

    /** Cancels a session's statement, if it has one and the secret is right. */
    public void cancel(int pid, int secret) {
        Session session = sessions.get(pid);
        if (session != null && session.identity().secret() == secret) {
            session.client.cancel(new SqlException(SqlState.QUERY_CANCELED, "canceling statement due to user request"));
        }
    }
}
