package dev.setpoint.persistence.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.persistence.sql.StorableText;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes rows in the text format of PostgreSQL's {@code COPY}, to the same bytes from either database. */
final class CopyText {

    private static final String NULL = "\\N";

    private final ResultSet rows;
    private final int[] types;

    CopyText(ResultSet rows) throws SQLException {
        this.rows = rows;
        ResultSetMetaData columns = rows.getMetaData();
        types = new int[columns.getColumnCount()];
        for (int i = 0; i < types.length; i++) {
            types[i] = columns.getColumnType(i + 1);
        }
    }

    byte[] currentRow() throws SQLException {
        var line = new StringJoiner("\t", "", "\n");
        for (int i = 0; i < types.length; i++) {
            boolean isTime = types[i] == Types.TIMESTAMP || types[i] == Types.TIMESTAMP_WITH_TIMEZONE;
            line.add(text(isTime ? rows.getObject(i + 1, OffsetDateTime.class) : rows.getObject(i + 1)));
        }
        return line.toString().getBytes(UTF_8);
    }

    private static String text(@Nullable Object value) {
        if (value == null) {
            return NULL;
        }
        if (value instanceof String text) {
            return StorableText.of(text)
                    .replace("\\", "\\\\")
                    .replace("\t", "\\t")
                    .replace("\n", "\\n")
                    .replace("\r", "\\r");
        }
        if (value instanceof byte[] bytes) {
            return "\\\\x" + HexFormat.of().formatHex(bytes);
        }
        if (value instanceof OffsetDateTime time) {
            return time.toInstant().toString();
        }
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        return value.toString();
    }
}
