package dev.setpoint.domain.importing;

import java.util.Map;

/**
 * What an operator says about a file.
 *
 * @param connection the name or id of the connection for new devices whose row names none; may be empty
 * @param model for new devices whose row names none; may be empty
 * @param sheet the sheet of a workbook; empty for the only one that lists devices
 * @param columns corrections, each by a column's title or its number from 1
 */
public record ImportOptions(String connection, String model, String sheet, Map<String, Use> columns) {
    public static final ImportOptions NONE = new ImportOptions("", "", "", Map.of());

    public ImportOptions {
        columns = Map.copyOf(columns);
    }
}
