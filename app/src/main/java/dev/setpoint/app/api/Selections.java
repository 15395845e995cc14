package dev.setpoint.app.api;

import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.OneOf;
import dev.setpoint.domain.configuration.SyncState;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The ways in which a body names devices. It matches those that meet all of its members. */
final class Selections {
    private Selections() {}

    /** One that is followed as devices come and go, and so knows nothing of their state. */
    record StandingSelector(
            @About("True for the whole fleet") @Nullable Boolean all,
            @Nullable List<String> devices,
            @Nullable Map<String, String> tags,
            @Nullable String model,
            @Nullable FirmwareRange firmware,
            @Nullable UUID connection) {}

    /** One that is resolved at once. */
    record DeviceSelector(
            @About("True for the whole fleet") @Nullable Boolean all,
            @Nullable List<String> devices,
            @Nullable Map<String, String> tags,
            @Nullable String model,

            @About("A version, unknown, or a range") @Nullable @OneOf({String.class, FirmwareRange.class})
            Object firmware,

            @Nullable UUID connection,
            @Nullable UUID profile,
            @Nullable SyncState state,
            @Nullable String driftGroup,

            @Nullable @OneOf({Selectors.Attention.class, Selectors.Attention[].class})
            Object attention,

            @About("Text to search for") @Nullable String q) {}

    record FirmwareRange(@Nullable String from, @Nullable String before) {}
}
