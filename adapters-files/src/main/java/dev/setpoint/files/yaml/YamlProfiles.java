package dev.setpoint.files.yaml;

import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.profile.Definition;
import dev.setpoint.domain.profile.ProfileFormat;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;

/** Profiles as YAML, with the names that the API uses. The same profiles always give the same text. */
public final class YamlProfiles implements ProfileFormat {
    static final int VERSION = 1;
    static final String REPAIR = "repair";
    static final String REPORT = "report";

    @Override
    public List<Definition> read(byte[] file, Map<UUID, String> connectionNames) {
        return new ProfileReader(connectionNames).read(file);
    }

    @Override
    public String write(List<Definition> profiles, Map<UUID, String> connectionNames) {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("version", VERSION);
        root.put(
                "profiles",
                profiles.stream()
                        .map(profile -> profile(profile, connectionNames))
                        .toList());
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setSplitLines(false);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        options.setDereferenceAliases(true);
        return new Yaml(new ExactText(options), options).dump(root);
    }

    /** Quotes text that would be spelt otherwise if it were read bare. */
    private static final class ExactText extends Representer {
        ExactText(DumperOptions options) {
            super(options);
        }

        @Override
        protected Node representScalar(Tag tag, String value, DumperOptions.@Nullable ScalarStyle style) {
            return super.representScalar(
                    tag,
                    value,
                    value.equals(YamlInput.asItLooks(value)) ? style : DumperOptions.ScalarStyle.DOUBLE_QUOTED);
        }
    }

    private static Map<String, Object> profile(Definition profile, Map<UUID, String> connectionNames) {
        Map<String, Object> settings = new LinkedHashMap<>();
        profile.settings().forEach((key, value) -> settings.put(key.value(), value.plain()));
        Map<String, Object> yaml = new LinkedHashMap<>();
        yaml.put("name", profile.name());
        yaml.put("selector", selector(profile.selector(), connectionNames));
        yaml.put("priority", profile.priority());
        yaml.put("drift", profile.drift().repair() ? REPAIR : REPORT);
        Optional.ofNullable(profile.drift().recheck())
                .ifPresent(period -> yaml.put("recheckSeconds", period.toSeconds()));
        yaml.put("settings", settings);
        return yaml;
    }

    private static Map<String, Object> selector(Selector selector, Map<UUID, String> connectionNames) {
        Map<String, Object> yaml = new LinkedHashMap<>();
        if (!selector.devices().isEmpty()) {
            yaml.put("devices", selector.devices().stream().map(DeviceId::value).toList());
        }
        if (!selector.tags().isEmpty()) {
            yaml.put("tags", selector.tags());
        }
        Optional.ofNullable(selector.model()).ifPresent(model -> yaml.put("model", model));
        Optional.ofNullable(selector.firmware()).ifPresent(range -> yaml.put("firmware", firmware(range)));
        Optional.ofNullable(selector.connection())
                .ifPresent(id -> yaml.put("connection", connection(id, connectionNames)));
        return yaml.isEmpty() ? Map.of("all", true) : yaml;
    }

    private static Map<String, Object> firmware(Versions range) {
        Map<String, Object> yaml = new LinkedHashMap<>();
        yaml.put("from", range.since().toString());
        Optional.ofNullable(range.before()).ifPresent(before -> yaml.put("before", before.toString()));
        return yaml;
    }

    private static String connection(UUID id, Map<UUID, String> names) {
        String name = names.get(id);
        return name != null && Collections.frequency(names.values(), name) == 1 ? name : id.toString();
    }
}
