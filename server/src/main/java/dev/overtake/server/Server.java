package dev.overtake.server;

import dev.overtake.frontend.net.Listener;
import dev.overtake.frontend.pgwire.Conversation;
import dev.overtake.frontend.pgwire.Fatal;
import dev.overtake.frontend.session.Backend;
import dev.overtake.frontend.settings.SettingValues;
import dev.overtake.store.Store;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A running server: a store, and a listener whose connections use it. */
final class Server implements AutoCloseable {
    private final Listener listener;
    private final Store store;

    private Server(Listener listener, Store store) {
        this.listener = listener;
        this.store = store;
    }

    /** Recovers the data in {@code folder}, or with null keeps it in memory alone, and begins to serve. */
    static Server start(InetSocketAddress address, int workers, @Nullable Path folder, SettingValues defaults)
            throws StartFailure {
        LoggerFactory.getILoggerFactory(); // SLF4J complains if two threads race to initialize it.
        CompletableFuture<Void> warmUp = CompletableFuture.runAsync(
                WarmUp::run,
                task -> Thread.ofPlatform().name("warm-up").daemon().start(task));
        Listener listener = listen(address, workers); // First, since a port in use should not wait for recovery.
        try {
            Store store = open(folder);
            Backend backend = new Backend(store, defaults);
            warmUp.join();
            listener.serve(socket -> Conversation.hold(backend, socket));
            return new Server(listener, store);
        } catch (StartFailure | RuntimeException e) {
            listener.close(Fatal.shutdown());
            throw e;
        }
    }

    private static Listener listen(InetSocketAddress address, int workers) throws StartFailure {
        try {
            return Listener.bind(address, workers);
        } catch (IOException e) {
            String message = String.valueOf(e.getMessage());
            throw new StartFailure(
                    "cannot listen on %s port %s: %s"
                            .formatted(address.getHostString(), address.getPort(), message.replaceFirst(".*: ", "")),
                    e);
        }
    }

    private static Store open(@Nullable Path folder) throws StartFailure {
        try {
            return folder == null ? Store.inMemory() : Store.open(folder);
        } catch (IOException e) {
            throw new StartFailure("cannot use the data folder " + folder + ": " + reason(e), e);
        }
    }

    private static String reason(IOException failure) {
        return switch (failure) {
            case AccessDeniedException e -> "no permission to write " + e.getFile();
            case FileAlreadyExistsException e -> e.getFile() + " is not a folder";
            case NoSuchFileException e -> e.getFile() + " cannot be created";
            case FileSystemException e when e.getReason() != null -> e.getReason();
            default -> String.valueOf(failure.getMessage());
        };
    }

    InetSocketAddress address() {
        return listener.address();
    }

    /** Ends every session, rolling back what it has not committed, and then flushes the log. */
    @Override
    public void close() {
        listener.close(Fatal.shutdown());
        store.close();
    }
}
