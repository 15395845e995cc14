package dev.setpoint.lorawan.tts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.common.Text;
import dev.setpoint.lorawan.wire.Json;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of an error and of its causes. Names are stable, while messages and statuses are not. */
record ServerError(List<String> names) {
    static final String NO_SESSION = "no_device_session";
    static final String TOO_LONG = "application_downlink_too_long";
    static final String MAX_RETRIES = "max_retries_reached";
    static final String TRANSMISSION = "transmission";
    static final String QUEUE_FULL = "downlink_queue_capacity";
    static final String UNKNOWN_DEVICE = "device_not_found";
    static final String UNKNOWN_KEY = "api_key_not_found";
    static final String MALFORMED_KEY = "token";
    static final String COUNTER_TOO_LOW = "f_cnt_too_low";

    private static final Pattern NAME = Pattern.compile("[a-z0-9_]{1,60}");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    /** Reads the details of an event, or the whole body of an answer. */
    static ServerError in(JsonNode error) {
        return new ServerError(Stream.concat(Stream.of(error), Json.elements(error.path("details")))
                .flatMap(details -> Stream.iterate(details, JsonNode::isObject, cause -> cause.path("cause")))
                .flatMap(details -> Json.text(details.path("name")).stream())
                .filter(NAME.asMatchPredicate())
                .toList());
    }

    static String filledIn(String format, JsonNode attributes) {
        return PLACEHOLDER
                .matcher(Text.note(format))
                .replaceAll(found -> Matcher.quoteReplacement(
                        Text.shortened(attributes.path(found.group(1)).asText("?"), Text.MAX_NAME)));
    }

    boolean is(String name) {
        return names.contains(name);
    }

    /** An answer with no name came from something other than The Things Stack, such as a proxy. */
    boolean isNamed() {
        return !names.isEmpty();
    }

    String inBrackets() {
        return isNamed() ? " (" + names.get(0) + ")" : "";
    }
}
