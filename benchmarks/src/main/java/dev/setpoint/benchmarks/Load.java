package dev.setpoint.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes webhook calls on kept connections, from one thread. It shares the cores with Setpoint, hence the bare sockets. */
final class Load {
    private static final int BUSY_CONNECTIONS = 768;
    private static final int MOST_CONNECTIONS = 4000;
    private static final long PATIENCE_NANOS = Duration.ofMinutes(1).toNanos();
    private static final Pattern LENGTH = Pattern.compile("(?i)\r\ncontent-length: (\\d+)");

    /** What came of a stretch of load: the calls that were answered 204, and those answered 503. The latter are timed from when they were sent, since under a flood the sender itself falls behind. */
    record Outcome(Timings stored, Timings refused, double seconds) {
        double sentPerSecond() {
            return (stored.count() + refused.count()) / seconds;
        }

        double perSecond() {
            return stored.count() / seconds;
        }
    }

    private final InetSocketAddress server;
    private final Uplinks uplinks;
    private long acknowledged;

    Load(InetSocketAddress server, Uplinks uplinks) {
        this.server = server;
        this.uplinks = uplinks;
    }

    long acknowledged() {
        return acknowledged;
    }

    /** Sends each call as soon as an earlier one is answered, until either limit is reached. */
    Outcome flatOut(long events, Duration most) {
        return run(0, events, most, BUSY_CONNECTIONS);
    }

    /** Sends by the clock. A call is timed from when it was due, so that waiting for a connection counts too. */
    Outcome atRate(int perSecond, Duration length) {
        return run(1e9 / perSecond, perSecond * length.toSeconds(), length.plusSeconds(1), MOST_CONNECTIONS);
    }

    private Outcome run(double nanosApart, long events, Duration most, int connections) {
        try (Callers callers = new Callers(connections)) {
            long began = System.nanoTime();
            long sent = 0;
            while (sent < events && System.nanoTime() - began < most.toNanos()) {
                long now = System.nanoTime();
                long due = nanosApart == 0 ? now : began + (long) (sent * nanosApart);
                if (due - now <= 0 && callers.hasRoom()) {
                    callers.send(due);
                    sent++;
                    if (sent % 64 == 0) {
                        callers.receive(false);
                    }
                } else {
                    callers.receive(true);
                }
            }
            while (callers.isWaiting()) {
                callers.receive(true);
            }
            acknowledged += callers.stored.count();
            return new Outcome(callers.stored, callers.refused, (System.nanoTime() - began) / 1e9);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Caller {
        final SocketChannel channel;
        final ByteBuffer answer = ByteBuffer.allocate(2048);
        long due;
        long sent;

        Caller(SocketChannel channel) {
            this.channel = channel;
        }
    }

    private final class Callers implements AutoCloseable {
        final Timings stored = new Timings();
        final Timings refused = new Timings();
        private final Selector selector = Selector.open();
        private final Deque<Caller> idle = new ArrayDeque<>();
        private final int most;
        private int busy;
        private long lastActive = System.nanoTime();

        Callers(int most) throws IOException {
            this.most = most;
        }

        boolean hasRoom() {
            return busy < most;
        }

        boolean isWaiting() {
            return busy > 0;
        }

        void send(long due) throws IOException {
            Caller caller = idle.isEmpty() ? connect() : idle.pop();
            caller.due = due;
            caller.sent = System.nanoTime();
            for (ByteBuffer call = uplinks.next(); call.hasRemaining(); ) {
                caller.channel.write(call);
            }
            busy++;
        }

        void receive(boolean wait) throws IOException {
            if ((wait ? selector.select(1) : selector.selectNow()) > 0) {
                lastActive = System.nanoTime();
            } else if (System.nanoTime() - lastActive > PATIENCE_NANOS) {
                throw new IOException("Setpoint has answered nothing for a minute");
            }
            for (SelectionKey key : selector.selectedKeys()) {
                read((Caller) key.attachment());
            }
            selector.selectedKeys().clear();
        }

        @Override
        public void close() throws IOException {
            for (SelectionKey key : selector.keys()) {
                key.channel().close();
            }
            selector.close();
        }

        private Caller connect() throws IOException {
            Caller caller = new Caller(SocketChannel.open(server).setOption(StandardSocketOptions.TCP_NODELAY, true));
            caller.channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, caller);
            return caller;
        }

        private void read(Caller caller) throws IOException {
            if (caller.channel.read(caller.answer) < 0) {
                if (!idle.remove(caller)) {
                    throw new IOException("Setpoint hung up on a call");
                }
                caller.channel.close();
                return;
            }
            String answer = new String(caller.answer.array(), 0, caller.answer.position(), ISO_8859_1);
            if (!isWhole(answer)) {
                return;
            }
            if (answer.startsWith("HTTP/1.1 204")) {
                stored.addSince(caller.due);
            } else if (answer.startsWith("HTTP/1.1 503")) {
                refused.addSince(caller.sent);
            } else {
                throw new IOException("Setpoint answered " + answer);
            }
            caller.answer.clear();
            idle.push(caller);
            busy--;
        }
    }

    private static boolean isWhole(String answer) {
        int end = answer.indexOf("\r\n\r\n");
        if (end < 0 || answer.startsWith("HTTP/1.1 204")) {
            return end >= 0;
        }
        Matcher length = LENGTH.matcher(answer);
        return !length.find() || answer.length() >= end + 4 + Integer.parseInt(length.group(1));
    }
}
