package dev.overtake.integration.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One connection, for one thread. */
public final class Client implements AutoCloseable {
    private static final int READ_TIMEOUT_MILLIS = 60_000;

    /** Fixed, so that a client that stops reading soon holds the server back. */
    private static final int RECEIVE_BUFFER_BYTES = 256 * 1024;

    private final int port;
    private final Socket socket = new Socket();
    private final DataInputStream in;
    private final List<Reply> gathered = new ArrayList<>();
    private Reply.Key key;

    /** Connects on loopback, and sends nothing. */
    public Client(int port) {
        this.port = port;
        try {
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(READ_TIMEOUT_MILLIS);
            socket.setReceiveBufferSize(RECEIVE_BUFFER_BYTES);
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts a session. {@code options} are as in PGOPTIONS. */
    public static Client connect(int port, String database, String options) {
        Client client = new Client(port);
        Answer greeting = client.exchange(Packet.startup("user", "postgres", "database", database, "options", options));
        client.key = greeting.succeeded().all(Reply.Key.class).getFirst();
        return client;
    }

    public Reply.Key key() {
        return key;
    }

    /** Runs SQL that must succeed. */
    public Answer run(String sql) {
        return attempt(sql).succeeded();
    }

    /** Runs SQL that may fail. */
    public Answer attempt(String sql) {
        return exchange(Packet.query(sql));
    }

    public List<String> rows(String sql) {
        return run(sql).rows();
    }

    /** The only row of a query. */
    public String row(String sql) {
        List<String> rows = rows(sql);
        assertThat(rows).as(sql).hasSize(1);
        return rows.getFirst();
    }

    public Answer exchange(Packet... packets) {
        send(packets);
        return awaitAnswer();
    }

    /** Sends all in one write. */
    public void send(Packet... packets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Packet packet : packets) {
            bytes.writeBytes(packet.encode());
        }
        send(bytes.toByteArray());
    }

    public void send(byte[] bytes) {
        try {
            socket.getOutputStream().write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Answer awaitAnswer() {
        boolean open = true;
        while (open && !isAnswerWhole()) {
            open = gather();
        }
        Answer answer = new Answer(List.copyOf(gathered));
        gathered.clear();
        return answer;
    }

    /** Whether ReadyForQuery has arrived by now. */
    public boolean hasAnswer() {
        try {
            while (!isAnswerWhole() && in.available() > 0) {
                gather();
            }
            return isAnswerWhole();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The next message, or none if the server has closed the connection. */
    public Optional<Reply> read() {
        try {
            int type = readByte();
            if (type < 0) {
                return Optional.empty();
            }
            byte[] body = new byte[in.readInt() - Integer.BYTES];
            in.readFully(body);
            return Optional.of(Reply.decode((char) type, ByteBuffer.wrap(body)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int readByte() throws IOException {
        return in.read();
    }

    public void cancel() {
        cancelWithSecret(key.secret());
    }

    /** Returns once the server has acted on the request, which it shows by closing the connection that brought it. */
    public void cancelWithSecret(int secret) {
        try (Client messenger = new Client(port)) {
            assertThat(messenger
                            .exchange(Packet.cancel(key.processId(), secret))
                            .replies())
                    .isEmpty();
        }
    }

    private boolean gather() {
        Optional<Reply> reply = read();
        reply.ifPresent(gathered::add);
        return reply.isPresent();
    }

    private boolean isAnswerWhole() {
        return !gathered.isEmpty() && gathered.getLast() instanceof Reply.Ready;
    }

    /** Drops the connection without a word, as a client that crashed would. */
    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
