package dev.setpoint.ui.configure;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads a number as people type it. */
public final class TypedNumber {
    /** A comma before three digits could mark thousands or decimals, so it is not read at all. */
    private static final Pattern FORM = Pattern.compile("[-+]?\\d{1,12}(\\.\\d{1,6}|,\\d{1,2})?");

    private TypedNumber() {}

    public static BigDecimal parse(String path, String typed) {
        String text = typed.strip().replace('−', '-');
        if (text.isEmpty()) {
            throw Problem.invalid(path, "Give a number.");
        }
        if (!FORM.matcher(text).matches()) {
            throw Problem.invalid(path, Text.quoted(text) + " is not a number. Write it like 8 or -18.5.");
        }
        return new BigDecimal(text.replace(',', '.'));
    }
}
