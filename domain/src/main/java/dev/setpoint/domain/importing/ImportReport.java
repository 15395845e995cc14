package dev.setpoint.domain.importing;

import dev.setpoint.domain.network.DeviceId;
import java.util.List;
import java.util.Locale;

/**
 * What an import did, or would do. With any fault, nothing is stored.
 *
 * @param sheets the names of a workbook's sheets
 * @param examples the first {@link #MAX_EXAMPLES} devices of each effect
 * @param faults the first {@link #MAX_FAULTS}, by row
 * @param notes what the file says and the import passes over
 */
public record ImportReport(
        List<String> sheets,
        List<Column> columns,
        int created,
        int updated,
        int unchanged,
        List<Entry> examples,
        int faultCount,
        List<Fault> faults,
        List<String> notes) {
    public static final int MAX_EXAMPLES = 100;
    public static final int MAX_FAULTS = 1000;

    /** What a row does to its device. */
    public enum Effect {
        CREATED,
        UPDATED,
        UNCHANGED
    }

    /** One device, and in words what is new about it. */
    public record Entry(int row, DeviceId id, String name, Effect effect, List<String> changes) {}

    /** What is wrong with a row, and the remedy. */
    public record Fault(int row, String message) {}

    public boolean isRefused() {
        return faultCount > 0;
    }

    public String inWords() {
        return String.format(Locale.ROOT, "%,d created, %,d updated, %,d unchanged", created, updated, unchanged);
    }
}
