package dev.setpoint.simulator.chirpstack;

import static dev.setpoint.simulator.chirpstack.Messages.APPLICATION;
import static dev.setpoint.simulator.chirpstack.Messages.APPLICATION_ID;
import static dev.setpoint.simulator.chirpstack.Messages.DEVICE;
import static dev.setpoint.simulator.chirpstack.Messages.DEVICES;
import static dev.setpoint.simulator.chirpstack.Messages.DEV_EUI;
import static dev.setpoint.simulator.chirpstack.Messages.EMPTY;
import static dev.setpoint.simulator.chirpstack.Messages.ENQUEUE;
import static dev.setpoint.simulator.chirpstack.Messages.ID;
import static dev.setpoint.simulator.chirpstack.Messages.INTEGRATION;
import static dev.setpoint.simulator.chirpstack.Messages.KEYS;
import static dev.setpoint.simulator.chirpstack.Messages.LIST_DEVICES;
import static dev.setpoint.simulator.chirpstack.Messages.LIST_PROFILES;
import static dev.setpoint.simulator.chirpstack.Messages.PROFILES;
import static dev.setpoint.simulator.chirpstack.Messages.QUEUE;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A method of the API, under both its names.
 *
 * @param restRoute names in braces the request's member that the path fills
 */
record Rpc(
        String grpcName,
        String restRoute,
        List<Field> request,
        List<Field> reply,
        BiFunction<ChirpApplication, JsonNode, JsonNode> handler) {

    static List<Rpc> all(List<ChirpApplication> applications) {
        String queue = " /api/devices/{devEui}/queue";
        String integration = " /api/applications/{applicationId}/integrations/http";
        return List.of(
                new Rpc("DeviceService/Enqueue", "POST" + queue, ENQUEUE, ID, Services::enqueue),
                new Rpc("DeviceService/GetQueue", "GET" + queue, DEV_EUI, QUEUE, Services::getQueue),
                new Rpc("DeviceService/FlushQueue", "DELETE" + queue, DEV_EUI, EMPTY, Services::flushQueue),
                new Rpc("DeviceService/List", "GET /api/devices", LIST_DEVICES, DEVICES, Services::listDevices),
                new Rpc(
                        "DeviceService/Create",
                        "POST /api/devices",
                        DEVICE,
                        EMPTY,
                        (caller, request) -> Services.createDevice(applications, caller, request)),
                new Rpc(
                        "DeviceService/CreateKeys",
                        "POST /api/devices/{devEui}/keys",
                        KEYS,
                        EMPTY,
                        Services::createKeys),
                new Rpc("DeviceService/Delete", "DELETE /api/devices/{devEui}", DEV_EUI, EMPTY, Services::deleteDevice),
                new Rpc(
                        "ApplicationService/Get",
                        "GET /api/applications/{id}",
                        ID,
                        APPLICATION,
                        Services::getApplication),
                new Rpc(
                        "ApplicationService/GetHttpIntegration",
                        "GET" + integration,
                        APPLICATION_ID,
                        INTEGRATION,
                        Services::getIntegration),
                new Rpc(
                        "ApplicationService/CreateHttpIntegration",
                        "POST" + integration,
                        INTEGRATION,
                        EMPTY,
                        Services::createIntegration),
                new Rpc(
                        "ApplicationService/UpdateHttpIntegration",
                        "PUT" + integration,
                        INTEGRATION,
                        EMPTY,
                        Services::updateIntegration),
                new Rpc(
                        "DeviceProfileService/List",
                        "GET /api/device-profiles",
                        LIST_PROFILES,
                        PROFILES,
                        Services::listProfiles));
    }

    JsonNode call(List<ChirpApplication> applications, Optional<String> token, JsonNode message) {
        String key = token.orElseThrow(Status::denied);
        boolean onlyReads = restRoute.startsWith("GET");
        ChirpApplication caller = applications.stream()
                .filter(each -> each.apiKey().equals(key)
                        || (onlyReads && each.readOnlyKey().equals(key)))
                .findFirst()
                .orElseThrow(Status::denied);
        return handler.apply(caller, message);
    }
}
