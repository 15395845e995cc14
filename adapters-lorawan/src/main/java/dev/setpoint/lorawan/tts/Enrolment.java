package dev.setpoint.lorawan.tts;

import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.ServerAdmin;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.lorawan.wire.CallFailed;
import dev.setpoint.lorawan.wire.Json;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Registers a LoRaWAN 1.0.3 device in the server's four registries, and takes it out again if one of them fails. */
record Enrolment(ApplicationCalls calls, ServerAdmin.NewDevice device) {
    static final List<FieldSpec.Option> FREQUENCY_PLANS = List.of(
            new FieldSpec.Option("EU_863_870_TTN", "EU868"),
            new FieldSpec.Option("US_902_928_FSB_2", "US915, sub-band 2"),
            new FieldSpec.Option("AU_915_928_FSB_2", "AU915, sub-band 2"),
            new FieldSpec.Option("AS_920_923", "AS923, 920 to 923 MHz"),
            new FieldSpec.Option("AS_923_925", "AS923, 923 to 925 MHz"),
            new FieldSpec.Option("IN_865_867", "IN865"),
            new FieldSpec.Option("KR_920_923_TTN", "KR920"),
            new FieldSpec.Option("CN_470_510_FSB_11", "CN470, sub-band 11"),
            new FieldSpec.Option("RU_864_870_TTN", "RU864"));

    /** Returns the device's id on the server. */
    String run() {
        String host = calls.server().baseUrl().getHost();
        ObjectNode servers = Json.object().put("network_server_address", host).put("application_server_address", host);
        ObjectNode keys = servers.deepCopy();
        keys.putObject("root_keys")
                .putObject("app_key")
                .put("key", device.appKey().value());
        Map<String, ObjectNode> parts = new LinkedHashMap<>();
        parts.put("js", keys);
        parts.put(
                "ns",
                Json.object()
                        .put("supports_join", true)
                        .put("lorawan_version", "MAC_V1_0_3")
                        .put("lorawan_phy_version", "PHY_V1_0_3_REV_A")
                        .put("frequency_plan_id", device.profile()));
        parts.put("as", Json.object());

        write(
                "POST",
                calls.registry("/devices"),
                servers.put("join_server_address", host).put("name", Text.shortened(device.name(), 50)));
        Deque<URI> written = new ArrayDeque<>(List.of(calls.registry("/devices/" + id())));
        try {
            parts.forEach((registry, members) -> {
                URI url = calls.cluster("/" + registry + "/applications/" + calls.application() + "/devices/" + id());
                // Noted first, since a call that fails may have worked.
                written.push(url);
                write("PUT", url, members);
            });
        } catch (CallFailed failure) {
            throw CallFailed.misconfigured(
                    failure.subject(),
                    failure.reason()
                            + (undo(written)
                                    ? " The device was not registered."
                                    : " Part of the device " + id() + " is left there: delete it in the Console."));
        }
        return id();
    }

    private String id() {
        return "eui-" + device.id().value().toLowerCase(Locale.ROOT);
    }

    private void write(String method, URI url, ObjectNode members) {
        List<String> paths = new ArrayList<>(List.of("ids.device_id", "ids.dev_eui", "ids.join_eui"));
        members.fieldNames()
                .forEachRemaining(name -> paths.add(name.equals("root_keys") ? "root_keys.app_key.key" : name));
        members.putObject("ids")
                .put("device_id", id())
                .put("dev_eui", device.id().value())
                .put("join_eui", device.joinEui())
                .putObject("application_ids")
                .put("application_id", calls.application());
        calls.write(method, url, "end_device", members, paths);
    }

    /** Returns whether the last, the device's entry in the registry, is gone. */
    private boolean undo(Collection<URI> written) {
        boolean gone = false;
        for (URI url : written) {
            try {
                calls.send("DELETE", url, MissingNode.getInstance());
                gone = true;
            } catch (CallFailed absentOrStuck) {
                gone = false;
            }
        }
        return gone;
    }
}
