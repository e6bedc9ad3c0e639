package dev.overtake.frontend.pgwire;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.frontend.net.ClientSocket;
import dev.overtake.frontend.session.Backend;
import dev.overtake.frontend.session.Client;
import dev.overtake.frontend.session.Session;
import dev.overtake.frontend.settings.Setting;
import dev.overtake.frontend.settings.SettingValues;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The opening of a connection: refusals of encryption, and then either a cancel request or a new session. */
final class Startup {
    private static final int PROTOCOL_3_0 = 3 << 16;
    private static final int CANCEL_REQUEST = 80_877_102;
    private static final int SSL_REQUEST = 80_877_103;
    private static final int GSS_REQUEST = 80_877_104;
    private static final int MAX_ENCRYPTION_REQUESTS = 2;
    private static final long TIME_LIMIT_NANOS = TimeUnit.SECONDS.toNanos(60);

    private final Backend backend;
    private final ClientSocket socket;
    private final Inbound in;
    private final Outbound out;

    Startup(Backend backend, ClientSocket socket, Inbound in, Outbound out) {
        this.backend = backend;
        this.socket = socket;
        this.in = in;
        this.out = out;
    }

    /** The new session; or null if the connection was only a cancel request. */
    @Nullable
    Session run(Client client) {
        long deadline = Coroutine.nowNanos() + TIME_LIMIT_NANOS;
        for (int refused = 0; ; refused++) {
            Inbound.Frame frame = in.await(true, deadline);
            if (frame == null) {
                throw new SqlException(SqlState.QUERY_CANCELED, "canceling authentication due to timeout");
            }
            int code = frame.body().readInt();
            if (code == CANCEL_REQUEST) {
                backend.cancel(frame.body().readInt(), frame.body().readInt());
                return null;
            }
            if ((code != SSL_REQUEST && code != GSS_REQUEST) || refused == MAX_ENCRYPTION_REQUESTS) {
                return open(code, frame.body(), client);
            }
            socket.send(new byte[] {'N'});
        }
    }

    private Session open(int version, Body body, Client client) {
        if (version >>> 16 != 3) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "unsupported frontend protocol %d.%d: server supports 3.0"
                            .formatted(version >>> 16, version & 0xFFFF));
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String name = body.readString(); !name.isEmpty(); name = body.readString()) {
            parameters.put(name, body.readString());
        }
        body.expectEnd();

        List<String> extensions = parameters.keySet().stream()
                .filter(name -> name.startsWith("_pq_."))
                .toList();
        extensions.forEach(parameters::remove);
        if (version != PROTOCOL_3_0 || !extensions.isEmpty()) {
            out.negotiateProtocol(PROTOCOL_3_0, extensions);
        }
        String user = parameters.remove("user");
        if (user == null || user.isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_AUTHORIZATION_SPECIFICATION, "no user name specified in startup packet");
        }
        String database = Objects.requireNonNullElse(parameters.remove("database"), "");
        if (parameters.remove("replication") != null) {
            throw SqlException.unsupported("replication");
        }
        SettingValues settings =
                applyOptions(backend.defaults(), Objects.requireNonNullElse(parameters.remove("options"), ""));
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            settings = settings.configure(parameter.getKey(), parameter.getValue(), Setting.Scope.SESSION);
        }
        out.authenticationOk();
        return backend.open(user, database.isEmpty() ? user : database, settings, client, socket.coroutine());
    }

    /** Applies {@code -c name=value} and {@code --name=value}, as PGOPTIONS gives them. */
    private static SettingValues applyOptions(SettingValues defaults, String options) {
        SettingValues settings = defaults;
        for (Iterator<String> words = split(options).iterator(); words.hasNext(); ) {
            String word = words.next();
            String assignment = "";
            if (word.equals("-c") && words.hasNext()) {
                assignment = words.next();
            } else if (word.startsWith("-c") || word.startsWith("--")) {
                assignment = word.substring(2);
            }
            int equals = assignment.indexOf('=');
            if (equals < 0) {
                throw new SqlException(
                                SqlState.SYNTAX_ERROR, "invalid command-line argument for server process: " + word)
                        .hint("Write each option as -c name=value.");
            }
            String name = assignment.substring(0, equals).replace('-', '_');
            settings = settings.configure(name, assignment.substring(equals + 1), Setting.Scope.SESSION);
        }
        return settings;
    }

    /** Splits at white space that no backslash precedes. */
    private static List<String> split(String options) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean escaped = false;
        for (int i = 0; i <= options.length(); i++) {
            if (i == options.length() || (!escaped && Character.isWhitespace(options.charAt(i)))) {
                if (!word.isEmpty()) {
                    words.add(word.toString());
                    word.setLength(0);
                }
            } else {
                escaped = !escaped && options.charAt(i) == '\\';
                if (!escaped) {
                    word.append(options.charAt(i));
                }
            }
        }
        return words;
    }
}
