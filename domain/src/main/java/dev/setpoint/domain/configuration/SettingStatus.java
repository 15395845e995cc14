package dev.setpoint.domain.configuration;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Desired beside reported, for one setting.
 *
 * @param reported the last known value; with no evidence it is in doubt
 * @param evidence of the weakest field
 * @param reason the cause in sentences, with what to do about it
 */
public record SettingStatus(
        SettingKey key,
        @Nullable Desired desired,
        @Nullable SettingValue reported,
        Evidence evidence,
        @Nullable Instant reportedAt,
        Cause cause,
        String reason) {

    public SyncState state() {
        return cause.state();
    }

    /** Returns an id of 36 characters that settings share if they drifted from and to the same values, for one cause. */
    public Optional<String> driftGroup() {
        if (state() != SyncState.DRIFTED || desired == null) {
            return Optional.empty();
        }
        String likeness = key + "|" + cause + "|" + desired.value() + "|" + reported;
        return Optional.of(UUID.nameUUIDFromBytes(likeness.getBytes(UTF_8)).toString());
    }

    /** Tells whether re-applying would send this setting, or ask for the version again. */
    public boolean isRepairable() {
        return state() == SyncState.DRIFTED
                || state() == SyncState.FAILED
                || cause == Cause.RECHECKING
                || cause == Cause.IN_DOUBT
                || cause == Cause.SENT_BLINDLY
                || cause == Cause.VERSION_UNKNOWN
                || cause == Cause.OTHER_MODEL;
    }
}
