package dev.setpoint.domain.device;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.util.Map;
import java.util.TreeMap;

/** The rules for a device's tags. */
public final class Tags {
    public static final int MAX = 30;

    private static final int MAX_KEY = 60;

    private Tags() {}

    /** Returns the tags without their outer spaces, or refuses them. */
    public static Map<String, String> checked(String field, Map<String, String> given) {
        if (given.size() > MAX) {
            throw Problem.invalid(field, "A device can have at most " + MAX + " tags.");
        }
        Map<String, String> tags = new TreeMap<>();
        given.forEach((givenKey, value) -> {
            String key = key(field, givenKey);
            if (tags.put(key, Text.name(field + "." + key, value)) != null) {
                throw Problem.invalid(field, "The key " + Text.quoted(key) + " is given twice.");
            }
        });
        return tags;
    }

    public static String key(String field, String given) {
        String key = Text.line(field, given, MAX_KEY);
        if (key.contains(":")) {
            throw Problem.invalid(
                    field, "The key " + Text.quoted(key) + " must not contain a colon, which filters use.");
        }
        return key;
    }
}
