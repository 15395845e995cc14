package dev.setpoint.domain.importing;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.sheet.Row;
import dev.setpoint.domain.sheet.Sheet;
import dev.setpoint.domain.sheet.Unreadable;
import dev.setpoint.domain.sheet.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the devices are in a sheet, and what its columns mean.
 *
 * @param header null if the sheet has none
 * @param firstRow the number of the first row that can hold a device
 * @param isList it is nothing but ids, any number to a row
 */
record Layout(Sheet sheet, @Nullable Row header, int firstRow, List<Column> columns, boolean isList) {
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[,;|]");

    private static final Pattern REMARK =
            Pattern.compile("(?i)#(?!\\S*[!?#]$|N/?[AV]$).*|```\\w*|(grand )?total\\b.*|summe?");

    boolean isExport() {
        return header != null && new Titles(header.texts()).isExport();
    }

    List<Column> columns(Use use) {
        return columns.stream().filter(column -> column.use() == use).toList();
    }

    /** Leaves out comments, totals, and a header that is repeated where two files were joined. */
    Stream<Row> rows() {
        Stream<Row> rows = sheet.rows()
                .filter(row -> row.number() >= firstRow)
                .filter(row -> header == null || !row.values().equals(header.values()))
                .filter(row -> !REMARK.matcher(row.at(0).text()).matches()
                        || row.texts().stream()
                                .anyMatch(text -> Spellings.looksLikeId(text) || Spellings.resemblesId(text)));
        return isList ? rows.flatMap(row -> listed(row).map(id -> new Row(row.number(), List.of(id)))) : rows;
    }

    /** A space parts two ids, unless it is within one. */
    static Stream<Value> listed(Row row) {
        return row.values().stream()
                .flatMap(cell -> Spellings.looksLikeId(cell.text())
                        ? Stream.of(cell)
                        : LIST_SEPARATOR.splitAsStream(cell.text()).flatMap(Layout::words))
                .filter(value -> !value.isEmpty());
    }

    private static Stream<Value> words(String text) {
        List<String> words = List.of(text.strip().split("\\h+", -1));
        return words.stream().anyMatch(Spellings::looksLikeId)
                ? words.stream().map(Value::of)
                : Stream.of(Value.of(text));
    }

    Layout corrected(Map<String, Use> corrections) {
        List<Column> corrected = new ArrayList<>(columns);
        corrections.forEach((name, use) -> {
            Column column = named(name);
            if (column.secret() && use != Use.IGNORE) {
                throw Problem.invalid(
                        "column",
                        "The column " + Text.quoted(column.title())
                                + " holds keys or passwords, which are never imported.");
            }
            corrected.set(column.index(), column.as(use));
        });
        return new Layout(sheet, header, firstRow, corrected, isList);
    }

    /** Refuses columns that leave open what is meant. */
    void requireClear(boolean corrected) {
        int row = header == null ? firstRow : header.number();
        if (columns(Use.ID).isEmpty()) {
            throw new Unreadable(
                    row, "No column holds the devices' ids. Title one DevEUI or IMEI, or say which it is.");
        }
        if (header == null && columns.size() > 1 && !corrected) {
            throw new Unreadable(row, "The columns have no titles. Add a row of titles, or say what each column is.");
        }
        Map<String, Column> taken = new HashMap<>();
        for (Column column : columns) {
            if (column.use() == Use.TAG || !column.use().fitsManyColumns()) {
                String meaning = column.use() == Use.TAG
                        ? "the tag " + Text.quoted(column.tagKey())
                        : "the " + column.use().label().toLowerCase(Locale.ROOT);
                Column other = taken.put(meaning, column);
                if (other != null) {
                    throw new Unreadable(
                            row,
                            "The columns " + Text.quoted(other.title()) + " and " + Text.quoted(column.title())
                                    + " are both read as " + meaning + ". Rename one, or leave it out.");
                }
            }
        }
    }

    private Column named(String name) {
        return columns.stream()
                .filter(column -> name.equals(String.valueOf(column.index() + 1)))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> Titles.plain(column.title()).equals(Titles.plain(name)))
                        .findFirst())
                .orElseThrow(() -> Problem.invalid(
                        "column",
                        "The file has no column " + Text.quoted(name) + ". It has: "
                                + Text.note(columns.stream().map(Column::title).collect(joining(", "))) + "."));
    }
}
