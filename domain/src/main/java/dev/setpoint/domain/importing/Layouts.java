package dev.setpoint.domain.importing;

import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.sheet.Row;
import dev.setpoint.domain.sheet.Sheet;
import dev.setpoint.domain.sheet.Unreadable;
import dev.setpoint.domain.sheet.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the devices in a file: the sheet or the separator, the header below any title, and the column of ids. */
final class Layouts {
    private static final int ROWS_SEARCHED = 50;
    private static final int MAX_COLUMNS = 200;
    private static final int ROWS_SAMPLED = 10;

    /** The right separator is the one that sets the ids apart, and gives the most titles a meaning. */
    private static final Comparator<Layout> BY_FIT = Comparator.<Layout, Boolean>comparing(Layouts::hasIds)
            .thenComparing(layout -> layout.columns().stream()
                    .filter(column -> column.use() != Use.TAG && column.use() != Use.IGNORE)
                    .count())
            .thenComparing(layout -> layout.columns().size());

    private Layouts() {}

    static Layout find(List<Sheet> sheets, String wanted) {
        List<Layout> found = sheets.stream()
                .filter(sheet -> wanted.isEmpty() || sheet.name().equalsIgnoreCase(wanted))
                .flatMap(sheet -> of(sheet).stream())
                .toList();
        List<String> listing = found.stream()
                .filter(Layouts::hasIds)
                .map(layout -> layout.sheet().name())
                .distinct()
                .toList();
        if (listing.size() > 1) {
            throw new Unreadable("Several sheets list devices: " + Text.note(String.join(", ", listing))
                    + ". Say which sheet to import.");
        }
        return found.stream()
                .max(BY_FIT)
                .orElseThrow(() -> new Unreadable(
                        wanted.isEmpty()
                                ? "The file is empty."
                                : "The file has no sheet " + Text.quoted(wanted) + " with anything in it."));
    }

    private static boolean hasIds(Layout layout) {
        return layout.columns(Use.ID).stream().anyMatch(column -> Spellings.looksLikeId(column.example()));
    }

    private static Optional<Layout> of(Sheet sheet) {
        List<Row> top = top(sheet);
        if (top.isEmpty()) {
            return Optional.empty();
        }
        int firstDevice = firstDevice(top);
        // The last, since a title may well read "Device".
        for (int index = firstDevice - 1; index >= 0; index--) {
            if (new Titles(top.get(index).texts()).namesAnId()) {
                return Optional.of(titled(sheet, top.subList(index, top.size())));
            }
        }
        if (firstDevice == top.size()) {
            return Optional.of(titled(sheet, top));
        }
        Row first = top.get(firstDevice);
        int start = firstDevice;
        while (start > 0 && top.get(start - 1).texts().stream().anyMatch(Spellings::resemblesId)) {
            start--;
        }
        if (start > 0
                && first.values().size() > 1
                && top.get(start - 1).values().size() > 1) {
            return Optional.of(titled(sheet, top.subList(start - 1, top.size())));
        }
        return Optional.of(untitled(sheet, top.subList(0, firstDevice), first));
    }

    /** An id within a sentence above the header is part of a title. */
    private static int firstDevice(List<Row> top) {
        int header = IntStream.range(0, top.size())
                .takeWhile(index -> top.get(index).texts().stream().noneMatch(Spellings::looksLikeId))
                .filter(index -> new Titles(top.get(index).texts()).namesAnId())
                .findFirst()
                .orElse(0);
        return IntStream.range(header, top.size())
                .filter(index -> Layout.listed(top.get(index)).anyMatch(value -> Spellings.looksLikeId(value.text())))
                .findFirst()
                .orElse(top.size());
    }

    /** Damage further down is reported when the rows are read, by which time the separator is known. */
    private static List<Row> top(Sheet sheet) {
        List<Row> top = new ArrayList<>();
        try (Stream<Row> rows = sheet.rows()) {
            rows.limit(ROWS_SEARCHED).forEachOrdered(top::add);
        } catch (Unreadable damaged) {
            if (top.isEmpty()) {
                throw damaged;
            }
        }
        return top;
    }

    private static Layout titled(Sheet sheet, List<Row> rows) {
        Row header = narrow(rows.get(0));
        Titles titles = new Titles(header.texts());
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < header.values().size(); index++) {
            String example = example(rows.subList(1, rows.size()), index);
            boolean secret = titles.isSecret(index);
            columns.add(new Column(
                    index,
                    header.at(index).text(),
                    titles.useOf(index),
                    secret || Spellings.looksLikeKey(example) ? "" : example,
                    secret));
        }
        return new Layout(sheet, header, header.number() + 1, withIds(columns), false);
    }

    private static Layout untitled(Sheet sheet, List<Row> above, Row first) {
        int start = above.stream()
                .filter(row -> row.texts().stream().anyMatch(Spellings::resemblesId))
                .findFirst()
                .orElse(first)
                .number();
        if (Layout.listed(first).allMatch(value -> Spellings.looksLikeId(value.text()))
                || first.values().size() == 1) {
            String example = Layout.listed(first)
                    .map(Value::text)
                    .filter(Spellings::looksLikeId)
                    .findFirst()
                    .orElseThrow();
            return new Layout(sheet, null, start, List.of(new Column(0, "Ids", Use.ID, example, false)), true);
        }
        List<Column> columns = IntStream.range(0, narrow(first).values().size())
                .mapToObj(index -> {
                    String example = first.at(index).text();
                    boolean secret = Spellings.looksLikeKey(example);
                    return new Column(index, "Column " + (index + 1), Use.IGNORE, secret ? "" : example, secret);
                })
                .toList();
        return new Layout(sheet, null, start, withIds(columns), false);
    }

    /** Where titles name no column of ids, or several, the values decide if they can. */
    private static List<Column> withIds(List<Column> columns) {
        List<Column> named =
                columns.stream().filter(column -> column.use() == Use.ID).toList();
        List<Column> holding = (named.isEmpty() ? columns : named)
                .stream()
                        .filter(column -> Spellings.looksLikeId(column.example()))
                        .filter(column -> !Titles.plain(column.title()).matches(".*(join|app|gateway).*"))
                        .toList();
        if (holding.size() != 1) {
            return columns;
        }
        return columns.stream()
                .map(column -> {
                    if (holding.contains(column)) {
                        return column.as(Use.ID);
                    }
                    boolean other = named.contains(column)
                            && !column.example().isEmpty()
                            && Titles.plain(column.title()).matches("id|device|.*id");
                    return other ? column.as(Use.TAG) : column;
                })
                .toList();
    }

    /** An id is preferred, so that a fault or a comment in the first row does not hide what the column holds. */
    private static String example(List<Row> rows, int column) {
        List<String> values = rows.stream()
                .map(row -> row.at(column).text())
                .filter(text -> !text.isEmpty())
                .toList();
        return values.stream()
                .limit(ROWS_SAMPLED)
                .filter(Spellings::looksLikeId)
                .findFirst()
                .or(() -> values.stream().findFirst())
                .orElse("");
    }

    private static Row narrow(Row row) {
        if (row.values().size() > MAX_COLUMNS) {
            throw new Unreadable(
                    row.number(), "This has more than " + MAX_COLUMNS + " columns. Remove those that are not needed.");
        }
        return row;
    }
}
