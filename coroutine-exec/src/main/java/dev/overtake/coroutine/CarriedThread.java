package dev.overtake.coroutine;

import java.lang.reflect.Constructor;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * A virtual thread that runs on its executor's own thread, so that a switch never involves the kernel. The JDK has no
 * public way to ask for that, and all the reflection is here.
 */
final class CarriedThread implements Continuation {
    private static final @Nullable Constructor<?> BUILDER = findBuilder();

    private final Thread thread;

    CarriedThread(String name, Executor carrier, Runnable body) {
        try {
            if (BUILDER == null) {
                throw new IllegalAccessException("virtual threads cannot be given a scheduler");
            }
            thread = ((Thread.Builder) BUILDER.newInstance(carrier)).name(name).unstarted(body);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static boolean isSupported() {
        return BUILDER != null;
    }

    private static @Nullable Constructor<?> findBuilder() {
        try {
            Constructor<?> builder = Class.forName("java.lang.ThreadBuilders$VirtualThreadBuilder")
                    .getDeclaredConstructor(Executor.class);
            // The JDK's own pollers are virtual threads, and would inherit the scheduler of whoever first needed them.
            Class.forName("sun.nio.ch.Poller");
            return builder.trySetAccessible() ? builder : null;
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }

    @Override
    public Thread thread() {
        return thread;
    }

    @Override
    public void park(long wakeNanos) {
        ThreadCoroutine.parkThread(wakeNanos);
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck") // For a virtual thread, this is a call of our own scheduler.
    public void pause() {
        Thread.yield();
    }
}
