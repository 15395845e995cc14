package dev.setpoint.files.upload;

import dev.setpoint.domain.sheet.Row;
import dev.setpoint.domain.sheet.Sheet;
import dev.setpoint.domain.sheet.Unreadable;
import dev.setpoint.domain.sheet.Value;
import dev.setpoint.files.table.CsvText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV, TSV and their kin. */
final class DelimitedText {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*\\R");
    private static final List<String> SEPARATORS = List.of("\t", ";", ",", "|");
    /** Files from DOS programs end in this. */
    private static final String END_OF_FILE = "\u001A";

    private DelimitedText() {}

    /** Gives a sheet for each likely separator, or only for the one that Excel's first line names. */
    static List<Sheet> sheets(TextFile text) throws IOException {
        Matcher named = SEPARATOR_LINE.matcher(text.start());
        if (named.lookingAt()) {
            String separator = named.group(1);
            return List.of(new Sheet("", () -> rows(text, separator, 1)));
        }
        return SEPARATORS.stream()
                .map(separator -> new Sheet("", () -> rows(text, separator, 0)))
                .toList();
    }

    /** @param hidden how many first lines a spreadsheet neither shows nor counts */
    private static Stream<Row> rows(TextFile text, String separator, int hidden) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try {
            CSVParser parser = CSVParser.parse(text.open(), format);
            Iterator<CSVRecord> records = parser.iterator();
            return Rows.of(() -> next(parser, records, hidden)).skip(hidden);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<Row> next(CSVParser parser, Iterator<CSVRecord> records, int hidden) {
        int number = (int) parser.getRecordNumber() + 1 - hidden;
        try {
            if (!records.hasNext()) {
                return Optional.empty();
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new Unreadable(
                        number, "A quotation mark opens in this row, and never closes. Close it, or remove it.");
            }
            throw e;
        }
        return Optional.of(new Row(
                number,
                records.next().stream()
                        .map(cell -> cell.equals(END_OF_FILE) ? Value.EMPTY : Value.of(CsvText.original(cell)))
                        .toList()));
    }
}
