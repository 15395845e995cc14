package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.cadence.Cadence;
import dev.setpoint.domain.cadence.IntervalObserver;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.configuration.Link;
import dev.setpoint.domain.configuration.Suspicion;
import dev.setpoint.domain.driver.AlarmTraffic;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Pace;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.Optional;

/** Draws from an uplink what it says, and what its timing shows. */
final class Uplinks {
    private final Draft draft;
    private final Knowledge knowledge;
    private final Attempts attempts;
    private final Chores chores;
    private final Windows windows;

    Uplinks(Draft draft, Knowledge knowledge, Attempts attempts) {
        this.draft = draft;
        this.knowledge = knowledge;
        this.attempts = attempts;
        this.chores = new Chores(draft);
        this.windows = new Windows(draft, knowledge, attempts);
    }

    void receive(NetworkEvent.Uplink uplink, Decoded decoded) {
        Link link = draft.twin().link();
        if (link.revealsRestart(uplink)) {
            restarted(uplink.at());
        }
        take(decoded, uplink.at());
        if (uplink.radio().isConfirmed()) {
            draft.changeAllowance(allowance -> allowance.refund(uplink.at()).spend(uplink.at()));
        }
        if (link.isNewest(uplink.at())) {
            decoded.all(Finding.Requests.class).forEach(request -> chores.requested(request.action()));
            draft.change(twin -> twin.with(twin.link().after(uplink)));
            observeSpacing(uplink, decoded);
            Checks.startIfDue(draft, uplink.at());
            windows.deviceHeard();
            windows.uplink(uplink.at());
        }
    }

    void take(Decoded decoded, Instant at) {
        decoded.findings().forEach(finding -> take(finding, at));
        chores.heard(decoded, at);
    }

    void restarted(Instant at) {
        knowledge.restarted(at);
        chores.restarted(at);
        windows.joined();
    }

    private void take(Finding finding, Instant at) {
        if (finding instanceof Finding.Holds holds) {
            knowledge.shown(holds.key(), holds.value(), holds.evidence(), at);
            if (draft.twin().setting(holds.key()).readBackSince() == null) {
                attempts.answered(new Purpose.ReadBack(holds.key()), at);
            }
        } else if (finding instanceof Finding.Lacks lacks) {
            knowledge.lacks(lacks.key(), at);
            attempts.answered(new Purpose.ReadBack(lacks.key()), at);
        } else if (finding instanceof Finding.Unclear unclear) {
            knowledge.unclear(unclear, at);
        } else if (finding instanceof Finding.Echo echo) {
            new Echoes(draft, knowledge, attempts).take(echo, at);
        } else if (finding instanceof Finding.Runs runs) {
            knowledge.statedVersion(runs.version(), Firmware.Source.REPORTED, at);
            if (!draft.twin().identity().check().isDue()) {
                attempts.answered(new Purpose.VersionRequest(), at);
            }
        } else if (finding instanceof Finding.RunsAtLeast floor) {
            knowledge.usedFeature(floor.floor(), at);
        } else if (finding instanceof Finding.OtherModel other) {
            knowledge.otherModel(other.name(), at);
            attempts.answered(new Purpose.VersionRequest(), at);
        } else if (finding instanceof Finding.Restarts) {
            restarted(at);
        }
    }

    private void observeSpacing(NetworkEvent.Uplink uplink, Decoded decoded) {
        if (!decoded.periodic()) {
            draft.change(twin -> twin.with(twin.cadence().afterExtraFrame()));
            return;
        }
        Pace pace = draft.driver().pace();
        Optional<AlarmTraffic> alarm = alarmTraffic(decoded.live().orElse(Measurement.EMPTY));
        Cadence cadence = draft.twin().cadence().after(new Cadence.Beat(uplink.at(), uplink.counter()), alarm);
        draft.change(twin -> twin.with(cadence));
        new IntervalObserver(
                        draft.twin().knownInterval(pace), draft.twin().desiredInterval(pace), pace.factoryInterval())
                .conclude(cadence, alarm)
                .filter(sighting -> pace.isManaged())
                .ifPresent(sighting -> takeSighting(pace.setting(), sighting));
    }

    private void takeSighting(SettingKey key, IntervalObserver.Sighting sighting) {
        if (!sighting.orAlarm()) {
            draft.change(twin -> twin.with(twin.cadence().observing(sighting.interval())));
            knowledge.shown(
                    key, SettingValue.scalar(sighting.interval().toSeconds()), Evidence.OBSERVED, sighting.at());
        } else if (draft.twin().setting(key).evidenceForDesired().isProof()) {
            draft.change(key, setting -> setting.doubted(sighting.at(), Suspicion.ODD_SPACING));
        }
    }

    /** An alarm that is in doubt may still be running, and so may any other. */
    private Optional<AlarmTraffic> alarmTraffic(Measurement measurement) {
        return draft.driver()
                .alarmTraffic(measurement, draft.twin().settingsWith(Evidence.NONE))
                .or(() -> draft.driver().alarmTraffic(measurement, draft.twin().settingsWith(Evidence.DELIVERED)));
    }
}
