package dev.setpoint.files.upload;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.setpoint.domain.sheet.Row;
import dev.setpoint.domain.sheet.Sheet;
import dev.setpoint.domain.sheet.Unreadable;
import dev.setpoint.domain.sheet.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads The Things Stack's end devices as the rows of its CSV: one after another, in an array, or as its API lists them.
 * Keys are not among the members that are read.
 */
final class ThingsStackJson {
    private static final ObjectMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_TRAILING_COMMA).build();
    private static final Pattern API_LIST = Pattern.compile("\\s*\\{\\s*\"end_devices\"\\s*:\\s*\\[");
    private static final List<String> MEMBERS = List.of(
            "/ids/dev_eui",
            "/ids/device_id",
            "/ids/join_eui",
            "/name",
            "/description",
            "/frequency_plan_id",
            "/lorawan_version",
            "/lorawan_phy_version",
            "/version_ids/brand_id",
            "/version_ids/model_id",
            "/version_ids/hardware_version",
            "/version_ids/firmware_version");
    private static final int MAX_ATTRIBUTES = 1000;

    private final JsonParser parser;
    private final boolean apiList;
    private int count;

    private ThingsStackJson(TextFile text) {
        try {
            apiList = API_LIST.matcher(text.start()).lookingAt();
            parser = JSON.createParser(text.open());
            if (apiList) {
                parser.nextToken();
                parser.nextToken();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A row's number is the device's place in the file. Attributes become tags. */
    static Sheet sheet(TextFile text) {
        Set<String> attributes = new TreeSet<>();
        ThingsStackJson survey = new ThingsStackJson(text);
        for (Optional<JsonNode> device = survey.next();
                device.isPresent() && attributes.size() < MAX_ATTRIBUTES;
                device = survey.next()) {
            device.get().path("attributes").fieldNames().forEachRemaining(attributes::add);
        }
        Row header = new Row(
                0,
                Stream.concat(
                                MEMBERS.stream().map(path -> path.substring(path.lastIndexOf('/') + 1)),
                                attributes.stream().map(key -> "tag:" + key))
                        .map(Value::of)
                        .toList());
        return new Sheet("", () -> {
            ThingsStackJson devices = new ThingsStackJson(text);
            return Stream.concat(
                    Stream.of(header), Rows.of(() -> devices.next().map(device -> devices.row(device, attributes))));
        });
    }

    private Row row(JsonNode device, Set<String> attributes) {
        Row row = new Row(
                count,
                Stream.concat(
                                MEMBERS.stream().map(device::at),
                                attributes.stream().map(device.path("attributes")::path))
                        .map(member -> Value.of(member.asText("")))
                        .toList());
        if (row.values().isEmpty()) {
            throw new Unreadable(count, "This is not an end device of The Things Stack: it has no ids.dev_eui.");
        }
        return row;
    }

    private Optional<JsonNode> next() {
        try {
            JsonToken token = parser.nextToken();
            while (token == JsonToken.START_ARRAY || (token == JsonToken.END_ARRAY && !apiList)) {
                token = parser.nextToken();
            }
            if (token == null || token == JsonToken.END_ARRAY) {
                return Optional.empty();
            }
            JsonNode device = JSON.readTree(parser);
            count++;
            return Optional.of(device.has("end_device") ? device.path("end_device") : device);
        } catch (JsonProcessingException e) {
            // Jackson's own message quotes the file, which holds keys.
            JsonLocation place = parser.currentLocation();
            throw new Unreadable(
                    count + 1,
                    "The JSON is broken at line " + place.getLineNr() + ", column " + place.getColumnNr()
                            + ". Export the devices again.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
