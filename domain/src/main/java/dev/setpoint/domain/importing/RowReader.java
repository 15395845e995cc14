package dev.setpoint.domain.importing;

import static java.util.stream.Collectors.groupingBy;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.sheet.Row;
import dev.setpoint.domain.sheet.Value;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads a row by its sheet's layout. */
final class RowReader {
    private static final Pattern FAILED_FORMULA =
            Pattern.compile("#(N/A|NV|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!|#{3,})");

    private record TagColumn(Column column, String key, boolean literal) {}

    private final Layout layout;
    private final Map<Use, List<Column>> columns;
    private final List<TagColumn> tagColumns;
    private final Findings findings;

    RowReader(Layout layout, Findings findings) {
        this.layout = layout;
        this.findings = findings;
        columns = layout.columns().stream().collect(groupingBy(Column::use));
        tagColumns = layout.columns(Use.TAG).stream()
                .map(column -> new TagColumn(column, column.tagKey(), column.isLiteral()))
                .toList();
    }

    Listed read(Row row) {
        if (row.values().size() > layout.columns().size()) {
            throw Problem.of(
                    Problem.Kind.INVALID,
                    "This row has " + row.values().size() + " cells, and the file has "
                            + Words.count(layout.columns().size(), "column")
                            + ". Put quotes around a value that contains the separator, or give every column a title.");
        }
        return new Listed(
                row.number(),
                id(row),
                value(row, Use.NAME).text(),
                value(row, Use.MODEL).text(),
                Spellings.version(value(row, Use.FIRMWARE)),
                value(row, Use.CONNECTION).text(),
                value(row, Use.NETWORK_ID).text(),
                value(row, Use.TTS_ID).text(),
                tags(row));
    }

    private DeviceId id(Row row) {
        List<DeviceId> ids = columns.getOrDefault(Use.ID, List.of()).stream()
                .map(column -> value(row, column))
                .filter(value -> !value.isEmpty())
                .map(Spellings::id)
                .distinct()
                .toList();
        if (ids.size() != 1) {
            throw Problem.invalid(
                    "id",
                    ids.isEmpty()
                            ? "This row has no DevEUI or IMEI. Add it, or remove the row."
                            : "This row has several ids, " + ids + ". Keep one.");
        }
        return ids.get(0);
    }

    private Map<String, String> tags(Row row) {
        Map<String, String> tags = new TreeMap<>();
        for (TagColumn tag : tagColumns) {
            String text = value(row, tag.column(), tag.literal()).text();
            if (!tag.literal() && Spellings.looksLikeKey(text)) {
                findings.note("Values that look like keys are left out of the column "
                        + Text.quoted(tag.column().title()) + ".");
            } else if (!text.isEmpty()) {
                tags.put(tag.key(), tag.literal() ? text : Spellings.tag(text));
            }
        }
        return tags;
    }

    private Value value(Row row, Use use) {
        List<Column> found = columns.get(use);
        return found == null ? Value.EMPTY : value(row, found.get(0));
    }

    private static Value value(Row row, Column column) {
        return value(row, column, false);
    }

    private static Value value(Row row, Column column, boolean literal) {
        Value value = row.at(column.index());
        if (value.kind() == Value.Kind.ERROR
                || (!literal && FAILED_FORMULA.matcher(value.text()).matches())) {
            throw Problem.of(
                    Problem.Kind.INVALID,
                    "The column " + Text.quoted(column.title()) + " has " + Text.quoted(value.text())
                            + ", a formula without a result. Enter the value itself.");
        }
        return value;
    }
}
