package dev.setpoint.cellular.tcp;

import dev.setpoint.cellular.wire.Frame;
import dev.setpoint.domain.line.Gate;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Accepts the TCP connections of GL601 trackers. It has no timer: all that depends on time happens in {@link #tick}. */
public final class CellularListener implements AutoCloseable {
    /** Each holds a database connection while it is in the gate. */
    private static final int WORKERS = 4;

    private static final int BACKLOG = 1024;
    /** Commands are under 100 bytes, so a device that leaves this much unread has stopped reading. */
    private static final int MAX_UNSENT_BYTES = 16 * 1024;

    private static final Duration CLOSING_PAUSE = Duration.ofMillis(50);
    private static final int CLOSING_ROUNDS = 100;
    private static final int CLOSING_SECONDS = 10;

    private final EventLoopGroup loop;
    private final ExecutorService workers;
    private final Roster roster;
    private final Channel server;
    private final int port;

    private CellularListener(EventLoopGroup loop, ExecutorService workers, Roster roster, Channel server) {
        this.loop = loop;
        this.workers = workers;
        this.roster = roster;
        this.server = server;
        this.port = ((InetSocketAddress) server.localAddress()).getPort();
    }

    /**
     * Starts to listen.
     *
     * @param fleet dates events, and paces the requests for readings
     * @param wall measures time-outs
     * @throws IllegalStateException if the address cannot be bound, with the reason as its cause
     */
    public static CellularListener start(
            InetSocketAddress address, Gate gate, Sink sink, Clock fleet, Clock wall, ListenerLimits limits) {
        EventLoopGroup loop = new MultiThreadIoEventLoopGroup(
                1, new DefaultThreadFactory("cellular-io", true), NioIoHandler.newFactory());
        ExecutorService workers = Executors.newFixedThreadPool(WORKERS, new DefaultThreadFactory("cellular", true));
        Roster roster = new Roster(limits);
        Surroundings surroundings =
                new Surroundings(gate, sink, fleet, wall, limits, workers, roster, new Warnings(wall));
        ChannelFuture bound = bootstrap(loop, surroundings).bind(address).awaitUninterruptibly();
        if (!bound.isSuccess()) {
            workers.shutdown();
            stop(loop);
            throw new IllegalStateException("Cannot listen for cellular devices on " + address, bound.cause());
        }
        return new CellularListener(loop, workers, roster, bound.channel());
    }

    public int port() {
        return port;
    }

    /** Counts the connections, admitted or not. One that has closed counts until the sink has taken its last event. */
    public int connections() {
        return roster.size();
    }

    /** Has every connection do what is due, and returns at once. Call it about once a second. */
    public void tick() {
        roster.calls().forEach(Call::tick);
    }

    /** Hangs up every line. A sink that is full gets about five seconds to take the last events. */
    @Override
    public void close() {
        if (workers.isShutdown()) {
            return;
        }
        roster.close();
        server.close().awaitUninterruptibly();
        roster.calls().forEach(Call::end);
        try {
            for (int round = 0; round < CLOSING_ROUNDS && !roster.awaitEmpty(CLOSING_PAUSE); round++) {
                tick();
            }
            // Never shutdownNow: an interrupt in the middle of a write can corrupt H2.
            workers.shutdown();
            workers.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            workers.shutdown();
            Thread.currentThread().interrupt();
        } finally {
            stop(loop);
        }
    }

    private static ServerBootstrap bootstrap(EventLoopGroup loop, Surroundings surroundings) {
        return new ServerBootstrap()
                .group(loop)
                .channel(NioServerSocketChannel.class)
                .option(ChannelOption.SO_BACKLOG, BACKLOG)
                .childOption(ChannelOption.AUTO_READ, false)
                // A failed write must not discard the reports that came before it.
                .childOption(ChannelOption.AUTO_CLOSE, false)
                .childOption(ChannelOption.RECVBUF_ALLOCATOR, new FixedRecvByteBufAllocator(Frame.MAX_BYTES))
                .childOption(ChannelOption.SO_SNDBUF, MAX_UNSENT_BYTES)
                .childOption(
                        ChannelOption.WRITE_BUFFER_WATER_MARK,
                        new WriteBufferWaterMark(MAX_UNSENT_BYTES / 2, MAX_UNSENT_BYTES))
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        new Call(surroundings, new DeviceSocket(channel)).start();
                    }
                });
    }

    private static void stop(EventLoopGroup loop) {
        loop.shutdownGracefully(0, CLOSING_SECONDS, TimeUnit.SECONDS).awaitUninterruptibly();
    }
}
