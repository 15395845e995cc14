package dev.setpoint.ui.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.firmware.Version;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The filters of the device list, as they stand in its address. */
public record DeviceQuery(Map<Facet, List<String>> values) {
    public static final DeviceQuery ALL = new DeviceQuery(Map.of());
    public static final String UNKNOWN_FIRMWARE = "unknown";
    public static final String YES = "true";
    public static final DeviceQuery SILENT = of(Facet.SILENT, YES);
    public static final DeviceQuery LOW_BATTERY = of(Facet.LOW_BATTERY, YES);

    /** A parameter of the address. */
    public enum Facet {
        Q,
        STATE,
        TAG,
        MODEL,
        FIRMWARE,
        CONNECTION,
        SILENT,
        LOW_BATTERY,
        DRIFT,
        PROFILE
    }

    public DeviceQuery {
        Map<Facet, List<String>> given = new EnumMap<>(Facet.class);
        values.forEach((facet, all) -> given.put(
                facet, all.stream().filter(value -> !value.isBlank()).distinct().toList()));
        given.values().removeIf(List::isEmpty);
        values = Collections.unmodifiableMap(given);
    }

    public static DeviceQuery of(Facet facet, String value) {
        return ALL.with(facet, List.of(value));
    }

    public static DeviceQuery in(SyncState state) {
        return of(Facet.STATE, Codes.of(state));
    }

    public static DeviceQuery parse(Map<String, List<String>> parameters) {
        Map<Facet, List<String>> values = new EnumMap<>(Facet.class);
        for (Facet facet : Facet.values()) {
            values.put(facet, parameters.getOrDefault(Codes.of(facet), List.of()));
        }
        return new DeviceQuery(values);
    }

    public static String tag(String key, String value) {
        return key + ":" + value;
    }

    public DeviceQuery with(Facet facet, Collection<String> given) {
        Map<Facet, List<String>> changed = new EnumMap<>(Facet.class);
        changed.putAll(values);
        changed.put(facet, List.copyOf(given));
        return new DeviceQuery(changed);
    }

    public List<String> all(Facet facet) {
        return values.getOrDefault(facet, List.of());
    }

    public Optional<String> first(Facet facet) {
        return all(facet).stream().findFirst();
    }

    public String toQueryString() {
        return values.keySet().stream()
                .flatMap(facet -> all(facet).stream().map(value -> Codes.of(facet) + "=" + encode(value)))
                .collect(joining("&"));
    }

    /** Refuses a value that it cannot read: dropping it would widen what a bulk change reaches. */
    public DeviceFilter toFilter(Instant now) {
        return new DeviceFilter(values.keySet().stream()
                .flatMap(facet -> all(facet).stream().map(value -> criterion(facet, value, now)))
                .toList());
    }

    private static Criterion criterion(Facet facet, String value, Instant now) {
        return switch (facet) {
            case Q -> new Criterion.Matching(Text.name("q", value));
            case STATE -> new Criterion.InState(Codes.parse(SyncState.class, "state", value));
            case TAG -> tagged(value);
            case MODEL -> new Criterion.OfModel(Text.name("model", value));
            case FIRMWARE -> new Criterion.Running(value.equals(UNKNOWN_FIRMWARE) ? null : Version.parse(value));
            case CONNECTION -> new Criterion.OnConnection(id(facet, value));
            case SILENT -> switchedOn(facet, value, new Criterion.SilentAt(now));
            case LOW_BATTERY -> switchedOn(facet, value, new Criterion.LowBattery());
            case PROFILE -> new Criterion.Carrying(id(facet, value));
            case DRIFT -> new Criterion.InDriftGroup(id(facet, value).toString());
        };
    }

    private static Criterion tagged(String tag) {
        int colon = Text.line("tag", tag, Text.MAX_NOTE).indexOf(':');
        if (colon < 1) {
            throw Problem.invalid("tag", "Write a tag as key:value, such as site:north.");
        }
        return new Criterion.Tagged(tag.substring(0, colon), tag.substring(colon + 1));
    }

    private static UUID id(Facet facet, String value) {
        return Address.parseId(Codes.of(facet), value);
    }

    private static Criterion switchedOn(Facet facet, String value, Criterion criterion) {
        if (!value.equals(YES)) {
            throw Problem.invalid(Codes.of(facet), "Give true, or leave it out.");
        }
        return criterion;
    }

    private static String encode(String value) {
        return URLEncoder.encode(value, UTF_8).replace("+", "%20").replace("%3A", ":");
    }
}
