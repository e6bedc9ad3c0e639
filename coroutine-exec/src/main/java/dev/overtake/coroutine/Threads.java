package dev.overtake.coroutine;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The two ways in which the server's own threads end. */
public final class Threads {
    private static final Logger LOG = LoggerFactory.getLogger(Threads.class);

    private Threads() {}

    /** For a failure that leaves shared state broken, or a thread missing that others wait for. */
    public static void haltProcess(Throwable failure) {
        try {
            LOG.error("Stopping after a fatal error. A restart recovers every acknowledged commit.", failure);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    /** Waits for a thread during a shutdown, which an interrupt must not cut short. */
    public static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
