package dev.setpoint.domain.configuration;

import dev.setpoint.domain.action.Tasks;
import dev.setpoint.domain.cadence.Cadence;
import dev.setpoint.domain.command.Outbox;
import dev.setpoint.domain.common.OrderedMap;
import dev.setpoint.domain.driver.Pace;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** All that is wanted of one device and known about it. It is stored, and changed, as a whole. */
public record Twin(
        Identity identity,
        Map<SettingKey, TrackedSetting> settings,
        Link link,
        Cadence cadence,
        Outbox outbox,
        Tasks tasks,
        Presence presence,
        Upkeep upkeep) {
    public static final Twin BLANK = new Twin(
            Identity.UNKNOWN,
            Map.of(),
            Link.SILENT,
            Cadence.NONE,
            Outbox.EMPTY,
            Tasks.NONE,
            Presence.NONE,
            Upkeep.NONE);

    public Twin {
        settings = OrderedMap.copyOf(settings);
    }

    public TrackedSetting setting(SettingKey key) {
        return settings.getOrDefault(key, TrackedSetting.UNTOUCHED);
    }

    /** Returns the last known seconds between uplinks. */
    public Optional<Duration> knownInterval(Pace pace) {
        return setting(pace.setting()).reported().value().flatMap(Twin::seconds);
    }

    public Optional<Duration> desiredInterval(Pace pace) {
        return setting(pace.setting()).desired().map(Desired::value).flatMap(Twin::seconds);
    }

    /** Returns the best guess at the time between uplinks. */
    public Duration interval(Pace pace) {
        return knownInterval(pace).orElse(pace.factoryInterval());
    }

    /** Returns when the next periodic uplink is due, which is when the device will next listen. */
    public Instant nextUplink(Pace pace, Instant now) {
        Instant last = Optional.ofNullable(cadence.last())
                .map(Cadence.Beat::at)
                .or(link::lastSeen)
                .orElse(null);
        if (last == null) {
            return now;
        }
        Duration interval = interval(pace);
        return last.plus(
                interval.multipliedBy(Math.max(0, Duration.between(last, now).dividedBy(interval)) + 1));
    }

    /** Returns the last known values that have at least this evidence. */
    public Map<SettingKey, SettingValue> settingsWith(Evidence least) {
        Map<SettingKey, SettingValue> known = new HashMap<>();
        settings.forEach((key, setting) -> {
            if (setting.reported().evidence().isAtLeast(least)) {
                setting.reported().value().ifPresent(value -> known.put(key, value));
            }
        });
        return known;
    }

    public Map<SettingKey, SettingValue> desiredValues() {
        Map<SettingKey, SettingValue> values = new HashMap<>();
        settings.forEach((key, setting) -> setting.desired().ifPresent(desired -> values.put(key, desired.value())));
        return values;
    }

    /** Tells whether another has the same settings, with the same layers in each. */
    public boolean hasLayersOf(Twin other) {
        for (Map.Entry<SettingKey, TrackedSetting> own : settings.entrySet()) {
            if (!own.getValue().layers().equals(other.setting(own.getKey()).layers())) {
                return false;
            }
        }
        return settings.keySet().containsAll(other.settings.keySet());
    }

    public boolean hasDrift() {
        for (TrackedSetting setting : settings.values()) {
            if (setting.isDrifted()) {
                return true;
            }
        }
        return false;
    }

    /** Lists every layer of every setting. */
    public Stream<Desired> layers() {
        return settings.values().stream().flatMap(setting -> setting.layers().stream());
    }

    public static Optional<Duration> seconds(SettingValue interval) {
        return interval.number(SettingValue.SCALAR)
                .map(seconds -> Duration.ofSeconds(Math.max(1, seconds.longValue())));
    }

    public Twin with(Identity changed) {
        return new Twin(changed, settings, link, cadence, outbox, tasks, presence, upkeep);
    }

    public Twin with(SettingKey key, TrackedSetting changed) {
        return withSettings(OrderedMap.copyOf(settings).with(key, changed));
    }

    public Twin withSettings(Map<SettingKey, TrackedSetting> changed) {
        return new Twin(identity, changed, link, cadence, outbox, tasks, presence, upkeep);
    }

    public Twin with(Link changed) {
        return new Twin(identity, settings, changed, cadence, outbox, tasks, presence, upkeep);
    }

    public Twin with(Cadence changed) {
        return new Twin(identity, settings, link, changed, outbox, tasks, presence, upkeep);
    }

    public Twin with(Outbox changed) {
        return new Twin(identity, settings, link, cadence, changed, tasks, presence, upkeep);
    }

    public Twin with(Tasks changed) {
        return new Twin(identity, settings, link, cadence, outbox, changed, presence, upkeep);
    }

    public Twin with(Presence changed) {
        return new Twin(identity, settings, link, cadence, outbox, tasks, changed, upkeep);
    }

    public Twin with(Upkeep changed) {
        return new Twin(identity, settings, link, cadence, outbox, tasks, presence, changed);
    }

    public Twin without(SettingKey key) {
        return withSettings(OrderedMap.copyOf(settings).without(key));
    }
}
