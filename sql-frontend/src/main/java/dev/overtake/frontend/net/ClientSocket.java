package dev.overtake.frontend.net;

import dev.overtake.coroutine.Coroutine;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One client's socket, for the coroutine that serves it. The event loop and the coroutine meet at two bounded queues:
 * a full inbound one stops the reading of the socket, and a full outbound one suspends the coroutine.
 */
public final class ClientSocket {
    private static final int MAX_UNREAD_BYTES = 256 * 1024;
    private static final int MAX_UNSENT_BYTES = 128 * 1024;

    /** How long a closed socket's last output may wait for a client that is not reading. */
    private static final long LINGER_SECONDS = 5;

    /** How long the requests of a client that has gone may still run: it may have sent them without awaiting replies. */
    private static final long GRACE_MILLIS = 20;

    private final Channel channel;
    private final EventLoop loop;
    private final Coroutine coroutine;
    private final Queue<byte[]> unread = new ConcurrentLinkedQueue<>();
    private final AtomicInteger unreadBytes = new AtomicInteger();
    private final Queue<byte[]> unsent = new ConcurrentLinkedQueue<>();
    private final AtomicInteger unsentBytes = new AtomicInteger();

    // Written only by the event loop.
    private volatile long receivedBytes;
    private volatile boolean endOfInput;

    /** Set when the client has gone, or the connection is being ended from outside. */
    private volatile @Nullable RuntimeException end;

    ClientSocket(Channel channel, EventLoop loop, Coroutine coroutine) {
        this.loop = loop;
        this.channel = channel;
        this.coroutine = coroutine;
    }

    public Coroutine coroutine() {
        return coroutine;
    }

    /** Any thread. How much has arrived so far, read or not. */
    public long receivedBytes() {
        return receivedBytes;
    }

    /**
     * The next bytes that have arrived, or null if there are none yet. The coroutine is woken when more do.
     *
     * @throws Disconnected if there never will be
     */
    public byte @Nullable [] poll() {
        boolean finished = endOfInput;
        byte[] bytes = unread.poll();
        if (bytes == null && finished) {
            throw new Disconnected();
        }
        if (bytes != null) {
            int before = unreadBytes.getAndAdd(-bytes.length);
            if (before > MAX_UNREAD_BYTES && before - bytes.length <= MAX_UNREAD_BYTES) {
                loop.netty.execute(this::throttleReading);
            }
        }
        return bytes;
    }

    /** Queues bytes for the client, without waiting. A caller with more to send must {@link #awaitRoom} first. */
    public void send(byte[] bytes) {
        unsentBytes.addAndGet(bytes.length);
        unsent.add(bytes);
        loop.sendSoon(this);
    }

    /** Suspends while the client is too far behind in its reading, or until the connection ends. */
    public void awaitRoom(boolean interruptible) {
        while (unsentBytes.get() > MAX_UNSENT_BYTES) {
            throwIfEnded();
            if (interruptible) {
                coroutine.suspendUntil(Coroutine.NEVER);
            } else {
                coroutine.suspendUninterruptiblyUntil(Coroutine.NEVER);
            }
        }
    }

    /** Any thread. Interrupts the coroutine with {@code reason}, which {@link #throwIfEnded} repeats from then on. */
    public void end(RuntimeException reason) {
        if (end == null) {
            end = reason;
            coroutine.interrupt(reason);
        }
    }

    public void throwIfEnded() {
        RuntimeException reason = end;
        if (reason != null) {
            throw reason;
        }
    }

    /** Closes the socket once what was queued has gone out. */
    void close() {
        loop.netty.execute(() -> {
            sendQueued(true);
            var linger = loop.netty.schedule(this::closeNow, LINGER_SECONDS, TimeUnit.SECONDS);
            channel.writeAndFlush(channel.alloc().directBuffer(0)).addListener(_ -> {
                linger.cancel(false);
                closeNow();
            });
        });
    }

    // All below runs on the event loop.

    void sendQueued(boolean regardless) {
        for (byte[] bytes; (regardless || channel.isWritable()) && (bytes = unsent.poll()) != null; ) {
            ByteBuf buffer = channel.alloc().directBuffer(bytes.length).writeBytes(bytes);
            if (unsentBytes.getAndAdd(-bytes.length) > MAX_UNSENT_BYTES) {
                coroutine.wake();
            }
            var _ = channel.writeAndFlush(buffer, channel.voidPromise());
        }
    }

    private void closeNow() {
        var _ = channel.close();
    }

    private void throttleReading() {
        channel.config().setAutoRead(unreadBytes.get() <= MAX_UNREAD_BYTES);
    }

    ChannelHandler handler() {
        return new ChannelInboundHandlerAdapter() {
            @Override
            public void channelRead(ChannelHandlerContext context, Object message) {
                ByteBuf buffer = (ByteBuf) message;
                byte[] bytes = new byte[buffer.readableBytes()];
                buffer.readBytes(bytes).release();
                boolean full = unreadBytes.addAndGet(bytes.length) > MAX_UNREAD_BYTES;
                receivedBytes = receivedBytes() + bytes.length;
                unread.add(bytes);
                if (full) {
                    throttleReading();
                }
                coroutine.wake();
            }

            @Override
            public void channelReadComplete(ChannelHandlerContext context) {}

            @Override
            public void channelWritabilityChanged(ChannelHandlerContext context) {
                if (channel.isWritable()) {
                    loop.sendSoon(ClientSocket.this);
                }
            }

            @Override
            public void channelInactive(ChannelHandlerContext context) {
                endOfInput = true;
                coroutine.wake();
                var _ = loop.netty.schedule(() -> end(new Disconnected()), GRACE_MILLIS, TimeUnit.MILLISECONDS);
            }

            @Override
            public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
                closeNow();
            }
        };
    }
}
