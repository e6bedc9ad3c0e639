package dev.overtake.store.log;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** One flat folder of files. All file access goes through here, so that tests can put a faulty disk behind it. */
public interface Disk extends Closeable {
    List<String> list() throws IOException;

    ByteBuffer read(String name) throws IOException;

    /** Makes a new, empty file, whose writes are durable only after {@link File#force}. */
    File create(String name) throws IOException;

    /** Opens a file in which each write is durable when it returns. */
    File openSynchronous(String name) throws IOException;

    /** Atomic, and durable when it returns. */
    void rename(String from, String to) throws IOException;

    void deleteIfExists(String name) throws IOException;

    /** A file open for writing. */
    interface File extends Closeable {
        /** Writes whole blocks, from a buffer made by {@link LogFormat#allocateBlocks}. */
        void write(ByteBuffer blocks, long position) throws IOException;

        void force() throws IOException;
    }
}
