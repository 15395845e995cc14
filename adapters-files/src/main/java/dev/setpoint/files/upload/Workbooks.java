package dev.setpoint.files.upload;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.sheet.Row;
import dev.setpoint.domain.sheet.Sheet;
import dev.setpoint.domain.sheet.Unreadable;
import dev.setpoint.domain.sheet.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the visible sheets of an xlsx workbook. */
final class Workbooks {
    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);
    /** Beyond these, a spreadsheet's digits are noise from binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int MAX_EXPONENT = 20;
    private static final Pattern NOT_A_CODE = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|(?i)general");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyh]");
    private static final Pattern ZERO_PADDED = Pattern.compile("0{2,}");

    private Workbooks() {}

    static <T> T read(byte[] file, Function<List<Sheet>, T> reader) throws IOException {
        try (ReadableWorkbook workbook = guarded(1, () -> open(file))) {
            return reader.apply(workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .map(sheet -> new Sheet(sheet.getName(), () -> rows(sheet)))
                    .toList());
        }
    }

    private static ReadableWorkbook open(byte[] file) throws IOException {
        UnpackedSize.check(file);
        return new ReadableWorkbook(new ByteArrayInputStream(file), WITH_FORMATS);
    }

    private static Stream<Row> rows(org.dhatim.fastexcel.reader.Sheet sheet) {
        Stream<org.dhatim.fastexcel.reader.Row> stored = guarded(1, sheet::openStream);
        Iterator<org.dhatim.fastexcel.reader.Row> rows = stored.iterator();
        AtomicInteger reached = new AtomicInteger();
        return Rows.of(() -> guarded(reached.get() + 1, () -> {
                    if (!rows.hasNext()) {
                        return Optional.<Row>empty();
                    }
                    org.dhatim.fastexcel.reader.Row row = rows.next();
                    reached.set(Math.max(row.getRowNum(), reached.get() + 1));
                    return Optional.of(new Row(
                            reached.get(), row.stream().map(Workbooks::value).toList()));
                }))
                .onClose(stored::close);
    }

    private static Value value(@Nullable Cell cell) {
        if (cell == null) {
            return Value.EMPTY;
        }
        if (cell.getType() == CellType.ERROR) {
            return new Value(requireNonNullElse(cell.getRawValue(), "#N/A"), Value.Kind.ERROR);
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return number(cell, number);
        }
        if (cell.getValue() == null && cell.getFormula() != null && cell.getRawValue() == null) {
            return new Value("=" + cell.getFormula(), Value.Kind.ERROR);
        }
        return Value.of(Objects.toString(cell.getValue(), ""));
    }

    private static Value number(Cell cell, BigDecimal stored) {
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        if (isDate(requireNonNullElse(cell.getDataFormatId(), 0), format)) {
            LocalDateTime time = cell.asDate();
            return new Value(
                    time.toLocalTime().equals(LocalTime.MIDNIGHT)
                            ? time.toLocalDate().toString()
                            : time.toString(),
                    Value.Kind.DATE);
        }
        BigDecimal number = stored.round(SHOWN_DIGITS).stripTrailingZeros();
        String text = Math.abs(number.scale()) > MAX_EXPONENT ? number.toString() : number.toPlainString();
        int zeros = ZERO_PADDED.matcher(format).matches() && text.matches("\\d+") ? format.length() - text.length() : 0;
        return new Value("0".repeat(Math.max(0, zeros)) + text, Value.Kind.NUMBER);
    }

    /** The ranges are those of the built-in formats for dates and times, which a workbook does not spell out. */
    private static boolean isDate(int formatId, String format) {
        return (formatId >= 14 && formatId <= 22)
                || (formatId >= 45 && formatId <= 47)
                || DATE_CODE.matcher(NOT_A_CODE.matcher(format).replaceAll("")).find();
    }

    /** The library reports damage by whichever exception it runs into. */
    private static <T> T guarded(int row, Callable<T> reading) {
        try {
            return reading.call();
        } catch (Problem refusal) {
            throw refusal;
        } catch (Exception damaged) {
            throw new Unreadable(
                    row, "The workbook is damaged, or is not an xlsx file. Save it again as .xlsx or as CSV.");
        }
    }
}
