package dev.overtake.store;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.coroutine.Threads;
import dev.overtake.ilock.LockSpace;
import dev.overtake.store.log.Disk;
import dev.overtake.store.log.DurableLog;
import dev.overtake.store.log.FolderDisk;
import dev.overtake.store.log.Log;
import dev.overtake.store.log.LogFull;
import dev.overtake.store.log.VolatileLog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tables and sequences in memory, and the log from which they are rebuilt. Any thread may call it. */
public final class Store implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Store.class);

    final Contents contents;
    final Log log;
    final Vacuum vacuum;
    final Consumer<Throwable> onFailure;
    private final LockSpace locks = new LockSpace();

    private Store(Contents contents, Log log, Consumer<Throwable> onFailure) {
        this.contents = contents;
        this.log = log;
        this.onFailure = onFailure;
        this.vacuum = new Vacuum(log, onFailure);
    }

    /** An empty store that keeps nothing on disk. */
    public static Store inMemory() {
        return new Store(new Contents(), new VolatileLog(), Threads::haltProcess);
    }

    /** Recovers the store in a folder, or begins one there. A later failure of the disk halts the process. */
    public static Store open(Path folder) throws IOException {
        return open(FolderDisk.open(folder), Threads::haltProcess);
    }

    /** Recovers the store on a disk. {@code onFailure} is told when the store cannot go on, and must end its use. */
    public static Store open(Disk disk, Consumer<Throwable> onFailure) throws IOException {
        Contents contents = new Contents();
        Log log = DurableLog.open(disk, contents::replay, onFailure);
        contents.finishReplay();
        return new Store(contents, log, onFailure);
    }

    /** The one table that every store has, from which the others can be found. */
    public Table systemTable() {
        return table(Contents.SYSTEM_TABLE_ID);
    }

    /** A committed table. */
    public Table table(long id) {
        return contents.table(id);
    }

    /** A committed sequence. */
    public Sequence sequence(long id) {
        return contents.sequence(id);
    }

    public StoreSession connect(Coroutine coroutine) {
        StoreSession session = new StoreSession(this, coroutine, locks.newOwner(coroutine));
        vacuum.watch(session);
        return session;
    }

    /** Cleans up, on the calling thread, what would be cleaned up in the background within moments. */
    public void vacuum() {
        vacuum.round();
    }

    /** Makes every commit durable. All sessions must have been closed. */
    @Override
    public void close() {
        vacuum.close();
        Coroutine closer = Coroutine.onCurrentThread();
        try {
            contents.sequences().forEach(sequence -> sequence.close(log, closer));
            // A last, empty message vouches for all before it, so that damage there is not taken for a torn write.
            log.awaitDurable(log.lastSequence(), closer);
            RedoMessage seal = new RedoMessage(log, closer);
            seal.reserve();
            seal.send();
        } catch (LogFull e) {
            LOG.warn("The disk is full, so sequences may skip some values after the restart.");
        } finally {
            log.close();
        }
    }
}
