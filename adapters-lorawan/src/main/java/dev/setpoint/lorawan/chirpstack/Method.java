package dev.setpoint.lorawan.chirpstack;

import static dev.setpoint.lorawan.chirpstack.Shape.bytes;
import static dev.setpoint.lorawan.chirpstack.Shape.flag;
import static dev.setpoint.lorawan.chirpstack.Shape.map;
import static dev.setpoint.lorawan.chirpstack.Shape.number;
import static dev.setpoint.lorawan.chirpstack.Shape.text;
import static dev.setpoint.lorawan.chirpstack.Shape.time;

/**
 * A call of ChirpStack's API.
 *
 * @param name its service and method in gRPC
 * @param route its verb and path in the REST proxy, where braces hold a JSON pointer into the request
 */
record Method(String name, String route, Shape request, Shape reply) {
    private static final Shape BY_EUI = Shape.of(text("devEui", 1));
    private static final Shape QUEUE_ITEM = Shape.of(
            text("id", 1),
            text("devEui", 2),
            flag("confirmed", 3),
            number("fPort", 4),
            bytes("data", 5),
            flag("isPending", 7),
            number("fCntDown", 8),
            flag("isEncrypted", 9),
            time("expiresAt", 10));
    private static final Shape INTEGRATION = Shape.of(
            Shape.of(text("applicationId", 1), map("headers", 2), number("encoding", 3), text("eventEndpointUrl", 4))
                    .as("integration", 1));

    static final Method ENQUEUE = new Method(
            "DeviceService/Enqueue",
            "POST /devices/{/queueItem/devEui}/queue",
            Shape.of(QUEUE_ITEM.as("queueItem", 1)),
            Shape.of(text("id", 1)));
    static final Method GET_QUEUE =
            new Method("DeviceService/GetQueue", "GET /devices/{/devEui}/queue", BY_EUI, page(QUEUE_ITEM));
    static final Method FLUSH_QUEUE =
            new Method("DeviceService/FlushQueue", "DELETE /devices/{/devEui}/queue", BY_EUI, Shape.EMPTY);
    static final Method LIST_DEVICES = new Method(
            "DeviceService/List",
            "GET /devices?applicationId={/applicationId}&limit={/limit}&offset={/offset}&orderBy=DEV_EUI",
            Shape.of(number("limit", 1), number("offset", 2), text("applicationId", 4), number("orderBy", 6)),
            page(Shape.of(text("devEui", 1), text("name", 5))));
    static final Method CREATE_DEVICE = new Method(
            "DeviceService/Create",
            "POST /devices",
            Shape.of(Shape.of(
                            text("devEui", 1),
                            text("name", 2),
                            text("applicationId", 4),
                            text("deviceProfileId", 5),
                            text("joinEui", 10))
                    .as("device", 1)),
            Shape.EMPTY);
    static final Method CREATE_KEYS = new Method(
            "DeviceService/CreateKeys",
            "POST /devices/{/deviceKeys/devEui}/keys",
            Shape.of(Shape.of(text("devEui", 1), text("nwkKey", 2)).as("deviceKeys", 1)),
            Shape.EMPTY);
    static final Method DELETE_DEVICE =
            new Method("DeviceService/Delete", "DELETE /devices/{/devEui}", BY_EUI, Shape.EMPTY);
    static final Method GET_APPLICATION = new Method(
            "ApplicationService/Get",
            "GET /applications/{/id}",
            Shape.of(text("id", 1)),
            Shape.of(Shape.of(text("name", 2), text("tenantId", 4)).as("application", 1)));
    static final Method LIST_PROFILES = new Method(
            "DeviceProfileService/List",
            "GET /device-profiles?tenantId={/tenantId}&limit={/limit}",
            Shape.of(number("limit", 1), text("tenantId", 4)),
            page(Shape.of(text("id", 1), text("name", 4))));
    static final Method GET_INTEGRATION = new Method(
            "ApplicationService/GetHttpIntegration",
            "GET /applications/{/applicationId}/integrations/http",
            Shape.of(text("applicationId", 1)),
            INTEGRATION);
    static final Method CREATE_INTEGRATION = new Method(
            "ApplicationService/CreateHttpIntegration",
            "POST /applications/{/integration/applicationId}/integrations/http",
            INTEGRATION,
            Shape.EMPTY);
    static final Method UPDATE_INTEGRATION = new Method(
            "ApplicationService/UpdateHttpIntegration",
            "PUT /applications/{/integration/applicationId}/integrations/http",
            INTEGRATION,
            Shape.EMPTY);

    private static Shape page(Shape item) {
        return Shape.of(number("totalCount", 1), item.listedAs("result", 2));
    }
}
