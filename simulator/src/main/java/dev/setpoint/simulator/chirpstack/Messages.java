package dev.setpoint.simulator.chirpstack;

import static dev.setpoint.simulator.chirpstack.Field.Type.BOOL;
import static dev.setpoint.simulator.chirpstack.Field.Type.BYTES;
import static dev.setpoint.simulator.chirpstack.Field.Type.ENUM;
import static dev.setpoint.simulator.chirpstack.Field.Type.MAP;
import static dev.setpoint.simulator.chirpstack.Field.Type.TIME;
import static dev.setpoint.simulator.chirpstack.Field.Type.UINT;
import static dev.setpoint.simulator.chirpstack.Field.field;
import static dev.setpoint.simulator.chirpstack.Field.message;
import static dev.setpoint.simulator.chirpstack.Field.string;

import java.util.List;

/** The fields of the API's messages that the stand-in knows. */
final class Messages {
    private static final Field QUEUE_ITEM = message(
            1,
            "queueItem",
            string(1, "id"),
            string(2, "devEui"),
            field(3, "confirmed", BOOL),
            field(4, "fPort", UINT),
            field(5, "data", BYTES),
            field(7, "isPending", BOOL),
            field(8, "fCntDown", UINT),
            field(10, "expiresAt", TIME));

    static final List<Field> TIMESTAMP = List.of(field(1, "seconds", UINT), field(2, "nanos", UINT));
    static final List<Field> MAP_ENTRY = List.of(string(1, "key"), string(2, "value"));
    static final List<Field> EMPTY = List.of();
    static final List<Field> ID = List.of(string(1, "id"));
    static final List<Field> DEV_EUI = List.of(string(1, "devEui"));
    static final List<Field> APPLICATION_ID = List.of(string(1, "applicationId"));
    static final List<Field> ENQUEUE = List.of(QUEUE_ITEM, field(2, "flushQueue", BOOL));
    static final List<Field> QUEUE = page(QUEUE_ITEM);
    static final List<Field> LIST_DEVICES = List.of(
            field(1, "limit", UINT),
            field(2, "offset", UINT),
            string(3, "search"),
            string(4, "applicationId"),
            field(6, "orderBy", ENUM));
    static final List<Field> DEVICES = page(message(
            1,
            "device",
            string(1, "devEui"),
            field(4, "lastSeenAt", TIME),
            string(5, "name"),
            string(6, "description"),
            string(7, "deviceProfileId"),
            string(8, "deviceProfileName"),
            field(10, "tags", MAP)));
    static final List<Field> DEVICE = List.of(message(
            1,
            "device",
            string(1, "devEui"),
            string(2, "name"),
            string(3, "description"),
            string(4, "applicationId"),
            string(5, "deviceProfileId"),
            field(9, "tags", MAP),
            string(10, "joinEui")));
    static final List<Field> KEYS =
            List.of(message(1, "deviceKeys", string(1, "devEui"), string(2, "nwkKey"), string(3, "appKey")));
    static final List<Field> APPLICATION =
            List.of(message(1, "application", string(1, "id"), string(2, "name"), string(4, "tenantId")));
    static final List<Field> INTEGRATION = List.of(message(
            1,
            "integration",
            string(1, "applicationId"),
            field(2, "headers", MAP),
            field(3, "encoding", ENUM),
            string(4, "eventEndpointUrl")));
    static final List<Field> LIST_PROFILES =
            List.of(field(1, "limit", UINT), field(2, "offset", UINT), string(4, "tenantId"));
    static final List<Field> PROFILES =
            page(message(1, "profile", string(1, "id"), string(4, "name"), field(5, "region", ENUM)));

    private Messages() {}

    private static List<Field> page(Field item) {
        return List.of(field(1, "totalCount", UINT), item.repeatedAs(2, "result"));
    }
}
