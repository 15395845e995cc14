package dev.setpoint.simulator.chirpstack;

import java.util.List;
import java.util.Map;

/**
 * A member of a protobuf message: its number on the wire, and its name in JSON.
 *
 * @param members those of a nested message
 */
record Field(int number, String name, Type type, List<Field> members) {

    enum Type {
        STRING,
        BYTES,
        BOOL,
        UINT,
        ENUM,
        TIME,
        MAP,
        MESSAGE,
        MESSAGES
    }

    /** The names of each enum's values, by number. */
    private static final Map<String, List<String>> ENUMS = Map.of(
            "encoding", List.of("JSON", "PROTOBUF"),
            "orderBy", List.of("NAME", "DEV_EUI", "LAST_SEEN_AT", "DEVICE_PROFILE_NAME"),
            "region", List.of("EU868"));

    static Field field(int number, String name, Type type) {
        return new Field(number, name, type, List.of());
    }

    static Field string(int number, String name) {
        return field(number, name, Type.STRING);
    }

    static Field message(int number, String name, Field... members) {
        return new Field(number, name, Type.MESSAGE, List.of(members));
    }

    /** The same message, repeated in another place. */
    Field repeatedAs(int newNumber, String newName) {
        return new Field(newNumber, newName, Type.MESSAGES, members);
    }

    List<String> enumNames() {
        return ENUMS.getOrDefault(name, List.of());
    }

    boolean isVarint() {
        return type == Type.BOOL || type == Type.UINT || type == Type.ENUM;
    }
}
