package dev.setpoint.domain.setting;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.util.List;
import java.util.Optional;

/** Checks a value against the fields that it should have. */
public final class FieldList {
    private FieldList() {}

    /**
     * Returns the value with the fields that were left out filled in. Nothing is rounded.
     *
     * @param path where the request holds the value
     */
    public static SettingValue complete(List<FieldSpec> fields, SettingValue value, String path) {
        SettingValue complete = value;
        for (FieldSpec field : fields) {
            FieldValue given = value.fields().getOrDefault(field.name(), field.fallback());
            if (given == null) {
                throw Problem.invalid(pathOf(path, field.name()), "This is required.");
            }
            complete = complete.with(field.name(), field.normalised(given));
        }

        checkGiven(fields, complete, path);
        return complete;
    }

    /** Checks the fields that are there, and misses none. */
    public static void checkGiven(List<FieldSpec> fields, SettingValue value, String path) {
        for (FieldSpec field : fields) {
            Optional.ofNullable(value.fields().get(field.name()))
                    .flatMap(field::objection)
                    .ifPresent(objection -> {
                        throw Problem.invalid(pathOf(path, field.name()), objection);
                    });
        }
    }

    public static void refuseOthers(List<String> known, SettingValue value, String path) {
        for (String field : value.fields().keySet()) {
            if (known.contains(SettingValue.SCALAR) && !known.contains(field)) {
                throw Problem.invalid(path, "Give a plain value, not an object.");
            }
            if (!known.contains(field)) {
                throw Problem.invalid(
                        path,
                        "There is no field " + Text.quoted(field) + " here. "
                                + (known.isEmpty()
                                        ? "It takes none."
                                        : "The fields are: " + String.join(", ", known) + "."));
            }
        }
    }

    public static List<String> names(List<FieldSpec> fields) {
        return fields.stream().map(FieldSpec::name).toList();
    }

    static String pathOf(String path, String field) {
        return field.equals(SettingValue.SCALAR) ? path : path + "." + field;
    }
}
