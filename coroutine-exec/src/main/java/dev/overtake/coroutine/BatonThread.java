package dev.overtake.coroutine;

import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;

/**
 * The slow stand-in for a {@link CarriedThread}: an ordinary thread that runs only while its executor's thread waits
 * for it. So the coroutines of one worker still take turns, which the lock manager relies on.
 */
final class BatonThread implements Continuation {
    private final Executor carrier;
    private final Thread thread;
    private final Semaphore handedOver = new Semaphore(0);
    private final Semaphore handedBack = new Semaphore(0);

    BatonThread(Thread.Builder builder, Executor carrier, Runnable body) {
        this.carrier = carrier;
        this.thread = builder.unstarted(() -> {
            takeBaton();
            try {
                body.run();
            } finally {
                handedBack.release();
            }
        });
    }

    @Override
    public Thread thread() {
        return thread;
    }

    @Override
    public void park(long wakeNanos) {
        handedBack.release();
        ThreadCoroutine.parkThread(wakeNanos);
        takeBaton();
    }

    @Override
    public void pause() {
        handedBack.release();
        takeBaton();
    }

    private void takeBaton() {
        carrier.execute(() -> {
            handedOver.release();
            handedBack.acquireUninterruptibly();
        });
        handedOver.acquireUninterruptibly();
    }
}
