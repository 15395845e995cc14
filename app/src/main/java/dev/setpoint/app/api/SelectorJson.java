package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.network.DeviceId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The selector of a profile or a schedule, which lasts, and so knows nothing of a device's state. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
record SelectorJson(
        @Nullable Boolean all,
        List<String> devices,
        Map<String, String> tags,
        @Nullable String model,
        @Nullable Range firmware,
        @Nullable UUID connection) {

    record Range(String from, @Nullable String before) {}

    static SelectorJson of(Selector selector) {
        Versions range = selector.firmware();
        return new SelectorJson(
                selector.equals(Selector.ALL) ? true : null,
                selector.devices().stream().map(DeviceId::value).toList(),
                selector.tags(),
                selector.model(),
                range == null ? null : new Range(range.since().toString(), Objects.toString(range.before(), null)),
                selector.connection());
    }

    static Selector read(JsonInput given) {
        Selector selector = new Selector(
                given.optional("devices").map(Selectors::ids).orElse(Set.of()),
                DeviceInput.tags(given),
                given.optionalText("model").orElse(null),
                given.optional("firmware").map(SelectorJson::range).orElse(null),
                given.optional("connection").map(JsonInput::id).orElse(null));
        if (!given.isTrue("all") && selector.equals(Selector.ALL)) {
            throw Selectors.empty();
        }
        return selector;
    }

    static Versions range(JsonInput range) {
        if (!range.node().isObject()
                || range.optional("from").or(() -> range.optional("before")).isEmpty()) {
            throw Problem.invalid(
                    range.path(), "Give from, before or both, such as {\"from\":\"1.3.0\",\"before\":\"1.5.0\"}.");
        }
        return new Versions(
                range.optional("from").map(JsonInput::version).orElse(Version.ANY),
                range.optional("before").map(JsonInput::version).orElse(null));
    }
}
