package dev.overtake.frontend.net;

import io.netty.channel.Channel;
import io.netty.channel.ChannelOption;
import io.netty.channel.IoHandlerFactory;
import io.netty.channel.ServerChannel;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.epoll.EpollServerSocketChannel;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.uring.IoUring;
import io.netty.channel.uring.IoUringBufferRingConfig;
import io.netty.channel.uring.IoUringChannelOption;
import io.netty.channel.uring.IoUringFixedBufferRingAllocator;
import io.netty.channel.uring.IoUringIoHandler;
import io.netty.channel.uring.IoUringIoHandlerConfig;
import io.netty.channel.uring.IoUringServerSocketChannel;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/** The ways to reach the kernel's sockets, fastest first. */
enum Transport {
    /** One system call sends all of a worker's replies and fetches the next requests. */
    IO_URING,
    EPOLL,
    NIO;

    /** The system property that names the one to use. */
    private static final String PROPERTY = "overtake.transport";

    private static final int RING_ENTRIES = 1024;
    private static final short BUFFER_GROUP = 1;
    private static final short BUFFERS = 512;
    private static final int BUFFER_BYTES = 4096;

    static Transport choose() throws IOException {
        String wanted = System.getProperty(PROPERTY);
        return Arrays.stream(values())
                .filter(each -> wanted == null || each.name().equals(wanted.toUpperCase(Locale.ROOT)))
                .filter(Transport::isAvailable)
                .findFirst()
                .orElseThrow(() -> new IOException("the transport " + wanted + " is not available"));
    }

    private boolean isAvailable() {
        return switch (this) {
            case IO_URING ->
                IoUring.isAvailable() && IoUring.isRegisterBufferRingSupported() && IoUring.isRecvMultishotEnabled();
            case EPOLL -> Epoll.isAvailable();
            case NIO -> true;
        };
    }

    IoHandlerFactory ioHandlers() {
        return switch (this) {
            case IO_URING ->
                IoUringIoHandler.newFactory(
                        new IoUringIoHandlerConfig().setRingSize(RING_ENTRIES).setBufferRingConfig(sharedBuffers()));
            case EPOLL -> EpollIoHandler.newFactory();
            case NIO -> NioIoHandler.newFactory();
        };
    }

    /** The kernel picks one of these when bytes arrive, so an idle connection holds none. */
    private static IoUringBufferRingConfig sharedBuffers() {
        return IoUringBufferRingConfig.builder()
                .bufferGroupId(BUFFER_GROUP)
                .bufferRingSize(BUFFERS)
                .batchSize(BUFFERS / 2)
                .incremental(false)
                .allocator(new IoUringFixedBufferRingAllocator(BUFFER_BYTES))
                .build();
    }

    ServerChannel newServerChannel() {
        return switch (this) {
            case IO_URING -> new IoUringServerSocketChannel();
            case EPOLL -> new EpollServerSocketChannel();
            case NIO -> new NioServerSocketChannel();
        };
    }

    void configure(Channel client) {
        client.config().setOption(ChannelOption.TCP_NODELAY, true);
        client.config().setOption(ChannelOption.SO_KEEPALIVE, true);
        if (this == IO_URING) {
            client.config().setOption(IoUringChannelOption.IO_URING_BUFFER_GROUP_ID, BUFFER_GROUP);
        }
    }
}
