package dev.setpoint.domain.importing;

import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.firmware.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a row makes of its device.
 *
 * @param before null if it is new
 * @param declared the version to declare; null to leave what is known
 */
record Step(
        Listed listed,
        @Nullable Device before,
        Registration after,
        @Nullable Version declared) {
    ImportReport.Effect effect() {
        if (before == null) {
            return ImportReport.Effect.CREATED;
        }
        return declared == null && after.equals(before.registration())
                ? ImportReport.Effect.UNCHANGED
                : ImportReport.Effect.UPDATED;
    }

    /** Tells whether it gives the device a network id that it did not have. */
    boolean claimsNetworkId() {
        return after.networkId() != null
                && (before == null
                        || !after.networkId().equals(before.registration().networkId()));
    }

    ImportReport.Entry entry() {
        List<String> changes = new ArrayList<>();
        Optional<Registration> former = Optional.ofNullable(before).map(Device::registration);
        former.ifPresent(known -> compare(changes, "name", Optional.of(known.name()), after.name()));
        compare(changes, "model", former.map(Registration::model), after.model());
        compare(
                changes,
                "firmware",
                Optional.ofNullable(before).flatMap(device -> device.firmware().exactVersion()),
                declared);
        compare(changes, "network id", former.map(Registration::networkId), after.networkId());
        after.tags()
                .forEach((key, value) ->
                        compare(changes, key, former.map(known -> known.tags().get(key)), value));
        return new ImportReport.Entry(listed.row(), after.id(), after.name(), effect(), changes);
    }

    private static void compare(List<String> changes, String what, Optional<?> former, @Nullable Object now) {
        if (now != null && !former.equals(Optional.of(now))) {
            changes.add(what + ": " + former.map(value -> value + " → ").orElse("") + now);
        }
    }
}
