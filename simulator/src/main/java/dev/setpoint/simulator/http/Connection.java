package dev.setpoint.simulator.http;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Proxy;
import java.net.Socket;
import java.util.Locale;

/**
 * A keep-alive HTTP/1.1 connection that sends prepared requests and reads only the status of the answers.
 *
 * <p>The JDK's client spends several times the CPU per request, which a replay of history takes from the product.
 */
final class Connection implements AutoCloseable {
    /** Longer than any network server waits, so that a busy machine does not fail tests. */
    private static final int TIMEOUT_MILLIS = 30_000;

    private static final int MAX_LINE_LENGTH = 16 * 1024;

    private final Socket socket;
    private final InputStream in;
    private final OutputStream out;
    private boolean reusable = true;

    private Connection(Socket socket) throws IOException {
        this.socket = socket;
        in = new BufferedInputStream(socket.getInputStream(), 1024);
        out = new BufferedOutputStream(socket.getOutputStream(), 4096);
    }

    static Connection open(InetSocketAddress address) throws IOException {
        Socket socket = new Socket(Proxy.NO_PROXY);
        try {
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(TIMEOUT_MILLIS);
            socket.connect(address, TIMEOUT_MILLIS);
            return new Connection(socket);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    /** Returns the status, once the whole answer has been read. */
    int exchange(byte[] head, byte[] body) throws IOException {
        out.write(head);
        out.write(body);
        out.flush();
        try {
            return readAnswer();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new ProtocolException("The answer is not HTTP: " + e.getMessage());
        }
    }

    boolean isReusable() {
        return reusable;
    }

    private int readAnswer() throws IOException {
        String statusLine = readLine();
        int status = Integer.parseInt(statusLine, "HTTP/1.1 ".length(), "HTTP/1.1 200".length(), 10);
        reusable = statusLine.startsWith("http/1.1");
        long length = status == 204 || status == 304 ? 0 : -1;
        boolean chunked = false;
        for (String header = readLine(); !header.isEmpty(); header = readLine()) {
            if (header.startsWith("content-length:")) {
                length =
                        Long.parseLong(header.substring(header.indexOf(':') + 1).strip());
            }
            chunked |= header.startsWith("transfer-encoding:") && header.contains("chunked");
            reusable &= !(header.startsWith("connection:") && header.contains("close"));
        }
        if (chunked && status != 204) {
            skipChunks();
        } else if (length >= 0) {
            in.skipNBytes(length);
        } else {
            reusable = false;
        }
        return status;
    }

    private void skipChunks() throws IOException {
        for (long size = readChunkSize(); size > 0; size = readChunkSize()) {
            in.skipNBytes(size + "\r\n".length());
        }
        String trailer;
        do {
            trailer = readLine();
        } while (!trailer.isEmpty());
    }

    private long readChunkSize() throws IOException {
        return Long.parseLong(readLine().split(";", 2)[0].strip(), 16);
    }

    /** In lower case. */
    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("The connection was closed before the answer was complete");
            }
            if (line.length() == MAX_LINE_LENGTH) {
                throw new ProtocolException("A line of the answer is over " + MAX_LINE_LENGTH + " bytes");
            }
            line.append((char) next);
        }
        return line.toString().strip().toLowerCase(Locale.ROOT);
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException alreadyBroken) {
            reusable = false;
        }
    }
}
