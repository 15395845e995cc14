package dev.setpoint.ui.wording;

import com.vaadin.flow.component.html.Span;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.bulk.Job;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.FirmwareGroup;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.gap.Completeness;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.policy.Rule;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.Preview;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.schedule.Schedule;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Parts;
import dev.setpoint.ui.kit.Tone;

/** The word and the colour of every state. A colour means the same on every page. */
public final class Labels {
    private Labels() {}

    public static Label of(SyncState state) {
        String word = state.label();
        return switch (state) {
            case DRIFTED -> new Label(word, Tone.DRIFT, "No longer holds what you set");
            case FAILED -> new Label(word, Tone.BAD, "A command could not be delivered");
            case UNSUPPORTED -> new Label(word, Tone.BLOCKED, "It cannot hold a setting as it is");
            case NEEDS_FIRMWARE -> new Label(word, Tone.CAUTION, "Nothing is sent until its version is known");
            case PENDING -> new Label(word, Tone.BUSY, "A change is on its way");
            case UNCONFIRMED -> new Label(word, Tone.UNSURE, "Delivered, but not shown to be applied");
            case IN_SYNC -> new Label(word, Tone.GOOD, "Shown to hold what you set");
            case UNMANAGED -> new Label(word, Tone.NEUTRAL, "Nothing has been set");
            case RETIRED -> new Label(word, Tone.NEUTRAL, "Out of service; it gets no commands");
        };
    }

    public static Label of(Evidence evidence) {
        return switch (evidence) {
            case VERIFIED -> new Label("Verified", Tone.GOOD, "The device stated it");
            case OBSERVED -> new Label("Observed", Tone.GOOD, "The device's behaviour shows it");
            case DELIVERED -> new Label("Delivered", Tone.UNSURE, "The command arrived; nothing more is known");
            case NONE -> new Label("No evidence", Tone.NEUTRAL, "Nothing is known, or what was known is in doubt");
        };
    }

    public static Label of(RolloutState state) {
        return new Label(
                state.label(),
                switch (state) {
                    case AWAITING_APPROVAL, SCHEDULED, PAUSED -> Tone.CAUTION;
                    case RUNNING -> Tone.BUSY;
                    case HALTED -> Tone.BAD;
                    case COMPLETED -> Tone.GOOD;
                    case CANCELLED, ROLLED_BACK -> Tone.NEUTRAL;
                });
    }

    public static Label of(Outcome outcome) {
        return new Label(
                outcome.label(),
                switch (outcome) {
                    case WAITING, NOT_APPLICABLE, OVERRIDDEN, SUPERSEDED, EXPIRED, CANCELLED -> Tone.NEUTRAL;
                    case SENDING, RECALLING -> Tone.BUSY;
                    case CONFIRMING, UNCONFIRMED, MAY_HAVE_ARRIVED -> Tone.UNSURE;
                    case FAILED -> Tone.BAD;
                    case UNSUPPORTED -> Tone.BLOCKED;
                    case NEEDS_FIRMWARE, HELD, AWAITING_UPGRADE, FORMER_UNKNOWN, ARRIVED -> Tone.CAUTION;
                    case IN_SYNC, DONE -> Tone.GOOD;
                });
    }

    public static Label of(Schedule.State state) {
        return new Label(
                state.label(),
                switch (state) {
                    case AWAITING_APPROVAL, PAUSED -> Tone.CAUTION;
                    case ACTIVE -> Tone.GOOD;
                    case ENDED -> Tone.NEUTRAL;
                });
    }

    public static Label of(Severity severity) {
        return new Label(
                severity.label(),
                switch (severity) {
                    case INFO -> Tone.UNSURE;
                    case WARNING -> Tone.CAUTION;
                    case CRITICAL -> Tone.BAD;
                });
    }

    public static Label switchedOn(boolean on) {
        return on ? new Label("On", Tone.GOOD) : new Label("Off", Tone.NEUTRAL);
    }

    public static Label of(Job.Result result) {
        return new Label(
                result.label(),
                switch (result) {
                    case WAITING -> Tone.BUSY;
                    case DONE -> Tone.GOOD;
                    case UNCHANGED -> Tone.NEUTRAL;
                    case FAILED -> Tone.BAD;
                });
    }

    public static Label of(CommandStatus status) {
        return new Label(
                status.label(),
                switch (status) {
                    case QUEUED, HANDING_OVER, WITH_SERVER, SENT, AWAITING_ANSWER -> Tone.BUSY;
                    case DELIVERED, UNREPORTED -> Tone.UNSURE;
                    case ANSWERED -> Tone.GOOD;
                    case UNANSWERED -> Tone.CAUTION;
                    case FAILED, EXPIRED -> Tone.BAD;
                    case CANCELLED -> Tone.NEUTRAL;
                });
    }

    public static Label of(Preview.Prospect prospect, Preview preview) {
        return new Label(
                prospect == Preview.Prospect.CHANGES && preview.change().action() != null
                        ? "Will get it"
                        : prospect.label(),
                switch (prospect) {
                    case CHANGES -> Tone.BUSY;
                    case HOLDS -> Tone.GOOD;
                    case LEFT_ALONE -> Tone.NEUTRAL;
                    case VERSION_FIRST, AFTER_UPGRADE -> Tone.CAUTION;
                    case CANNOT -> Tone.BLOCKED;
                });
    }

    /** Returns a sentence to append, unless every version will do. */
    public static String needs(Versions firmware) {
        return firmware.equals(Versions.ALL) ? "" : " Needs firmware " + firmware.inWords() + ".";
    }

    public static String role(Role role) {
        return Amounts.capitalised(Codes.of(role));
    }

    /** Turns "rollout.roll-back" into "Rollout: roll back". */
    public static String action(String code) {
        return Amounts.capitalised(code.replaceFirst("\\.", ": ").replaceAll("[-_]", " "));
    }

    /** Shows how complete a record is, as a warning if it has gaps. */
    public static Span percent(Completeness completeness) {
        String percent = completeness.percent() + "%";
        return completeness.gaps().isEmpty() ? Parts.text(percent) : Parts.toned(Tone.CAUTION, percent);
    }

    public static String inWords(FirmwareGroup group) {
        return group.model() + (group.version() == null ? ", version unknown" : " " + group.version());
    }

    /** Says when a policy raises an alarm. */
    public static String purposeOf(Rule rule, TemperatureUnit unit) {
        String delay = rule.delay().isZero() ? "" : ", for " + Words.duration(rule.delay());
        return switch (rule.kind()) {
            case SILENCE -> "A device misses three reports in a row" + delay;
            case LOW_BATTERY -> "A battery is due for a change" + delay;
            case LOST_PROBE -> "A probe is unplugged or broken" + delay;
            case DRIFT -> "A device no longer holds what you set" + delay;
            default -> rule.inWords(unit);
        };
    }
}
