package dev.setpoint.domain.setting;

/** A setting's name in the API, such as {@code uplinkInterval}. One that a driver knows has at most 60 characters. */
public record SettingKey(String value) implements Comparable<SettingKey> {
    /** Returns where a request holds this setting. */
    public String path() {
        return "settings." + value;
    }

    /** Returns where a request holds one field of this setting. */
    public String path(String field) {
        return FieldList.pathOf(path(), field);
    }

    @Override
    public int compareTo(SettingKey other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
