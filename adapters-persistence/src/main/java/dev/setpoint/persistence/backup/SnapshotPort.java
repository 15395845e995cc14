package dev.setpoint.persistence.backup;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.StorageDown;
import dev.setpoint.persistence.StorageException;
import dev.setpoint.persistence.database.Database;
import dev.setpoint.persistence.secret.PrivateFile;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets another process have a snapshot of the database that only this one can open. A file in the data folder names a
 * loopback port and its secret, so only someone who could read the database anyway can ask. No data crosses the socket.
 *
 * <p>The caller sends the secret. The answer is empty once the snapshot is in the data folder, or else says what went
 * wrong. The snapshot is deleted when the caller hangs up.
 */
public final class SnapshotPort implements AutoCloseable {

    static final String FILE_NAME = "backup.port";

    private static final Logger LOG = LoggerFactory.getLogger(SnapshotPort.class);
    private static final int GREETING_MILLIS = 2000;

    private final Secret secret = Secret.generate("");
    private final Database database;
    private final Path folder;
    private final ServerSocket listener;

    private SnapshotPort(Database database, Path folder, ServerSocket listener) {
        this.database = database;
        this.folder = folder;
        this.listener = listener;
    }

    public static SnapshotPort open(Database database, Path dataFolder) {
        try {
            var port = new SnapshotPort(
                    database, dataFolder.toAbsolutePath(), new ServerSocket(0, 0, InetAddress.getLoopbackAddress()));
            port.announce();
            Thread thread = new Thread(port::serve, "snapshots");
            thread.setDaemon(true);
            thread.start();
            return port;
        } catch (IOException e) {
            throw new StorageException("Cannot prepare for backups in " + dataFolder + " (" + e + ").", e);
        }
    }

    /** Has the server that is using the data folder take a snapshot, and unpacks it. */
    static void fetch(Path dataFolder, Path target) throws IOException {
        Path file = dataFolder.resolve(FILE_NAME);
        String[] address = Files.exists(file) ? Files.readString(file).strip().split(" ", -1) : new String[0];
        if (address.length != 2 || !address[0].matches("\\d{1,5}")) {
            throw unanswered(dataFolder);
        }
        try (var server = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(address[0]))) {
            new DataOutputStream(server.getOutputStream()).writeUTF(address[1]);
            String failure = new DataInputStream(server.getInputStream()).readUTF();
            if (!failure.isEmpty()) {
                throw new StorageException("The server could not copy its database: " + failure);
            }
            Snapshot.unpack(dataFolder, target);
        } catch (SocketException | EOFException e) {
            throw unanswered(dataFolder);
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        Files.deleteIfExists(folder.resolve(FILE_NAME));
    }

    private static StorageException unanswered(Path dataFolder) {
        return new StorageException("The database in " + dataFolder + " is in use, but no server answers for it."
                + " Try again once it has started, on its own machine or in its own container.");
    }

    /** A server that was killed leaves both files behind. */
    private void announce() throws IOException {
        try {
            Snapshot.discard(folder);
            Files.deleteIfExists(folder.resolve(FILE_NAME));
            PrivateFile.createIfAbsent(
                    folder.resolve(FILE_NAME), listener.getLocalPort() + " " + secret.value() + "\n");
        } catch (IOException e) {
            listener.close();
            throw e;
        }
    }

    private void serve() {
        while (!listener.isClosed()) {
            try (Socket caller = listener.accept()) {
                caller.setSoTimeout(GREETING_MILLIS);
                if (new Secret(new DataInputStream(caller.getInputStream()).readUTF()).hasDigest(secret.digest())) {
                    lendSnapshot(caller);
                }
            } catch (IOException e) {
                LOG.debug("A call for a snapshot broke off", e);
            }
        }
    }

    private void lendSnapshot(Socket caller) throws IOException {
        try {
            new DataOutputStream(caller.getOutputStream()).writeUTF(takeSnapshot());
            caller.setSoTimeout(0);
            int unused = caller.getInputStream().read();
        } finally {
            Snapshot.discard(folder);
        }
    }

    private String takeSnapshot() {
        try (Connection connection = database.dataSource().getConnection()) {
            Snapshot.write(connection, folder);
            return "";
        } catch (IOException | SQLException | StorageDown e) {
            LOG.warn("A backup failed: {}", e.toString());
            return e.toString();
        }
    }
}
