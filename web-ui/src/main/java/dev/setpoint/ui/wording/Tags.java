package dev.setpoint.ui.wording;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Tags as people read and type them: "site: north", one to a line. */
public final class Tags {
    private Tags() {}

    public static String inWords(String key, String value) {
        return key + ": " + value;
    }

    public static List<String> inWords(Map<String, String> tags) {
        return new TreeMap<>(tags)
                .entrySet().stream()
                        .map(tag -> inWords(tag.getKey(), tag.getValue()))
                        .toList();
    }

    public static Map<String, String> parse(String lines) {
        return parse("tags", lines);
    }

    public static Map<String, String> parse(String path, String lines) {
        Map<String, String> tags = new TreeMap<>();
        lines.lines().filter(line -> !line.isBlank()).forEach(line -> {
            String[] parts = line.split(":", 2);
            if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
                throw Problem.invalid(
                        path, Text.quoted(line) + " is not a tag. Write one to a line, like site: north.");
            }
            if (tags.put(parts[0].strip(), parts[1].strip()) != null) {
                throw Problem.invalid(path, "The key " + Text.quoted(parts[0].strip()) + " is given twice.");
            }
        });
        return tags;
    }
}
