package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.cadence.Cadence;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Tracking;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.configuration.Identity;
import dev.setpoint.domain.configuration.Suspicion;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.device.Vitals;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.DialIn;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.LineEvent;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Parcel;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.vigil.Vigil;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One device, open for change at one moment. After each change its open command is the one that it needs. */
public final class Reconciler {
    private final Device original;
    private final Draft draft;
    private final Knowledge knowledge;
    private final Attempts attempts;
    private final Agenda agenda;
    private final Heard heard = new Heard();
    private Registration registration;
    private Vitals vitals;

    public Reconciler(Device device, DeviceDriver driver, Instant now) {
        this.original = device;
        this.registration = device.registration();
        this.vitals = device.vitals();
        this.draft = new Draft(device.twin().with(device.twin().tasks().withoutEnded()), driver, now);
        this.knowledge = new Knowledge(draft);
        this.attempts = new Attempts(draft, knowledge);
        this.agenda = new Agenda(draft, attempts);
    }

    public Wishes wishes() {
        return new Wishes(draft, agenda);
    }

    public void changePassword(String actor) {
        new Chores(draft).addOnce(DialIn.CHANGE_PASSWORD, actor);
        agenda.review();
    }

    /** Gives the device its password again, unless that was tried lately. */
    public void restorePassword() {
        new Chores(draft).requested(DialIn.CHANGE_PASSWORD);
        agenda.review();
    }

    /** Asks the device again what it may have refused to tell under another password. */
    public void passwordEntered() {
        draft.change(twin -> twin.with(twin.upkeep().checked(null)));
        if (draft.twin().link().lastSeen().isPresent()) {
            Checks.startIfDue(draft, draft.now());
        }
        wishes().renewPatience();
        agenda.review();
    }

    /** Takes what the device printed on its console. The version goes first, since a new one voids older evidence. */
    public void stated(Console.Transcript transcript, Instant at) {
        Identity identity = draft.twin().identity();
        if (identity.otherModel() != null) {
            throw Problem.conflict(identity.whyOtherModel(draft.driver().model()));
        }
        transcript
                .all(Finding.Runs.class)
                .forEach(runs -> knowledge.statedVersion(runs.version(), Firmware.Source.CONSOLE, at));
        transcript
                .all(Finding.Unclear.class)
                .forEach(unclear -> knowledge.unsettled(unclear.key(), at, Suspicion.UNCLEAR_FRAME));
        transcript.all(Finding.Lacks.class).forEach(lacks -> knowledge.lacks(lacks.key(), at));
        transcript
                .all(Finding.Holds.class)
                .forEach(holds -> knowledge.shown(holds.key(), holds.value(), holds.evidence(), at));
        agenda.review();
    }

    /** Takes the device to be another model. What was read from its frames as the former one no longer counts. */
    public void remodel(DeviceDriver driver) {
        agenda.recallAction();
        draft.replaceDriver(driver);
        draft.change(twin -> twin.with(Identity.UNKNOWN).with(Cadence.NONE));
        draft.twin()
                .settings()
                .keySet()
                .forEach(key -> draft.change(
                        key, setting -> setting.forgotten(draft.now()).resend()));
        agenda.review();
    }

    /** Takes an operator's word for the version; null makes it unknown again. */
    public void declareFirmware(@Nullable Version version) {
        knowledge.declaredVersion(version);
        agenda.review();
    }

    public void register(Registration changed) {
        if (!Objects.equals(changed.networkId(), registration.networkId())) {
            new Windows(draft, knowledge, attempts).deviceHeard();
        }
        registration = changed;
    }

    /** Puts the device on another connection. What the former server holds cannot be followed any more, and may arrive. */
    public void move(Registration moved) {
        registration = moved;
        draft.open()
                .filter(open -> !dialsIn() && open.status().isUnderWay())
                .ifPresent(open -> attempts.unacknowledged(
                        open.noting(draft.now(), "The device moved to another connection"), draft.now()));
        draft.open()
                .filter(open -> !dialsIn() && open.status() == CommandStatus.QUEUED)
                .ifPresent(open -> draft.put(open.waiting(null, draft.now())));
        agenda.review();
    }

