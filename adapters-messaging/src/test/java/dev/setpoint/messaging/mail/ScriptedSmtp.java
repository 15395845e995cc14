package dev.setpoint.messaging.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/** A mail server for one call that does what GreenMail cannot: STARTTLS, and refusing an address such as 550@example.com. */
final class ScriptedSmtp implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final CompletableFuture<Boolean> securedMail = new CompletableFuture<>();
    private final SSLSocketFactory tls;

    ScriptedSmtp(SSLSocketFactory tls) throws IOException {
        this.tls = tls;
        new Thread(() -> {
                    try (Socket socket = listener.accept()) {
                        socket.getOutputStream().write("220 Ready\r\n".getBytes(UTF_8));
                        converse(socket);
                    } catch (IOException hungUp) {
                        securedMail.complete(false);
                    }
                })
                .start();
    }

    int port() {
        return listener.getLocalPort();
    }

    boolean gotMailOverTls() {
        return securedMail.getNow(false);
    }

    private void converse(Socket socket) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        PrintStream out = new PrintStream(socket.getOutputStream(), true, UTF_8);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (line.equals("STARTTLS")) {
                out.print("220 Go on\r\n");
                converse(tls.createSocket(socket, null, true));
                return;
            }
            if (line.equals("DATA")) {
                out.print("354 Go on\r\n");
                securedMail.complete(in.lines().anyMatch("."::equals) && socket instanceof SSLSocket);
            }
            String code = line.matches(".*<\\d{3}@.*") ? line.replaceFirst(".*<(\\d{3})@.*", "$1") : "250";
            out.print(line.startsWith("EHLO") ? "250-Hello\r\n250 STARTTLS\r\n" : code + " So\r\n");
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
