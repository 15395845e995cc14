package dev.setpoint.simulator.gl601;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.simulator.Simulation;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A tracker, and the server's end of its line. */
abstract class Bench {
    static final String IMEI = "123456789012345";
    static final String MAC = "AABBCCDDEE01";
    static final Instant START = Instant.parse("2021-04-07T10:15:30Z");
    static final HexFormat HEX = HexFormat.of();
    private static final int PATIENCE_MILLIS = 10_000;

    final Simulation simulation = Simulation.startingAt(START, 7);
    ServerSocket server;
    Socket socket;
    DataInputStream in;
    Gl601 tracker;

    /** A record with its frame's header. The kind is its id and event code in hex, such as {@code 79/02}. */
    record Heard(char header, long time, int count, String kind, String data) {}

    @BeforeEach
    void listen() throws IOException {
        listenOn(0);
    }

    @AfterEach
    void close() throws IOException {
        simulation.close();
        hangUp();
        server.close();
    }

    void listenOn(int port) throws IOException {
        server = new ServerSocket(port, 5, InetAddress.getLoopbackAddress());
        server.setSoTimeout(PATIENCE_MILLIS);
    }

    static Gl601Spec spec() {
        return Gl601.withImei(IMEI);
    }

    void add(Gl601Spec spec) {
        tracker = simulation.add((InetSocketAddress) server.getLocalSocketAddress(), spec);
    }

    /** Adds a tracker, connects it, and returns its first record. */
    Heard online(Gl601Spec spec) throws IOException {
        add(spec);
        tracker.connect();
        return accept();
    }

    /** Takes the next call, and returns its first record. */
    Heard accept() throws IOException {
        hangUp();
        socket = server.accept();
        socket.setSoTimeout(PATIENCE_MILLIS);
        in = new DataInputStream(socket.getInputStream());
        return report();
    }

    void minutes(int minutes) {
        simulation.advanceBy(Duration.ofMinutes(minutes));
    }

    void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(US_ASCII));
    }

    String ask(String command) throws IOException {
        send(command);
        return reply();
    }

    String reply() throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.indexOf("$") < 0) {
            text.append((char) in.readUnsignedByte());
        }
        return text.toString();
    }

    /** Frames keep their order, so the reply to a fresh question comes first only if nothing else was sent. */
    void assertNothingSent() throws IOException {
        assertThat(ask("AT@TMA?" + tracker.password() + ",,FFFF$")).startsWith("+QRY:TMA");
    }

    Heard report() throws IOException {
        List<Heard> records = frame();
        assertThat(records).hasSize(1);
        return records.get(0);
    }

    List<Heard> frame() throws IOException {
        char header = (char) in.readUnsignedByte();
        assertThat(in.readByte()).as("frame kind").isZero();
        short length = in.readShort();
        assertThat(length).isLessThanOrEqualTo((short) 1440);
        ByteBuffer frame =
                ByteBuffer.allocate(length).put((byte) header).put((byte) 0).putShort(length);
        in.readFully(frame.array(), 4, length - 4);
        assertThat(frame.get(length - 2) & 0xFF).isEqualTo(Frames.crc(Arrays.copyOf(frame.array(), length - 2)));
        List<Heard> records = new ArrayList<>();
        for (int at = 19; at < length - 4; at += frame.get(at)) {
            String kind = "%02X/%02X".formatted(frame.get(at + 7), frame.get(at + 8));
            String data = HEX.formatHex(frame.array(), at + 9, at + frame.get(at));
            records.add(new Heard(header, frame.getInt(at + 1), frame.getShort(at + 5), kind, data));
        }
        return records;
    }

    /** The present time as a tracker in zone 0 writes it. */
    String nowInHex() {
        return "%08x".formatted(simulation.now().getEpochSecond());
    }

    private void hangUp() throws IOException {
        if (socket != null) {
            socket.close();
        }
    }
}
