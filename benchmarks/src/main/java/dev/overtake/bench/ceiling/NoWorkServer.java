package dev.overtake.bench.ceiling;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.frontend.net.ClientSocket;
import dev.overtake.frontend.net.Disconnected;
import dev.overtake.frontend.net.Listener;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.CountDownLatch;

/** Overtake's sockets, workers and coroutines, with nothing behind them. */
public final class NoWorkServer {
    private NoWorkServer() {}

    /** Serves on the loopback port in the only argument, until it is killed. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        serve(Integer.parseInt(arguments[0]), Runtime.getRuntime().availableProcessors());
        new CountDownLatch(1).await();
    }

    static Listener serve(int port, int workers) throws IOException {
        Listener listener = Listener.bind(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), port), workers);
        listener.serve(NoWorkServer::converse);
        return listener;
    }

    private static void converse(ClientSocket socket) {
        Responder responder = new Responder(socket::send);
        try {
            while (true) {
                byte[] bytes = socket.poll();
                if (bytes == null) {
                    socket.throwIfEnded();
                    socket.coroutine().suspendUntil(Coroutine.NEVER);
                } else if (responder.receive(bytes)) {
                    socket.awaitRoom(true);
                } else {
                    return;
                }
            }
        } catch (Disconnected _) {
            // A client may leave without saying so.
        }
    }
}
