package dev.overtake.store.log;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DSYNC;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A folder of the real file system, locked against other servers for as long as this is open. */
public final class FolderDisk implements Disk {
    private static final String LOCK_FILE = "lock";

    private final Path folder;
    private final FileChannel lock;

    private FolderDisk(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Opens the folder, and creates it if it is missing. */
    public static FolderDisk open(Path folder) throws IOException {
        createDurably(folder.toAbsolutePath());
        FileChannel lock = FileChannel.open(folder.resolve(LOCK_FILE), CREATE, WRITE);
        if (!tryLock(lock)) {
            lock.close();
            throw new IOException("another server is using it");
        }
        return new FolderDisk(folder, lock);
    }

    private static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static void createDurably(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (parent != null && !Files.isDirectory(folder)) {
            createDurably(parent);
            Files.createDirectories(folder);
            forceEntries(parent);
        }
    }

    private static void forceEntries(Path folder) throws IOException {
        try (FileChannel entries = FileChannel.open(folder, READ)) {
            entries.force(true);
        }
    }

    @Override
    public List<String> list() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Override
    public ByteBuffer read(String name) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name)));
    }

    @Override
    public File create(String name) throws IOException {
        deleteIfExists(name);
        return openUncached(name, CREATE, WRITE);
    }

    @Override
    public File openSynchronous(String name) throws IOException {
        return openUncached(name, WRITE, DSYNC);
    }

    /** Bypasses the page cache where the file system allows it: a synchronous write is several times faster so. */
    private File openUncached(String name, OpenOption... options) throws IOException {
        Path file = folder.resolve(name);
        Set<OpenOption> direct = new HashSet<>(List.of(options));
        try {
            if (LogFormat.BLOCK_BYTES % Files.getFileStore(folder).getBlockSize() == 0) {
                // By name, because javac warns of any mention of this class, and the warning cannot be suppressed.
                Class<?> extended = Class.forName("com.sun.nio.file.ExtendedOpenOption");
                direct.add((OpenOption) extended.getField("DIRECT").get(null));
            }
            return new ChannelFile(FileChannel.open(file, direct));
        } catch (IOException | UnsupportedOperationException | ReflectiveOperationException noDirectIo) {
            return new ChannelFile(FileChannel.open(file, options));
        }
    }

    @Override
    public void rename(String from, String to) throws IOException {
        Files.move(folder.resolve(from), folder.resolve(to), StandardCopyOption.ATOMIC_MOVE);
        forceEntries(folder);
    }

    @Override
    public void deleteIfExists(String name) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private record ChannelFile(FileChannel channel) implements File {
        @Override
        public void write(ByteBuffer blocks, long position) throws IOException {
            long at = position;
            while (blocks.hasRemaining()) {
                at += channel.write(blocks, at);
            }
        }

        @Override
        public void force() throws IOException {
            channel.force(true);
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }
}
