package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.rollout.Provenance;
import dev.setpoint.domain.setting.SettingKey;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A device. Lists leave its settings out. */
record DeviceJson(
        String id,
        String name,
        String model,
        Map<String, String> tags,
        UUID connection,
        @Nullable String networkId,
        @Nullable String firmware,
        @Nullable String firmwareAtLeast,
        @Nullable Instant lastSeen,
        @CodeOf(SyncState.class) String state,
        boolean silent,
        boolean lowBattery,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, Setting> settings) {

    record Setting(
            @Nullable Object desired,
            @Nullable Object reported,
            String evidence,
            @Nullable Instant reportedAt,
            String state,
            String cause,
            String reason,
            @Nullable UUID rollout,
            List<Source> sources) {
        static Setting of(SettingStatus status, List<Provenance.Source> sources) {
            Optional<Desired> desired = Optional.ofNullable(status.desired());
            return new Setting(
                    desired.map(wish -> SettingsJson.write(wish.value())).orElse(null),
                    status.reported() == null ? null : SettingsJson.write(status.reported()),
                    Codes.of(status.evidence()),
                    status.reportedAt(),
                    Codes.of(status.state()),
                    Codes.of(status.cause()),
                    status.reason(),
                    desired.map(Desired::rollout).orElse(null),
                    sources.stream().map(Source::of).toList());
        }
    }

    /** Where a value comes from. The first of a setting's sources is the desired one, and overrides the others. */
    record Source(
            String layer,
            String name,
            Object value,
            @Nullable UUID source,
            @Nullable Integer revision,
            int priority,
            UUID rollout,
            String requestedBy,
            Instant since) {
        static Source of(Provenance.Source source) {
            Desired desired = source.desired();
            Desired.Origin origin = desired.origin();
            return new Source(
                    Codes.of(desired.layer()),
                    source.name(),
                    SettingsJson.write(desired.value()),
                    origin == null ? null : origin.source(),
                    origin == null ? null : origin.revision(),
                    desired.priority(),
                    source.rollout(),
                    desired.requestedBy(),
                    desired.since());
        }
    }

    static DeviceJson whole(AssessedDevice device, Map<SettingKey, List<Provenance.Source>> sources, Instant now) {
        Map<String, Setting> settings = new LinkedHashMap<>();
        device.settings()
                .forEach(status -> settings.put(
                        status.key().value(), Setting.of(status, sources.getOrDefault(status.key(), List.of()))));
        return of(device, now, settings);
    }

    static DeviceJson listed(AssessedDevice device, Instant now) {
        return of(device, now, null);
    }

    private static DeviceJson of(AssessedDevice assessed, Instant now, @Nullable Map<String, Setting> settings) {
        Device device = assessed.device();
        Registration registration = device.registration();
        return new DeviceJson(
                device.id().value(),
                device.name(),
                device.model(),
                registration.tags(),
                registration.connection(),
                registration.networkId(),
                device.firmware().exactVersion().map(Version::toString).orElse(null),
                device.firmware() instanceof Firmware.AtLeast atLeast
                        ? atLeast.floor().toString()
                        : null,
                device.lastSeen().orElse(null),
                Codes.of(assessed.state()),
                assessed.isSilent(now),
                device.vitals().lowBattery(),
                settings);
    }
}
