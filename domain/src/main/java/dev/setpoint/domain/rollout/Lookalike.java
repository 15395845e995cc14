package dev.setpoint.domain.rollout;

import dev.setpoint.domain.action.Tasks;
import dev.setpoint.domain.cadence.Cadence;
import dev.setpoint.domain.command.Outbox;
import dev.setpoint.domain.common.OrderedMap;
import dev.setpoint.domain.configuration.Fact;
import dev.setpoint.domain.configuration.Identity;
import dev.setpoint.domain.configuration.Link;
import dev.setpoint.domain.configuration.Presence;
import dev.setpoint.domain.configuration.Progress;
import dev.setpoint.domain.configuration.Reported;
import dev.setpoint.domain.configuration.TrackedSetting;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.configuration.Upkeep;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.firmware.Firmware;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * What decides how a rollout's trial on a device comes out, so that one trial can serve all devices with an equal one. It is the
 * twin less its times, counters and receipts. Whatever is not named here stays in, and so tells devices apart.
 */
record Lookalike(String model, UUID connection, boolean selected, Twin twin) {
    private static final Instant SOME_TIME = Instant.EPOCH;
    private static final UUID SOME_LINE = new UUID(0, 0);

    /** Returns empty for a device whose trial may turn on those times. */
    static Optional<Lookalike> of(Device device, Rollout trial) {
        Twin twin = device.twin();
        if (!isAtRest(twin)) {
            return Optional.empty();
        }
        Outbox outbox = twin.outbox();
        return Optional.of(new Lookalike(
                device.model(),
                device.registration().connection(),
                trial.change() instanceof Change.Apply apply && apply.intent().selects(device),
                new Twin(
                        timeless(twin.identity()),
                        OrderedMap.copyOf(twin.settings()).mapValues((key, setting) -> timeless(setting)),
                        timeless(twin.link()),
                        Cadence.NONE,
                        Outbox.EMPTY.with(
                                outbox.allowance().countingAt(trial.plan().startAt())),
                        Tasks.NONE,
                        Presence.NONE.on(twin.presence().line() == null ? null : SOME_LINE),
                        new Upkeep(
                                null,
                                List.of(),
                                twin.upkeep().flagged(),
                                twin.upkeep().retired()))));
    }

    /** Commands and tasks expire, repairs are counted, and a value that is owed again waits for its window. */
    private static boolean isAtRest(Twin twin) {
        for (TrackedSetting setting : twin.settings().values()) {
            if (setting.terms().windows() != null
                    && !setting.evidenceForDesired().isProof()) {
                return false;
            }
        }
        return twin.outbox().open() == null && twin.tasks().open().isEmpty() && !twin.hasDrift();
    }

    private static Identity timeless(Identity identity) {
        if (identity.firmware() instanceof Firmware.Exact exact) {
            return identity.with(new Firmware.Exact(exact.version(), exact.source(), SOME_TIME));
        }
        return identity.firmware() instanceof Firmware.AtLeast atLeast
                ? identity.with(new Firmware.AtLeast(atLeast.floor(), SOME_TIME))
                : identity;
    }

    private static TrackedSetting timeless(TrackedSetting setting) {
        Reported reported = setting.reported();
        // The time of the doubt tells whether a value that is owed may have arrived.
        boolean owed = setting.progress() == Progress.OWED && !setting.layers().isEmpty();
        return new TrackedSetting(
                setting.layers(),
                new Reported(
                        OrderedMap.copyOf(reported.facts())
                                .mapValues((field, fact) -> new Fact(fact.value(), fact.evidence(), SOME_TIME)),
                        owed ? reported.doubtedAt() : null),
                setting.progress(),
                setting.failure(),
                setting.suspicion(),
                setting.readBackSince() == null ? null : SOME_TIME);
    }

    private static Link timeless(Link link) {
        return link.lastSeen().isEmpty()
                ? Link.SILENT
                : new Link(new Link.LastUplink(SOME_TIME, 0, 0, null, link.asksForAcks(), null), null);
    }
}
