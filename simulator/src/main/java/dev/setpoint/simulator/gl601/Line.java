package dev.setpoint.simulator.gl601;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.util.function.Consumer;

/** One TCP connection to the server. */
final class Line {
    private static final int CONNECT_TIMEOUT_MILLIS = 5000;
    private static final int MAX_COMMAND_CHARS = 1024;

    private final Socket socket = new Socket(Proxy.NO_PROXY);

    private Line() {}

    static Line open(InetSocketAddress server) throws IOException {
        Line line = new Line();
        try {
            line.socket.setTcpNoDelay(true);
            line.socket.connect(server, CONNECT_TIMEOUT_MILLIS);
            return line;
        } catch (IOException e) {
            line.close();
            throw e;
        }
    }

    /** Hands over each text up to its {@code $} on a thread of its own, and tells when no more will come. */
    void listen(String threadName, Consumer<String> onCommand, Runnable onEnd) {
        Thread reader = new Thread(() -> read(onCommand, onEnd), threadName);
        reader.setDaemon(true);
        reader.start();
    }

    /** False if the line is broken. */
    boolean write(byte[] frame) {
        try {
            socket.getOutputStream().write(frame);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    void close() {
        try {
            socket.close();
        } catch (IOException e) {
            // The socket is of no more use either way.
        }
    }

    private void read(Consumer<String> onCommand, Runnable onEnd) {
        try {
            InputStream in = new BufferedInputStream(socket.getInputStream());
            StringBuilder text = new StringBuilder();
            for (int next = in.read(); next >= 0; next = in.read()) {
                // An overlong text loses its tail, and so is not taken for a command.
                if (text.length() < MAX_COMMAND_CHARS) {
                    text.append((char) next);
                }
                if (next == '$') {
                    onCommand.accept(text.toString().strip());
                    text.setLength(0);
                }
            }
        } catch (IOException e) {
            // A reset, or a close from this side, ends the line as a hang-up does.
        } finally {
            onEnd.run();
        }
    }
}
