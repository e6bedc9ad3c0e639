package dev.overtake.frontend.net;

import dev.overtake.coroutine.Poller;
import io.netty.channel.ManualIoEventLoop;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A Netty event loop that its worker drives. */
final class EventLoop implements Poller {
    /** The longest wait when nothing happens. */
    private static final long WAIT_NANOS = TimeUnit.SECONDS.toNanos(10);

    final ManualIoEventLoop netty;

    /** The sockets that have new output: one entry for each piece, so their own limits bound it. */
    private final Queue<ClientSocket> senders = new ConcurrentLinkedQueue<>();

    private volatile boolean mayBeWaiting;
    private BooleanSupplier idle = () -> false;

    EventLoop(Transport transport) {
        netty = new ManualIoEventLoop(null, transport.ioHandlers()) {
            @Override
            protected boolean canBlock() {
                return idle.getAsBoolean() && senders.isEmpty();
            }
        };
    }

    @Override
    public void open(BooleanSupplier workerIsIdle) {
        idle = workerIsIdle;
        netty.setOwningThread(Thread.currentThread());
    }

    @Override
    public void poll() {
        netty.runNonBlockingTasks(0);
        // Replies go out before we look, and perhaps wait, for more requests.
        for (ClientSocket socket = senders.poll(); socket != null; socket = senders.poll()) {
            socket.sendQueued(false);
        }
        mayBeWaiting = true;
        netty.run(WAIT_NANOS);
        mayBeWaiting = false;
    }

    /** Any thread. A Netty task would do, but would cost a system call to wake a loop that is usually not waiting. */
    void sendSoon(ClientSocket socket) {
        senders.add(socket);
        if (mayBeWaiting) {
            netty.wakeup();
        }
    }

    @Override
    public void wakeUp() {
        netty.wakeup();
    }

    @Override
    public void close() {
        var _ = netty.shutdownGracefully(0, 0, TimeUnit.SECONDS);
        while (!netty.isTerminated()) {
            netty.runNow();
        }
    }
}
