package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.ID;
import static dev.setpoint.persistence.document.Codec.INT;
import static dev.setpoint.persistence.document.Codec.TEXT;
import static dev.setpoint.persistence.document.Codec.TIME;
import static dev.setpoint.persistence.document.ValueFormat.SETTING_KEY;
import static dev.setpoint.persistence.document.ValueFormat.SETTING_VALUE;

import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Handover;
import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.command.Order;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.command.Ticket;
import dev.setpoint.domain.command.TimelineEntry;
import dev.setpoint.domain.command.Tracking;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.persistence.StorageException;
import java.util.Objects;

/** The stored form of a command, on its own and inside a twin. */
public final class CommandFormat {

    private static final Codec<CommandStatus> STATUS = Codec.constant(CommandStatus.class);
    private static final Codec<NetworkEvent.Fate> FATE = Codec.constant(NetworkEvent.Fate.class);
    private static final Codec<Hold.Kind> HOLD_KIND = Codec.constant(Hold.Kind.class);

    private static final Codec<Payload> PAYLOAD = Codec.object(
            (payload, out) -> out.put("port", INT, payload.port()).put("hex", TEXT, payload.hex()),
            in -> new Payload(in.get("port", INT), in.get("hex", TEXT)));

    private static final Codec<Purpose> PURPOSE = Codec.object(CommandFormat::writePurpose, CommandFormat::readPurpose);

    private static final Codec<Order> ORDER = Codec.object(
            (order, out) -> out.put("id", ID, order.id())
                    .put("purpose", PURPOSE, order.purpose())
                    .put("by", TEXT, order.requestedBy())
                    .put("why", TEXT, order.why())
                    .put("created", TIME, order.createdAt())
                    .put("expires", TIME, order.expiresAt()),
            in -> new Order(
                    in.get("id", ID),
                    in.get("purpose", PURPOSE),
                    in.get("by", TEXT),
                    in.get("why", TEXT),
                    in.get("created", TIME),
                    in.get("expires", TIME)));

    static final Codec<Ticket> TICKET = Codec.object(
            (ticket, out) -> out.put("id", TEXT, ticket.id()).put("bytes", PAYLOAD, ticket.payload()),
            in -> new Ticket(in.get("id", TEXT), in.get("bytes", PAYLOAD)));

    private static final Codec<Tracking.Early> EARLY = Codec.object(
            (news, out) -> out.put("ticket", TEXT, news.ticket())
                    .put("fate", FATE, news.fate())
                    .put("at", TIME, news.at())
                    .put("detail", TEXT, news.detail()),
            in -> new Tracking.Early(
                    in.get("ticket", TEXT), in.get("fate", FATE), in.get("at", TIME), in.get("detail", TEXT)));

    private static final Codec<Tracking> TRACKING = Codec.object(
            (tracking, out) -> out.put("ticket", TEXT, tracking.ticket())
                    .putAll("early", EARLY, tracking.early())
                    .flag("blind", tracking.blind())
                    .flag("rejoined", tracking.rejoined())
                    .count("passedOver", tracking.passedOver())
                    .put("sign", TEXT, tracking.sign()),
            in -> new Tracking(
                    in.find("ticket", TEXT),
                    in.all("early", EARLY),
                    in.flag("blind"),
                    in.flag("rejoined"),
                    in.count("passedOver"),
                    in.find("sign", TEXT)));

    private static final Codec<Handover> HANDOVER = Codec.object(
            (handover, out) -> out.put("bytes", PAYLOAD, handover.payload())
                    .put("at", TIME, handover.at())
                    .put("left", TIME, handover.leftQueueAt())
                    .put("uplinks", INT, handover.uplinks())
                    .put("tracking", TRACKING, handover.tracking().equals(Tracking.NONE) ? null : handover.tracking()),
            in -> new Handover(
                    in.get("bytes", PAYLOAD),
                    in.get("at", TIME),
                    in.find("left", TIME),
                    in.get("uplinks", INT),
                    Objects.requireNonNullElse(in.find("tracking", TRACKING), Tracking.NONE)));

    private static final Codec<Hold> HOLD = Codec.object(
            (hold, out) -> out.put("for", HOLD_KIND, hold.kind()).put("why", TEXT, hold.reason()),
            in -> new Hold(in.get("for", HOLD_KIND), in.get("why", TEXT)));

    private static final Codec<TimelineEntry> ENTRY = Codec.object(
            (entry, out) -> out.put("at", TIME, entry.at())
                    .put("text", TEXT, entry.text())
                    .put("bytes", PAYLOAD, entry.payload()),
            in -> new TimelineEntry(in.get("at", TIME), in.get("text", TEXT), in.find("bytes", PAYLOAD)));

    static final Codec<Command> NESTED = Codec.object(CommandFormat::write, CommandFormat::read);

    public static final Codec<Command> DOCUMENT = Codec.document(1, CommandFormat::write, CommandFormat::read);

    private CommandFormat() {}

    private static void write(Command command, MemberWriter out) {
        out.put("order", ORDER, command.order())
                .put("status", STATUS, command.status())
                .put("handovers", INT, command.handovers())
                .put("attempts", INT, command.attempts())
                .put("handover", HANDOVER, command.handover())
                .put("hold", HOLD, command.hold())
                .put("due", TIME, command.dueAt())
                .put("ending", STATUS, command.ending())
                .putAll("timeline", ENTRY, command.timeline());
    }

    private static Command read(Members in) {
        return new Command(
                in.get("order", ORDER),
                in.get("status", STATUS),
                in.get("handovers", INT),
                in.get("attempts", INT),
                in.find("handover", HANDOVER),
                in.find("hold", HOLD),
                in.find("due", TIME),
                in.find("ending", STATUS),
                in.all("timeline", ENTRY));
    }

    private static void writePurpose(Purpose purpose, MemberWriter out) {
        if (purpose instanceof Purpose.Write write) {
            out.put("kind", TEXT, "write")
                    .put("key", SETTING_KEY, write.key())
                    .put("value", SETTING_VALUE, write.value());
        } else if (purpose instanceof Purpose.ReadBack readBack) {
            out.put("kind", TEXT, "read").put("key", SETTING_KEY, readBack.key());
        } else if (purpose instanceof Purpose.Perform perform) {
            out.put("kind", TEXT, "action")
                    .put("task", ID, perform.task())
                    .put("action", ValueFormat.ACTION, perform.action());
        } else if (purpose instanceof Purpose.VersionRequest) {
            out.put("kind", TEXT, "version");
        } else {
            throw new IllegalArgumentException("No stored form for " + purpose);
        }
    }

    private static Purpose readPurpose(Members in) {
        return switch (in.get("kind", TEXT)) {
            case "write" -> new Purpose.Write(in.get("key", SETTING_KEY), in.get("value", SETTING_VALUE));
            case "read" -> new Purpose.ReadBack(in.get("key", SETTING_KEY));
            case "action" -> new Purpose.Perform(in.get("task", ID), in.get("action", ValueFormat.ACTION));
            case "version" -> new Purpose.VersionRequest();
            default -> throw new StorageException("A stored command is of a kind that this release does not know.");
        };
    }
}
