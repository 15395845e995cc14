package dev.setpoint.files.yaml;

import static java.util.stream.Collectors.toSet;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.profile.Definition;
import dev.setpoint.domain.profile.ProfileFormat;
import dev.setpoint.domain.profile.ProfileRules;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.files.Encodings;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;

/** Reads profiles from YAML. */
final class ProfileReader {
    private static final String NUMBER = "[-+]?\\d{1,18}(\\.\\d{1,18})?";

    private final Map<UUID, String> connectionNames;

    ProfileReader(Map<UUID, String> connectionNames) {
        this.connectionNames = connectionNames;
    }

    List<Definition> read(byte[] file) {
        if (file.length > ProfileFormat.MAX_BYTES) {
            throw Problem.of(Problem.Kind.TOO_LARGE, "A file of profiles can have at most 1 MB.");
        }
        YamlInput root = YamlInput.parse(Encodings.decode(file)).only("version", "profiles");
        root.optional("version")
                .filter(version -> version.whole() != YamlProfiles.VERSION)
                .ifPresent(version -> {
                    throw version.refusal("This release reads version " + YamlProfiles.VERSION + " of the format.");
                });
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Definition> profiles = new ArrayList<>();
        for (YamlInput given : root.required("profiles").items(ProfileRules.MAX_PROFILES)) {
            Definition profile = profile(given);
            if (!names.add(profile.name().strip())) {
                throw given.required("name").refusal("An earlier profile in this file has the same name.");
            }
            profiles.add(profile);
        }
        return profiles;
    }

    private Definition profile(YamlInput profile) {
        profile.only("name", "selector", "priority", "drift", "recheckSeconds", "settings");
        Map<SettingKey, SettingValue> settings = new TreeMap<>();
        profile.required("settings")
                .members()
                .forEach((key, value) -> settings.put(new SettingKey(key), setting(value)));
        return new Definition(
                profile.required("name").text(),
                selector(profile.required("selector")),
                profile.optional("priority").map(YamlInput::whole).orElse(0),
                settings,
                drift(profile));
    }

    private static DriftHandling drift(YamlInput profile) {
        boolean repair = profile.optional("drift")
                .map(drift -> switch (drift.text().toLowerCase(Locale.ROOT)) {
                    case YamlProfiles.REPAIR -> true;
                    case YamlProfiles.REPORT -> false;
                    default -> throw drift.refusal("Use report or repair.");
                })
                .orElse(false);
        return profile.optional("recheckSeconds")
                .map(period -> {
                    Duration recheck = Duration.ofSeconds(period.whole());
                    return period.as(unused -> new DriftHandling(repair, recheck));
                })
                .orElseGet(() -> new DriftHandling(repair, null));
    }

    private Selector selector(YamlInput given) {
        given.only("all", "devices", "tags", "model", "firmware", "connection");
        Map<String, String> tags = new TreeMap<>();
        given.optional("tags").ifPresent(all -> all.members().forEach((key, value) -> tags.put(key, value.text())));
        Selector selector = new Selector(
                given.optional("devices").map(ProfileReader::devices).orElse(Set.of()),
                tags,
                given.optional("model").map(YamlInput::text).orElse(null),
                given.optional("firmware").map(ProfileReader::firmware).orElse(null),
                given.optional("connection").map(this::connection).orElse(null));
        if (!given.optional("all").map(YamlInput::flag).orElse(false) && selector.equals(Selector.ALL)) {
            throw given.refusal("This is empty. Give tags, a model or a connection; the whole fleet is \"all: true\".");
        }
        return selector;
    }

    private static Set<DeviceId> devices(YamlInput list) {
        Set<DeviceId> ids = list.items(Criterion.IdIn.MAX_IDS).stream()
                .map(id -> id.as(text -> DeviceId.parse("devices", text)))
                .collect(toSet());
        if (ids.isEmpty()) {
            throw list.refusal("List at least one device.");
        }
        return ids;
    }

    private static Versions firmware(YamlInput range) {
        if (!range.isMapping() || range.only("from", "before").members().isEmpty()) {
            throw range.refusal("Give from, before or both, such as {from: 1.3.0, before: 1.5.0}.");
        }
        return new Versions(
                range.optional("from").map(from -> from.as(Version::parse)).orElse(Version.ANY),
                range.optional("before")
                        .map(before -> before.as(Version::parse))
                        .orElse(null));
    }

    private UUID connection(YamlInput given) {
        List<UUID> named = connectionNames.keySet().stream()
                .filter(id -> given.text().equals(connectionNames.get(id))
                        || given.text().equals(id.toString()))
                .toList();
        if (named.size() != 1) {
            throw given.refusal(
                    named.isEmpty()
                            ? "This tenant has no connection " + Text.quoted(given.text()) + "."
                            : "Several connections have this name. Give the id of one.");
        }
        return named.get(0);
    }

    private static SettingValue setting(YamlInput value) {
        Map<String, FieldValue> fields = new TreeMap<>();
        (value.isMapping() ? value.members() : Map.of(SettingValue.SCALAR, value))
                .forEach((name, field) -> fields.put(name, field(field)));
        return new SettingValue(fields);
    }

    private static FieldValue field(YamlInput field) {
        if (field.isBare(NUMBER)) {
            return FieldValue.of(new BigDecimal(field.text()));
        }
        return field.isFlag() ? FieldValue.of(field.flag()) : FieldValue.of(field.text());
    }
}
