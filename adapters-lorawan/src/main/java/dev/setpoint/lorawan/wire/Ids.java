package dev.setpoint.lorawan.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.Sender;
import dev.setpoint.domain.network.ServerAdmin;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the ids that events and listings carry. */
public final class Ids {
    private static final Pattern DEV_EUI = Pattern.compile("(?!0{16})\\p{XDigit}{16}");
    private static final Pattern UUID_FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern TICKET = Pattern.compile("[\\w.:=+/-]{1," + Text.MAX_NAME + "}");

    private Ids() {}

    public static Optional<DeviceId> devEui(JsonNode member) {
        return Json.text(member).filter(DEV_EUI.asMatchPredicate()).flatMap(DeviceId::tryParse);
    }

    public static boolean isUuid(String text) {
        return UUID_FORM.matcher(text).matches();
    }

    public static Optional<String> uuid(JsonNode member) {
        return Json.text(member).filter(Ids::isUuid);
    }

    /** Reads a server's id for a downlink. */
    public static Optional<String> ticket(JsonNode member) {
        return Json.text(member).filter(TICKET.asMatchPredicate());
    }

    /** Names the device of a server that knows devices by UUIDs, and has no applications. */
    public static Optional<Sender> sender(JsonNode devEui, JsonNode uuid) {
        DeviceId id = devEui(devEui).orElse(null);
        String networkId = uuid(uuid).orElse(null);
        return id == null && networkId == null ? Optional.empty() : Optional.of(new Sender(id, networkId, null));
    }

    /** Refuses a device's network id that is no UUID. */
    public static void checkUuid(String networkId, String what) {
        if (!isUuid(networkId)) {
            throw Problem.invalid(
                    "networkId",
                    Text.quoted(networkId) + " is not " + what
                            + ", which is a UUID. Leave it empty, and the device's first event tells it.");
        }
    }

    /** Reads an item of a server's list of devices. One without a DevEUI cannot be imported. */
    public static Optional<ServerAdmin.Listed> listed(JsonNode devEui, Optional<String> networkId, JsonNode name) {
        return devEui(devEui)
                .flatMap(id -> networkId.map(known -> new ServerAdmin.Listed(
                        id,
                        known,
                        Json.text(name).filter(text -> !text.isBlank()).orElse(known))));
    }
}
