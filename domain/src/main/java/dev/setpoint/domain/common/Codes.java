package dev.setpoint.domain.common;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The lower-case names under which constants appear in the API, in addresses and in storage. */
public final class Codes {
    private Codes() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String field, String code) {
        List<E> constants = List.of(type.getEnumConstants());
        return constants.stream()
                .filter(constant -> of(constant).equalsIgnoreCase(code))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        field,
                        Text.quoted(code) + " is not known. Use one of: "
                                + constants.stream().map(Codes::of).collect(joining(", ")) + "."));
    }

    /** Returns a map with the same order, and codes for its keys. */
    public static <V> Map<String, V> keys(Map<? extends Enum<?>, V> map) {
        Map<String, V> coded = new LinkedHashMap<>();
        map.forEach((constant, value) -> coded.put(of(constant), value));
        return coded;
    }
}
