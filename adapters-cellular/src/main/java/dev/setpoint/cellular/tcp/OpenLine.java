package dev.setpoint.cellular.tcp;

import dev.setpoint.cellular.wire.Command;
import dev.setpoint.cellular.wire.Frame;
import dev.setpoint.cellular.wire.Report;
import dev.setpoint.cellular.wire.TextReply;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.line.Caller;
import dev.setpoint.domain.line.Keyring;
import dev.setpoint.domain.line.Line;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.LineEvent;
import dev.setpoint.domain.network.Parcel;
import java.util.UUID;
import java.util.concurrent.Executor;

/** An admitted connection as the domain sees it: frames become events, and parcels become commands. */
final class OpenLine implements Line, Dialogue.Partner {
    private final UUID id = UUID.randomUUID();
    private final Surroundings surroundings;
    private final DeviceSocket socket;
    private final Outlet outlet;
    private final Executor mailbox;
    private final Dialogue dialogue;
    private final RoutineQueries routine = new RoutineQueries();

    private Caller caller;
    private boolean spoken;
    private boolean plugged;
    /** Whether the domain may take this for the device's line. */
    private boolean owesHangUp;

    private boolean stopped;
    private boolean otherModel;

    OpenLine(Surroundings surroundings, DeviceSocket socket, Outlet outlet, Executor mailbox, Caller caller) {
        this.surroundings = surroundings;
        this.socket = socket;
        this.outlet = outlet;
        this.mailbox = mailbox;
        this.caller = caller;
        this.dialogue =
                new Dialogue(this, surroundings.wall(), surroundings.limits().replyTime());
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public void send(Parcel parcel) {
        mailbox.execute(() -> {
            if (!stopped) {
                Command.parse(parcel.payload())
                        .ifPresentOrElse(
                                command -> dialogue.begin(command, parcel.reference()),
                                () -> replied(parcel.reference(), Ending.NOT_A_COMMAND));
            }
        });
    }

    DeviceId device() {
        return caller.id();
    }

    void hear(Frame frame, Caller admitted) {
        caller = admitted;
        otherModel |= !frame.origin().isGl601();
        if (frame instanceof TextReply reply) {
            dialogue.hear(reply);
        } else {
            said(frame.payload(), frame.count());
        }
        if (stopped || (frame instanceof Report report && report.announcesHangUp())) {
            hangUp();
        }
        keepHouse();
    }

    void tick() {
        dialogue.tick();
        keepHouse();
    }

    void stopCommands() {
        stopped = true;
    }

    void hangUp() {
        stopped = true;
        dialogue.abandon();
        if (owesHangUp) {
            owesHangUp = false;
            emit(new LineEvent.HungUp(caller.sender(), surroundings.eventTime(), id));
        }
        if (plugged) {
            plugged = false;
            surroundings.gate().unplug(this);
        }
    }

    @Override
    public Dialogue.Permission permission(Command command) {
        Caller admitted = stopped
                ? null
                : surroundings.gate().admit(caller.id(), socket.source()).orElse(null);
        if (admitted == null) {
            if (!stopped) {
                surroundings.warnings().refused(caller.id(), socket.source());
                stopped = true;
                socket.close();
            }
            return Dialogue.Permission.LINE_ENDED;
        }
        caller = admitted;
        // The version's answer is how a device that was taken for another model, and whose frames say GL601, is
        // cleared.
        boolean allowed = !otherModel && (caller.takesCommands() || command.equals(Command.REQUEST_VERSION));
        return allowed ? Dialogue.Permission.GRANTED : Dialogue.Permission.OTHER_MODEL;
    }

    @Override
    public Keyring keyring() {
        return surroundings.gate().keyring(caller);
    }

    @Override
    public void write(Secret command) {
        socket.write(command);
    }

    @Override
    public void passwordWorked(Secret password) {
        surroundings.gate().passwordWorked(caller, password);
    }

    @Override
    public void said(Payload payload, int count) {
        boolean first = !spoken;
        spoken = true;
        if (first && !stopped) {
            plugged = true;
            surroundings.gate().plug(this);
        }
        owesHangUp = true;
        emit(new LineEvent.Said(caller.sender(), surroundings.eventTime(), id, first, count, payload));
    }

    @Override
    public void replied(String reference, Ending ending) {
        emit(new LineEvent.Replied(
                caller.sender(), surroundings.eventTime(), reference, ending.reply(), ending.detail()));
    }

    /** While the outlet is full no reply could be read. */
    private void keepHouse() {
        if (spoken
                && !stopped
                && !otherModel
                && caller.takesCommands()
                && outlet.hasRoom()
                && !dialogue.isKeepingHouse()) {
            routine.next(surroundings.fleet().instant()).ifPresent(command -> dialogue.begin(command, null));
        }
    }

    private void emit(LineEvent event) {
        outlet.add(caller.connection(), event);
    }
}
