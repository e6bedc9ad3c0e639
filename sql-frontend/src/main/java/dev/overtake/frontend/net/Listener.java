package dev.overtake.frontend.net;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.coroutine.Priority;
import dev.overtake.coroutine.Worker;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.ServerChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Accepts connections on one address, and gives each a coroutine on the worker that has the fewest. The coroutine begins
 * at the highest priority, and is to lower it once it knows what its client wants.
 */
public final class Listener {
    private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
    private static final int BACKLOG = 4096;
    private static final long ACCEPT_PAUSE_MILLIS = 200;

    private final List<Lane> lanes;
    private final Transport transport;
    private final ServerChannel server;
    private final Set<ClientSocket> sockets = ConcurrentHashMap.newKeySet();
    private volatile @Nullable RuntimeException closingReason;

    private record Lane(Worker worker, EventLoop loop) {}

    private Listener(Transport transport, int workers) {
        this.transport = transport;
        server = transport.newServerChannel();
        lanes = IntStream.range(0, workers)
                .mapToObj(index -> {
                    EventLoop loop = new EventLoop(transport);
                    return new Lane(Worker.start(index, loop), loop);
                })
                .toList();
    }

    /** Starts the workers and takes the address. Connections wait in the kernel until {@link #serve}. */
    public static Listener bind(InetSocketAddress address, int workers) throws IOException {
        Listener listener = new Listener(Transport.choose(), workers);
        ServerChannel server = listener.server;
        server.config().setAutoRead(false).setOption(ChannelOption.SO_BACKLOG, BACKLOG);
        server.config().setOption(ChannelOption.SO_REUSEADDR, true);
        var _ = listener.lanes.getFirst().loop.netty.register(server).syncUninterruptibly();
        ChannelFuture bound = server.bind(address).awaitUninterruptibly();
        if (!bound.isSuccess()) {
            listener.close(new Disconnected());
            throw new IOException(bound.cause().getMessage(), bound.cause());
        }
        return listener;
    }

    public InetSocketAddress address() {
        return (InetSocketAddress) server.localAddress();
    }

    /** Begins to accept. {@code conversation} runs on each connection's coroutine, and its return closes the socket. */
    public void serve(Consumer<ClientSocket> conversation) {
        server.eventLoop().execute(() -> {
            server.pipeline().addLast(new Acceptor(conversation));
            server.config().setAutoRead(true);
        });
    }

    /** Ends every connection with {@code reason}, waits for their coroutines, and stops the workers. */
    public void close(RuntimeException reason) {
        closingReason = reason;
        server.close().awaitUninterruptibly();
        sockets.forEach(socket -> socket.end(reason));
        for (Lane lane : lanes) {
            while (lane.worker.load() > 0) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
            }
        }
        lanes.forEach(lane -> lane.worker.close());
    }

    private void converse(Channel channel, EventLoop loop, Coroutine coroutine, Consumer<ClientSocket> conversation) {
        ClientSocket socket = new ClientSocket(channel, loop, coroutine);
        transport.configure(channel);
        channel.pipeline().addLast(socket.handler());
        loop.netty.register(channel).addListener(registered -> {
            if (!registered.isSuccess()) {
                socket.end(new Disconnected());
            }
        });
        sockets.add(socket);
        try {
            RuntimeException reason = closingReason;
            if (reason != null) {
                socket.end(reason);
            }
            conversation.accept(socket);
        } finally {
            sockets.remove(socket);
            socket.close();
        }
    }

    private final class Acceptor extends ChannelInboundHandlerAdapter {
        private final Consumer<ClientSocket> conversation;

        Acceptor(Consumer<ClientSocket> conversation) {
            this.conversation = conversation;
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object channel) {
            Lane lane = Collections.min(lanes, Comparator.comparingInt(each -> each.worker.load()));
            // It may be a request to cancel the very work that would starve it.
            lane.worker.spawn(
                    "session", Priority.HIGHEST, self -> converse((Channel) channel, lane.loop, self, conversation));
        }

        /** Usually the process is out of file descriptors, and trying again at once would only spin. */
        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            LOG.warn("Could not accept a connection: {}", cause.getMessage());
            server.config().setAutoRead(false);
            var _ = server.eventLoop()
                    .schedule(() -> server.config().setAutoRead(true), ACCEPT_PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        }
    }
}
