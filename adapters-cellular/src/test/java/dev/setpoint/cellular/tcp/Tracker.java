package dev.setpoint.cellular.tcp;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.cellular.wire.Samples;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;

/** The device's end of a connection. */
final class Tracker implements AutoCloseable {
    private final Socket socket = new Socket();

    /** A command as it arrived. */
    record Heard(String text) {
        String withoutSequence() {
            return text.substring(0, text.lastIndexOf(','));
        }

        String sequence() {
            return text.substring(text.lastIndexOf(',') + 1);
        }

        String reply(String kind, String fields) {
            return Samples.reply(kind, text.substring(3).split("[=?]", -1)[0], fields, sequence());
        }
    }

    Tracker(int port) throws IOException {
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(10_000);
        socket.setTcpNoDelay(true);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    }

    void send(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    void send(String text) throws IOException {
        send(Samples.ascii(text));
    }

    Heard hear() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int next = socket.getInputStream().read();
                next != '$';
                next = socket.getInputStream().read()) {
            assertThat(next).as("the next byte of a command").isNotNegative();
            text.append((char) next);
        }
        return new Heard(text.toString());
    }

    Heard expect(String withoutSequence) throws IOException {
        Heard heard = hear();
        assertThat(heard.withoutSequence()).isEqualTo(withoutSequence);
        return heard;
    }

    /** Waits for the end of the connection, and returns what came before it. */
    String rest() throws IOException {
        try {
            return new String(socket.getInputStream().readAllBytes(), US_ASCII);
        } catch (SocketException reset) {
            return "";
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
