package dev.setpoint.lorawan.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.ServerAdmin;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Gathers a server's devices page by page. */
public final class Listing {
    private final Map<DeviceId, ServerAdmin.Listed> devices = new LinkedHashMap<>();
    private int pages;
    private int items;

    /** Takes a page. It throws past the limit, which also ends a server that pages for ever. */
    public void add(List<JsonNode> page, Function<JsonNode, Optional<ServerAdmin.Listed>> reader) {
        pages++;
        items += page.size();
        if (items > ServerAdmin.MAX_DEVICES || pages > ServerAdmin.MAX_DEVICES / 50) {
            throw CallFailed.misconfigured(
                    Check.Subject.APPLICATION,
                    "The server lists more than " + Words.count(ServerAdmin.MAX_DEVICES, "device")
                            + ", which is the most that Setpoint imports from one connection.");
        }
        page.forEach(item -> reader.apply(item).ifPresent(device -> devices.putIfAbsent(device.id(), device)));
    }

    public int pages() {
        return pages;
    }

    public int items() {
        return items;
    }

    public List<ServerAdmin.Listed> devices() {
        return List.copyOf(devices.values());
    }
}
