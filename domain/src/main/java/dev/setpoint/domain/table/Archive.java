package dev.setpoint.domain.table;

import java.util.List;
import java.util.Map;

/**
 * Tables and texts that are saved as one file.
 *
 * @param name for its file, without an ending
 * @param texts by file name
 */
public record Archive(String name, List<Table> tables, Map<String, String> texts) {
    public static final String MEDIA_TYPE = "application/zip";

    public String fileName() {
        return name + ".zip";
    }
}
