package dev.overtake.frontend.net;

import dev.overtake.coroutine.Poller;
import io.netty.channel.ManualIoEventLoop;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A Netty event loop that its worker drives. */
final class EventLoop implements Poller {
    /** The longest wait when nothing happens. */
    private static final long WAIT_NANOS = TimeUnit.SECONDS.toNanos(10);

    final ManualIoEventLoop netty;
    private BooleanSupplier idle = () -> false;

    EventLoop(Transport transport) {
        netty = new ManualIoEventLoop(null, transport.ioHandlers()) {
            @Override
            protected boolean canBlock() {
                return idle.getAsBoolean();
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
        netty.runNonBlockingTasks(0); // Replies go out before we look, and perhaps wait, for more requests.
        netty.run(WAIT_NANOS);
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