    /** Applies an uplink, and returns what it says; empty if it only repeats the one before. */
    public Optional<Decoded> receive(NetworkEvent.Uplink uplink) {
        if (uplink.disregarded() != null) {
            return Optional.of(Decoded.unreadable(uplink.disregarded()));
        }
        if (draft.twin().link().repeats(uplink)) {
            return Optional.empty();
        }
        if (draft.twin().link().countsOn(uplink)) {
            knowledge.noticeClockCorrection(uplink.at());
        }
        Decoded decoded = decode(
                uplink.payload(),
                new Reception(
                        uplink.at(),
                        uplink.radio().confirmed(),
                        uplink.radio().adaptive(),
                        draft.twin().settingsWith(Evidence.DELIVERED)));
        if (draft.twin().link().isNewest(uplink.at())) {
            vitals = vitals.after(decoded);
        }
        new Uplinks(draft, knowledge, attempts).receive(uplink, decoded);
        agenda.review();
        return Optional.of(decoded);
    }

    /** Applies a message from the device's line, and returns what it says. */
    public Decoded receive(LineEvent.Said said) {
        Twin twin = draft.twin();
        // A restart puts all in doubt, yet the last known values are the best there is to read its reports by.
        Decoded decoded = decode(
                said.payload(),
                new Reception(
                        said.at(),
                        null,
                        null,
                        twin.settingsWith(Evidence.NONE),
                        Set.copyOf(twin.presence().marks())));
        vitals = vitals.after(decoded);
        conversation().said(said, decoded);
        agenda.review();
        return decoded;
    }

    public void apply(LineEvent.Replied replied) {
        conversation().replied(replied);
        agenda.review();
    }

    public void apply(LineEvent.HungUp hungUp) {
        conversation().hungUp(hungUp);
        agenda.review();
    }

    /** Does the work that is due on a device that dials in, and returns the command for its line, if any. */
    public Optional<Parcel> claimCall(Predicate<UUID> isOnThisNode) {
        agenda.review();
        Optional<Parcel> parcel = conversation().claim(isOnThisNode);
        agenda.review();
        return parcel;
    }

    public void joined(Instant at) {
        knowledge.noticeClockCorrection(at);
        new Uplinks(draft, knowledge, attempts).restarted(at);
        new Windows(draft, knowledge, attempts).deviceHeard();
        agenda.review();
    }

    public void apply(NetworkEvent.DownlinkNews news) {
        new Downlinks(draft, knowledge, attempts).apply(news);
        agenda.review();
    }

    public void apply(NetworkEvent.TicketNews news) {
        new Downlinks(draft, knowledge, attempts)
                .applyTicketed(new Tracking.Early(news.ticket(), news.fate(), news.at(), news.detail()));
        agenda.review();
    }

    /** Does the work that is due, and returns the call to the network server that it needs, if any. */
    public Optional<Errand> claimErrand(@Nullable Integer dailyLimit, Pacer pacer) {
        agenda.review();
        Optional<Errand> errand =
                new Errands(draft, attempts).claim(dailyLimit, pacer, registration.networkId() != null);
        agenda.review();
        return errand;
    }

    public void answered(Errand errand, QueueAnswer answer) {
        new QueueAnswers(draft, attempts, new Downlinks(draft, knowledge, attempts)).take(errand, answer);
        agenda.review();
    }

    public boolean dialsIn() {
        return draft.driver().dialIn().isPresent();
    }

    /** Returns the device as it is now. */
    public Device device() {
        return new Device(
                original.tenant(), original.key(), original.registeredAt(), registration, vitals, draft.twin());
    }

    public AssessedDevice assessed() {
        return AssessedDevice.of(device(), draft.driver());
    }

    public Heard heard() {
        return heard;
    }

    public void keep(Vigil vigil) {
        vitals = vitals.with(vigil);
    }

    public DeviceDriver driver() {
        return draft.driver();
    }

    public Instant now() {
        return draft.now();
    }

    Device original() {
        return original;
    }

    List<Command> touchedCommands() {
        return draft.touchedCommands();
    }

    private Conversation conversation() {
        return new Conversation(draft, knowledge, attempts);
    }

    /** Another model's frames can mean anything, so only a word on what the device is counts. */
    private Decoded decode(Payload payload, Reception reception) {
        Decoded decoded = draft.driver().decode(payload, reception);

        String otherModel = draft.twin().identity().otherModel();
        return otherModel == null || decoded.has(Finding.Runs.class) || decoded.has(Finding.OtherModel.class)
                ? decoded
                : Decoded.unreadable("Not read: the device says that its model is " + otherModel);
    }
}
