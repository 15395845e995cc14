package dev.setpoint.persistence.transfer;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** One table's way to PostgreSQL. Its rows are streamed, so its size does not matter. */
record TableCopy(String name, List<String> columns) {

    private static final int FETCH_SIZE = 500;

    /** The same for the same rows, in whichever order they come. */
    private record Fingerprint(long rows, BigInteger sumOfHashes) {}

    boolean hasRowsIn(Connection database) throws SQLException {
        try (Statement statement = database.createStatement();
                ResultSet first = statement.executeQuery("SELECT 1 FROM " + name + " LIMIT 1")) {
            return first.next();
        }
    }

    /** Copies the rows, reads them back to compare them, and returns their number. */
    long run(Connection h2, Connection postgres) throws SQLException, IOException {
        Fingerprint sent;
        try (var copy = new PGCopyOutputStream(
                postgres.unwrap(PGConnection.class),
                "COPY " + name + " (" + String.join(", ", columns) + ") FROM STDIN")) {
            sent = read(h2, copy);
        }
        if (!read(postgres, OutputStream.nullOutputStream()).equals(sent)) {
            throw new SQLException("the table " + name + " reads back with other contents");
        }
        return sent.rows();
    }

    private Fingerprint read(Connection database, OutputStream sink) throws SQLException, IOException {
        MessageDigest hash = sha256();
        BigInteger sum = BigInteger.ZERO;
        long count = 0;
        try (Statement statement = database.createStatement()) {
            statement.setFetchSize(FETCH_SIZE);
            try (ResultSet rows = statement.executeQuery("SELECT " + String.join(", ", columns) + " FROM " + name)) {
                var text = new CopyText(rows);
                while (rows.next()) {
                    byte[] line = text.currentRow();
                    sink.write(line);
                    sum = sum.add(new BigInteger(1, hash.digest(line)));
                    count++;
                }
            }
        }
        return new Fingerprint(count, sum);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
