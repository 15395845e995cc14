package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.ID;
import static dev.setpoint.persistence.document.Codec.INT;
import static dev.setpoint.persistence.document.Codec.TEXT;
import static dev.setpoint.persistence.document.Codec.TIME;
import static dev.setpoint.persistence.document.TimingFormat.VERSION;

import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.driver.Wakeup;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.profile.Definition;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Intent;
import dev.setpoint.persistence.StorageException;
import java.util.List;
import java.util.Set;

/** The stored form of what is wanted: selectors, profiles and changes. */
public final class IntentFormat {
    private static final Codec<DeviceId> DEVICE_ID = TEXT.as(DeviceId::value, DeviceId::new);

    private static final Codec<Versions> VERSIONS = Codec.object(
            (range, out) -> out.put("since", VERSION, range.since()).put("before", VERSION, range.before()),
            in -> new Versions(in.get("since", VERSION), in.find("before", VERSION)));

    static final Codec<Selector> SELECTOR = Codec.object(
            (selector, out) -> out.putAll("devices", DEVICE_ID, List.copyOf(selector.devices()))
                    .put("tags", ValueFormat.TAGS, selector.tags())
                    .put("model", TEXT, selector.model())
                    .put("firmware", VERSIONS, selector.firmware())
                    .put("connection", ID, selector.connection()),
            in -> new Selector(
                    Set.copyOf(in.all("devices", DEVICE_ID)),
                    in.get("tags", ValueFormat.TAGS),
                    in.find("model", TEXT),
                    in.find("firmware", VERSIONS),
                    in.find("connection", ID)));

    public static final Codec<Definition> PROFILE = Codec.document(
            1,
            (profile, out) -> out.put("name", TEXT, profile.name())
                    .put("selector", SELECTOR, profile.selector())
                    .put("priority", INT, profile.priority())
                    .put("settings", ValueFormat.SETTINGS, profile.settings())
                    .put("drift", SettingFormat.DRIFT, profile.drift()),
            in -> new Definition(
                    in.get("name", TEXT),
                    in.get("selector", SELECTOR),
                    in.get("priority", INT),
                    in.get("settings", ValueFormat.SETTINGS),
                    in.get("drift", SettingFormat.DRIFT)));

    static final Codec<Limits> LIMITS = Codec.object(
            (limits, out) -> out.put("metric", VigilFormat.METRIC, limits.metric())
                    .count("channel", limits.channel())
                    .put("low", Codec.DECIMAL, limits.low())
                    .put("high", Codec.DECIMAL, limits.high())
                    .put("hysteresis", Codec.DECIMAL, limits.hysteresis())
                    .put("rate", Codec.DECIMAL, limits.maxRate()),
            in -> new Limits(
                    in.get("metric", VigilFormat.METRIC),
                    in.count("channel"),
                    in.find("low", Codec.DECIMAL),
                    in.find("high", Codec.DECIMAL),
                    in.get("hysteresis", Codec.DECIMAL),
                    in.find("rate", Codec.DECIMAL)));

    private static final Codec<Wakeup> WAKEUP = Codec.object(
            (wakeup, out) -> out.put("limits", LIMITS, wakeup.limits()).put("delay", Codec.DURATION, wakeup.delay()),
            in -> new Wakeup(in.get("limits", LIMITS), in.get("delay", Codec.DURATION)));

    private static final Codec<Intent> INTENT = Codec.object(
            (intent, out) -> out.put("name", TEXT, intent.name())
                    .put("origin", SettingFormat.ORIGIN, intent.origin())
                    .put("layer", SettingFormat.LAYER, intent.layer())
                    .put("priority", INT, intent.priority())
                    .put("selector", SELECTOR, intent.selector())
                    .put("settings", ValueFormat.SETTINGS, intent.settings())
                    .put("wakeup", WAKEUP, intent.wakeup()),
            in -> new Intent(
                    in.get("name", TEXT),
                    in.get("origin", SettingFormat.ORIGIN),
                    in.get("layer", SettingFormat.LAYER),
                    in.get("priority", INT),
                    in.get("selector", SELECTOR),
                    in.get("settings", ValueFormat.SETTINGS),
                    in.find("wakeup", WAKEUP)));

    public static final Codec<Change> CHANGE = Codec.document(1, IntentFormat::write, IntentFormat::read);

    private IntentFormat() {}

    private static void write(Change change, MemberWriter out) {
        if (change instanceof Change.Act act) {
            out.put("kind", TEXT, "act").put("action", ValueFormat.ACTION, act.action());
        } else if (change instanceof Change.Apply apply) {
            out.put("kind", TEXT, "apply").put("intent", INTENT, apply.intent());
        } else if (change instanceof Change.Withdraw withdraw) {
            out.put("kind", TEXT, "withdraw").put("source", ID, withdraw.of()).put("name", TEXT, withdraw.name());
        } else if (change instanceof Change.Undo undo) {
            out.put("kind", TEXT, "undo")
                    .put("rollout", ID, undo.rollout())
                    .put("since", TIME, undo.since())
                    .put("name", TEXT, undo.name());
        } else {
            out.put("kind", TEXT, "configure").put("settings", ValueFormat.SETTINGS, change.settings());
        }
    }

    private static Change read(Members in) {
        return switch (in.get("kind", TEXT)) {
            case "configure" -> new Change.Configure(in.get("settings", ValueFormat.SETTINGS));
            case "act" -> new Change.Act(in.get("action", ValueFormat.ACTION));
            case "apply" -> new Change.Apply(in.get("intent", INTENT));
            case "withdraw" -> new Change.Withdraw(in.get("source", ID), in.get("name", TEXT));
            case "undo" -> new Change.Undo(in.get("rollout", ID), in.get("since", TIME), in.get("name", TEXT));
            default -> throw new StorageException("A stored change is of a kind that this release does not know.");
        };
    }
}
