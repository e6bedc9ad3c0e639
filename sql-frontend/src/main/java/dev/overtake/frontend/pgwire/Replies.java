package dev.overtake.frontend.pgwire;

import dev.overtake.coroutine.Priority;
import dev.overtake.engine.copy.ByteSource;
import dev.overtake.engine.error.Notice;
import dev.overtake.engine.error.SqlException;
import dev.overtake.frontend.net.ClientSocket;
import dev.overtake.frontend.session.Client;
import dev.overtake.frontend.session.Session;
import dev.overtake.frontend.settings.Setting;
import dev.overtake.frontend.settings.SettingValues;
import dev.overtake.frontend.settings.Settings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides when encoded messages leave. None does before the commits that it reveals are durable. */
final class Replies implements Client {
    /** A long result is sent in pieces of about this size. */
    private static final int PIECE_BYTES = 32 * 1024;

    final Outbound out = new Outbound();

    private final ClientSocket socket;
    private final Inbound in;
    private @Nullable Session session;
    private @Nullable SettingValues reported;

    /** How much the client had sent when the latest cancel came. */
    private volatile long cancelledBytes;

    Replies(ClientSocket socket, Inbound in) {
        this.socket = socket;
        this.in = in;
    }

    void greet(Session opened) {
        session = opened;
        out.backendKey(opened.identity().pid(), opened.identity().secret());
        ready();
    }

    /** Ends an exchange. */
    void ready() {
        Session open = Objects.requireNonNull(session);
        reportSettings(open.settings());
        out.readyForQuery(open.status());
        flush();
        out.shrink();
        open.applySettings();
    }

    private void reportSettings(SettingValues values) {
        if (values == reported) {
            return;
        }
        for (Setting<?> setting : Settings.all()) {
            if (setting.reported()
                    && (reported == null || !reported.get(setting).equals(values.get(setting)))) {
                out.parameterStatus(setting.name(), values.show(setting));
            }
        }
        reported = values;
    }

    void farewell(SqlException reason) {
        out.error("FATAL", reason, "");
        flush();
    }

    void flush() {
        if (out.size() == 0) {
            return;
        }
        if (session != null) {
            session.awaitDurable();
        }
        socket.send(out.take());
        if (Priority.isUrgent(socket.coroutine().priority())) {
            socket.coroutine().expediteOutput();
        }
    }

    /** Inside a statement: sends a full piece, and waits for a client that is behind. A cancel can end the wait. */
    void stream() {
        if (out.size() >= PIECE_BYTES) {
            flush();
            socket.awaitRoom(true);
        }
    }

    /** The same between two messages, so that a client that never reads cannot pile up replies. */
    void keepPace() {
        if (out.size() >= PIECE_BYTES) {
            flush();
        }
        socket.awaitRoom(false);
    }

    @Override
    public void cancel(SqlException reason) {
        cancelledBytes = socket.receivedBytes();
        socket.coroutine().interrupt(reason);
    }

    /** As an exchange begins: drops a cancel that came before its first message, but not the end of the connection. */
    void forgetEarlierCancel() {
        if (cancelledBytes <= in.frameStart()) {
            socket.coroutine().clearInterruption();
        }
        socket.throwIfEnded();
    }

    @Override
    public void notice(Notice notice) {
        out.notice(notice);
        stream();
    }

    @Override
    public ByteSource copyIn(int columnCount) {
        out.copyInResponse(columnCount);
        flush();
        return new CopyData(in);
    }
}
