package dev.overtake.frontend.pgwire;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.frontend.net.ClientSocket;
import dev.overtake.frontend.net.Disconnected;
import dev.overtake.frontend.session.Backend;
import dev.overtake.frontend.session.Session;
import dev.overtake.frontend.session.TransactionStatus;
import dev.overtake.frontend.settings.Settings;
import java.util.concurrent.TimeUnit;

/**
 * One connection from its first byte to its last.
 *
 * <pre>
 *  start-up   StartupMessage  ->  AuthenticationOk, BackendKeyData, ParameterStatus..., ReadyForQuery
 *  simple     Query           ->  (RowDescription, DataRow..., CommandComplete)..., ReadyForQuery
 *  extended   Parse           ->  ParseComplete
 *             Bind            ->  BindComplete
 *             Describe        ->  [ParameterDescription,] RowDescription or NoData
 *             Execute         ->  DataRow..., CommandComplete or PortalSuspended
 *             Close           ->  CloseComplete
 *             Sync            ->  ReadyForQuery
 *  COPY       Query, Execute  ->  CopyInResponse;  CopyData..., CopyDone  ->  CommandComplete
 * </pre>
 *
 * An error ends a simple query, and has the extended protocol skip every message up to the next Sync.
 */
public final class Conversation {
    private enum State {
        /** ReadyForQuery has been sent. */
        READY,
        /** Between the messages of an extended query. */
        EXTENDED,
        SKIPPING_TO_SYNC
    }

    private final Coroutine coroutine;
    private final Inbound in;
    private final Replies replies;
    private final Session session;
    private final Commands commands;
    private State state = State.READY;

    private Conversation(Coroutine coroutine, Inbound in, Replies replies, Session session) {
        this.coroutine = coroutine;
        this.in = in;
        this.replies = replies;
        this.session = session;
        this.commands = new Commands(session, replies);
    }

    /** Serves a client until it leaves. */
    public static void hold(Backend backend, ClientSocket socket) {
        Inbound in = new Inbound(socket);
        Replies replies = new Replies(socket, in);
        try (Session session = new Startup(backend, socket, in, replies.out).run(replies)) {
            if (session != null) {
                replies.greet(session);
                new Conversation(socket.coroutine(), in, replies, session).run();
            }
        } catch (SqlException refusal) {
            replies.farewell(refusal);
        } catch (Fatal fatal) {
            replies.farewell(fatal.reason());
        } catch (Disconnected _) {
            // There is nobody left to tell.
        }
    }

    private void run() {
        for (Inbound.Frame frame = next(); frame.type() != 'X'; frame = next()) {
            if (state != State.SKIPPING_TO_SYNC || frame.type() == 'S') {
                serve(frame);
            }
            replies.keepPace();
        }
        replies.flush();
    }

    private Inbound.Frame next() {
        int idleMillis = state == State.READY && session.status() != TransactionStatus.IDLE
                ? session.settings().get(Settings.IDLE_IN_TRANSACTION_TIMEOUT)
                : 0;
        Inbound.Frame frame = in.await(
                false,
                idleMillis == 0 ? Coroutine.NEVER : Coroutine.nowNanos() + TimeUnit.MILLISECONDS.toNanos(idleMillis));
        if (frame == null) {
            throw new Fatal(
                    SqlState.IDLE_IN_TRANSACTION_SESSION_TIMEOUT,
                    "terminating connection due to idle-in-transaction timeout");
        }
        if (state == State.READY) {
            replies.forgetEarlierCancel();
        }
        coroutine.uninterruptiblePoint(); // A long pipeline of short statements is long work too.
        return frame;
    }

    private void serve(Inbound.Frame frame) {
        boolean endsExchange = frame.type() == 'Q' || frame.type() == 'S' || frame.type() == 'F';
        try {
            dispatch(Request.decode(frame));
        } catch (Fatal | Disconnected end) {
            throw end;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            replies.out.error("ERROR", session.fail(failure), commands.currentSql());
            state = State.SKIPPING_TO_SYNC;
            if (!endsExchange) {
                replies.flush();
            }
        }
        if (endsExchange) {
            state = State.READY;
            commands.forgetSql();
            replies.ready();
        }
    }

    private void dispatch(Request request) {
        if (!(request instanceof Request.StrayCopy)) {
            state = State.EXTENDED;
        }
        switch (request) {
            case Request.Query query -> commands.query(query);
            case Request.Parse parse -> commands.parse(parse);
            case Request.Bind bind -> commands.bind(bind);
            case Request.Describe describe -> commands.describe(describe);
            case Request.Execute execute -> commands.execute(execute);
            case Request.Close close -> commands.close(close);
            case Request.Sync _ -> session.sync();
            case Request.Flush _ -> replies.flush();
            case Request.StrayCopy _ -> {}
        }
    }
}
