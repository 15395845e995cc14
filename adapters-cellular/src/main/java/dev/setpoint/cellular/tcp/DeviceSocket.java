package dev.setpoint.cellular.tcp;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.setpoint.domain.common.Secret;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.SocketChannel;
import java.net.InetAddress;
import java.util.function.Consumer;

/** The Netty side of one connection. It reads only when asked, so a busy call holds its device back by TCP. */
// A failed write or close needs no handling: the reading side sees the connection end.
@SuppressWarnings("FutureReturnValueIgnored")
final class DeviceSocket {
    private final SocketChannel channel;
    private final InetAddress source;

    DeviceSocket(SocketChannel channel) {
        this.channel = channel;
        this.source = channel.remoteAddress().getAddress();
    }

    /** Both are called on the event loop. */
    void listen(Consumer<byte[]> onBytes, Runnable onClosed) {
        channel.closeFuture().addListener(closed -> onClosed.run());
        channel.pipeline().addLast(new SimpleChannelInboundHandler<ByteBuf>() {
            @Override
            public void channelActive(ChannelHandlerContext context) {
                context.read();
            }

            @Override
            protected void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
                onBytes.accept(ByteBufUtil.getBytes(bytes));
            }

            @Override
            public void exceptionCaught(ChannelHandlerContext context, Throwable reset) {
                context.close();
            }
        });
    }

    InetAddress source() {
        return source;
    }

    void readMore() {
        channel.read();
    }

    /** Closes the socket instead if the device has stopped reading. */
    void write(Secret command) {
        if (channel.isOutputShutdown()) {
            // The device has gone, and its last reports may still wait to be read.
            return;
        }
        if (channel.isWritable()) {
            channel.writeAndFlush(Unpooled.wrappedBuffer(command.value().getBytes(US_ASCII)));
        } else {
            close();
        }
    }

    void close() {
        channel.close();
    }
}
