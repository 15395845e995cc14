package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.DURATION;
import static dev.setpoint.persistence.document.Codec.ID;
import static dev.setpoint.persistence.document.Codec.LONG;
import static dev.setpoint.persistence.document.Codec.TIME;

import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.gap.Gap;
import dev.setpoint.domain.gap.Logbook;
import dev.setpoint.domain.gap.Poll;
import dev.setpoint.domain.reading.Reading;

/** The stored form of what gap repair knows about a device. */
public final class LogbookFormat {
    private static final Codec<Gap.State> STATE = Codec.constant(Gap.State.class);

    private static final Codec<Gap> GAP = Codec.object(
            (gap, out) -> out.put("after", TIME, gap.after())
                    .put("before", TIME, gap.before())
                    .put("interval", DURATION, gap.interval())
                    .put("state", STATE, gap.state())
                    .count("fruitless", gap.fruitlessPolls()),
            in -> new Gap(
                    in.get("after", TIME),
                    in.get("before", TIME),
                    in.get("interval", DURATION),
                    in.get("state", STATE),
                    in.count("fruitless")));

    private static final Codec<Reading> RECORD = Codec.object(
            (record, out) -> out.put("device", LONG, record.device().value())
                    .put("at", TIME, record.at())
                    .put("values", ValueFormat.MEASUREMENT, record.measurement())
                    .put("received", TIME, record.receivedAt()),
            in -> new Reading(
                    new DeviceKey(in.get("device", LONG)),
                    Reading.OWN_CHANNEL,
                    in.get("at", TIME),
                    in.get("values", ValueFormat.MEASUREMENT),
                    in.get("received", TIME)));

    private static final Codec<Poll> POLL = Codec.object(
            (poll, out) -> out.put("task", ID, poll.task())
                    .put("from", TIME, poll.from())
                    .put("to", TIME, poll.to())
                    .put("asked", TIME, poll.askedAt())
                    .put("replied", TIME, poll.repliedAt())
                    .flag("anchored", poll.anchored())
                    .putAll("held", RECORD, poll.held())
                    .flag("records", poll.anyRecords()),
            in -> new Poll(
                    in.get("task", ID),
                    in.get("from", TIME),
                    in.get("to", TIME),
                    in.get("asked", TIME),
                    in.find("replied", TIME),
                    in.flag("anchored"),
                    in.all("held", RECORD),
                    in.flag("records")));

    public static final Codec<Logbook> DOCUMENT = Codec.document(
            1,
            (book, out) -> out.putAll("gaps", GAP, book.gaps())
                    .put("offset", DURATION, book.clockOffset())
                    .put("poll", POLL, book.poll())
                    .put("due", TIME, book.dueAt()),
            in -> new Logbook(
                    in.all("gaps", GAP), in.find("offset", DURATION), in.find("poll", POLL), in.find("due", TIME)));

    private LogbookFormat() {}
}
