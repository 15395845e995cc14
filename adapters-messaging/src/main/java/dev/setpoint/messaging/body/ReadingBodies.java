package dev.setpoint.messaging.body;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.forward.Forwarded;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Letter;
import dev.setpoint.domain.reading.Reading;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Puts readings into calls: one for all of them to a URL, and one for each device to Datacake. */
public final class ReadingBodies implements Forwarded.Format {
    private static final String TEST = "Test from Setpoint";

    @Override
    public List<Letter> letters(Destination destination, List<Forwarded> readings) {
        if (destination.kind() != Destination.Kind.DATACAKE) {
            return List.of(plain(destination, "readings", Words.count(readings.size(), "reading"), readings));
        }
        Map<UUID, List<Forwarded>> byDevice = new LinkedHashMap<>();
        readings.forEach(
                reading -> byDevice.computeIfAbsent(requireNonNull(reading.remoteId()), first -> new ArrayList<>())
                        .add(reading));
        return byDevice.entrySet().stream()
                .map(own -> datacake(
                        own.getKey(),
                        Words.count(own.getValue().size(), "reading") + " of "
                                + own.getValue().get(0).name(),
                        own.getValue()))
                .toList();
    }

    @Override
    public Letter test(Destination destination, @Nullable UUID remoteId) {
        return remoteId == null ? plain(destination, "test", TEST, List.of()) : datacake(remoteId, TEST, List.of());
    }

    private static Letter plain(Destination destination, String type, String subject, List<Forwarded> readings) {
        ObjectNode body = JsonNodeFactory.instance
                .objectNode()
                .put("type", type)
                .put("tenant", destination.tenant().value());
        ArrayNode items = body.putArray("readings");
        for (Forwarded reading : readings) {
            ObjectNode values = items.addObject()
                    .put("device", reading.device().value())
                    .put("name", reading.name())
                    .put("slot", Reading.slotOf(reading.channel()).orElse(null))
                    .put("at", reading.at().toString())
                    .put("late", reading.late())
                    .putObject("values");
            reading.measurement().values().forEach((metric, value) -> values.put(metric.field(), value));
        }
        return Letter.of(subject, body.toString());
    }

    private static Letter datacake(UUID device, String subject, List<Forwarded> readings) {
        ArrayNode points = JsonNodeFactory.instance.arrayNode();
        for (Forwarded reading : readings) {
            String slot = Reading.slotOf(reading.channel())
                    .map(number -> "SLOT" + number + "_")
                    .orElse("");
            reading.measurement()
                    .values()
                    .forEach((metric, value) -> points.addObject()
                            .put("field", slot + identifier(metric))
                            .put("value", value)
                            .put("timestamp", String.valueOf(reading.at().getEpochSecond())));
        }
        return new Letter(
                subject, points.toString(), "/v1/devices/" + device + "/record/?batch=true", List.of(), List.of());
    }

    /** Follows the API's name, which does not change: "probeTemperature" becomes "PROBE_TEMPERATURE". */
    private static String identifier(Metric metric) {
        return metric.field().replaceAll("(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
    }
}
