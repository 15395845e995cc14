package dev.setpoint.lorawan.dragino;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The values that a console printed, by the names of their commands. */
record Printout(Map<String, String> values) {
    private static final String NUMBER = "(?:0[xX]\\p{XDigit}{1,7}|-?\\d{1,10}(?:\\.\\d{1,3})?)";

    static final String NUMBER_LIST = NUMBER + "(?: *, *" + NUMBER + "){0,9}";

    /** Words may follow, as in "30000 OK". */
    private static final Pattern NUMBERS = Pattern.compile("(" + NUMBER_LIST + ")(?: +[A-Za-z(].*)?");

    static String command(String name, long... parameters) {
        return "AT+" + name + "="
                + Arrays.stream(parameters).mapToObj(Long::toString).collect(joining(","));
    }

    /** Returns a value's numbers; none if it is missing, or anything else. */
    List<BigDecimal> numbers(String name) {
        Matcher value = NUMBERS.matcher(values.getOrDefault(name, ""));
        return value.matches()
                ? Stream.of(value.group(1).split(" *, *", -1))
                        .map(Printout::parse)
                        .toList()
                : List.of();
    }

    Optional<BigDecimal> number(String name, int index) {
        return numbers(name).stream().skip(index).findFirst();
    }

    Optional<Integer> whole(String name, int index) {
        return number(name, index)
                .filter(number -> number.compareTo(BigDecimal.valueOf(number.intValue())) == 0)
                .map(BigDecimal::intValue);
    }

    /** Adds a number to a value as one of its fields, if it was printed. */
    SettingValue adding(SettingValue value, String field, String name, int index) {
        return number(name, index)
                .map(number -> value.with(field, FieldValue.of(number)))
                .orElse(value);
    }

    private static BigDecimal parse(String number) {
        return number.matches("0[xX].*") ? BigDecimal.valueOf(Long.decode(number)) : new BigDecimal(number);
    }
}
