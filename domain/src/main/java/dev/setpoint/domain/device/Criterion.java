package dev.setpoint.domain.device;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.network.DeviceId;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One condition on a device. */
public sealed interface Criterion {
    /** It is one of these; none match an empty set. There may be up to 10,000. */
    record IdIn(Set<DeviceId> ids) implements Criterion {
        public static final int MAX_IDS = 10_000;

        public IdIn {
            if (ids.size() > MAX_IDS) {
                throw Problem.invalid(
                        "selector.devices", "List at most 10,000 devices. Select larger groups by tag or model.");
            }
            ids = Set.copyOf(ids);
        }
    }

    /** The device as a whole is in this state. */
    record InState(SyncState state) implements Criterion {}

    /** It is of this model, in the driver's spelling. */
    record OfModel(String model) implements Criterion {}

    /** It has exactly this tag. */
    record Tagged(String key, String value) implements Criterion {}

    /** Its id, name, network id or a tag's value contains this text, in any case. */
    record Matching(String text) implements Criterion {}

    /** It is on this connection. */
    record OnConnection(UUID connection) implements Criterion {}

    /** It runs exactly this version or, given null, has no exact version. */
    record Running(@Nullable Version version) implements Criterion {}

    /** Its exact version is known, and is one of these. */
    record RunningWithin(Versions versions) implements Criterion {}

    /** It has a value from this profile or alarm policy, whether or not that value wins. */
    record Carrying(UUID source) implements Criterion {}

    /** Lets retired devices through too. Otherwise only {@link IdIn} and {@link InState} find them. */
    record EvenIfRetired() implements Criterion {}

    /** It counts as silent at this time. */
    record SilentAt(Instant now) implements Criterion {}

    /** It has a command that waits here or with the network server. */
    record WithOpenCommand() implements Criterion {}

    /** Its battery is due. */
    record LowBattery() implements Criterion {}

    /** One of its settings is in this {@link SettingStatus#driftGroup()}. */
    record InDriftGroup(String group) implements Criterion {}
}
