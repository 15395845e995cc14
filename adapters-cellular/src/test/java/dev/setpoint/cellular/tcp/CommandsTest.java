package dev.setpoint.cellular.tcp;

import static dev.setpoint.cellular.wire.Samples.COLD_CHAIN;
import static dev.setpoint.cellular.wire.Samples.EMPTY_SLOT;
import static dev.setpoint.cellular.wire.Samples.IMEI;
import static dev.setpoint.cellular.wire.Samples.internalAnswer;
import static dev.setpoint.cellular.wire.Samples.reply;
import static dev.setpoint.cellular.wire.Samples.slotAnswer;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.cellular.wire.Command;
import dev.setpoint.domain.line.Keyring;
import dev.setpoint.domain.network.LineEvent;
import dev.setpoint.domain.network.LineEvent.Reply;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CommandsTest extends ListenerFixture {
    private static final Command WRITE = new Command("ITMP", false, List.of("", "1", "2", "8", "10", "300", "5"));
    private static final Duration SILENCE = Duration.ofSeconds(20);

    private Tracker tracker;

    @BeforeEach
    void connect() throws Exception {
        tracker = settled();
    }

    @Test
    void onlyTheMatchingAckCounts() throws Exception {
        send("write", WRITE);
        Tracker.Heard heard = tracker.expect("AT@ITMP=own-password," + COLD_CHAIN);
        String otherSequence = "%04X".formatted(HexFormat.fromHexDigits(heard.sequence()) ^ 0x8000);
        tracker.send(reply("ACK", "ETH", "", heard.sequence())
                + reply("ACK", "ITMP", "", otherSequence)
                + heard.reply("ACK", "").replace(IMEI, "861234050000025")
                + internalAnswer(COLD_CHAIN, heard.sequence()));
        catchUp(tracker);
        tracker.send(heard.reply("ACK", "7"));

        assertReplied("write", Reply.ACCEPTED);
        assertThat(backend.worked).isEmpty();
    }

    @Test
    void partsOfAnAnswerBecomeOneMessage() throws Exception {
        send("read", Command.READ_SLOTS);
        List<String> parts = slotAnswer(EMPTY_SLOT, tracker.hear().sequence());
        tracker.send(String.join("\r\n", parts.subList(1, 10)));
        catchUp(tracker);
        tracker.send(parts.get(0));

        assertThat(backend.next(LineEvent.Said.class).payload().text()).contains(String.join("", parts));
        assertReplied("read", Reply.ANSWERED);
    }

    @Test
    void incompleteAnswerIsNone() throws Exception {
        send("read", Command.READ_SLOTS);
        tracker.send(slotAnswer(EMPTY_SLOT, tracker.hear().sequence()).get(0));
        catchUp(tracker);
        pass(SILENCE);

        assertReplied("read", Reply.NONE);
    }

    @Test
    void variantsAreTriedInTurnAndTheOneThatWorkedIsRemembered() throws Exception {
        send("read", Command.READ_SLOTS);
        tracker.send(tracker.expect("AT@ETH?own-password,,").reply("NACK", ",0"));
        tracker.expect("AT@ETH?own-password,");
        pass(SILENCE);
        tracker.send(tracker.expect("AT@ETH?gl601###,,").reply("NACK", ",0"));
        tracker.send(String.join(
                "", slotAnswer(EMPTY_SLOT, tracker.expect("AT@ETH?gl601###,").sequence())));
        backend.next(LineEvent.Said.class);
        assertReplied("read", Reply.ANSWERED);

        assertThat(backend.worked).containsExactly(Backend.FACTORY);
        send("again", Command.READ_SLOTS);
        tracker.expect("AT@ETH?gl601###,");
        backend.keyring = new Keyring(List.of(Backend.NEXT), Backend.NEXT);
        send("write", WRITE);
        tracker.expect("AT@ITMP=next-password," + COLD_CHAIN);
    }

    @Test
    void aSilenceBesideARefusalMayHaveBeenObeyed() throws Exception {
        send("write", WRITE);
        tracker.send(tracker.hear().reply("NACK", ",0"));
        tracker.hear();
        pass(SILENCE);

        assertReplied("write", Reply.NONE);
    }

    @Test
    void aRefusalOfEveryPasswordIsARefusal() throws Exception {
        send("write", WRITE);
        tracker.send(tracker.hear().reply("NACK", ",0"));
        tracker.send(tracker.hear().reply("NACK", ",0"));

        assertThat(assertReplied("write", Reply.REFUSED).detail()).contains("password or the values");
    }

    @Test
    void silenceAloneIsNone() throws Exception {
        send("write", WRITE);
        for (int i = 0; i < 2; i++) {
            tracker.hear();
            pass(SILENCE);
        }

        assertReplied("write", Reply.NONE);
    }

    @Test
    void lateAckCountsForThePasswordThatItAnswers() throws Exception {
        send("write", WRITE);
        Tracker.Heard first = tracker.hear();
        pass(SILENCE);
        tracker.hear();
        tracker.send(first.reply("ACK", ""));

        assertReplied("write", Reply.ACCEPTED);
        assertThat(backend.worked).isEmpty();
    }

    @Test
    void otherCausesEndACommandAtOnce() throws Exception {
        send("busy", WRITE);
        tracker.send(tracker.hear().reply("NACK", ",2"));
        assertReplied("busy", Reply.BUSY);
        send("unknown", WRITE);
        tracker.send(tracker.hear().reply("NACK", ",1"));
        assertReplied("unknown", Reply.REFUSED);
    }

    @Test
    void passwordChangeSurvivesALostAckAndIsProvenByAQuery() throws Exception {
        backend.keyring = new Keyring(List.of(Backend.OWN, Backend.NEXT, Backend.FACTORY), Backend.NEXT);
        send("change", Command.CHANGE_PASSWORD);
        tracker.expect("AT@CFG=own-password,next-password,,,,,,,");
        pass(SILENCE);
        tracker.send(tracker.expect("AT@CFG=next-password,next-password,,,,,,,").reply("ACK", ""));
        Tracker.Heard query = tracker.expect("AT@CFG?next-password,");
        assertThat(backend.worked).isEmpty();
        tracker.send(query.reply("QRY", "1,1,,Truck,,,,0,,"));

        assertReplied("change", Reply.ANSWERED);
        assertThat(backend.worked).containsExactly(Backend.NEXT);
    }

    @Test
    void writeDropsTheQueryThatItOvertakes() throws Exception {
        send("read", Command.READ_INTERNAL_ALARM);
        Tracker.Heard query = tracker.hear();
        send("write", WRITE);
        tracker.send(tracker.hear().reply("ACK", "") + internalAnswer(COLD_CHAIN, query.sequence()));

        assertReplied("read", Reply.NONE);
        assertReplied("write", Reply.ACCEPTED);
        catchUp(tracker);
    }

    @Test
    void readingsFollowTheFleetsClockAndHoldUpNoParcel() throws Exception {
        fleet.advance(Duration.ofMinutes(10));
        listener.tick();
        acknowledgeReadings(tracker);
        fleet.advance(Duration.ofMinutes(10));
        listener.tick();
        tracker.expect("AT@RTO=own-password,0,121,,,");
        send("write", WRITE);

        tracker.expect("AT@ITMP=own-password," + COLD_CHAIN);
    }

    private LineEvent.Replied assertReplied(String reference, Reply reply) throws InterruptedException {
        LineEvent.Replied replied = backend.next(LineEvent.Replied.class);
        assertThat(List.of(replied.reference(), replied.reply())).containsExactly(reference, reply);
        return replied;
    }
}
