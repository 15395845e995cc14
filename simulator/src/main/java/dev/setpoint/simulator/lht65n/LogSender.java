package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.time.Timers;
import java.time.Duration;
import java.util.List;

/** Sends records out of the log: those that a poll asks for, and those that got no ACK. The device's lock guards it. */
final class LogSender {
    /** DR3 in EU868 carries 115 bytes. */
    private static final int RECORDS_PER_FRAME = 10;

    private static final Duration REPLAY_GAP = Duration.ofSeconds(10);

    /** The way out for the frames. */
    interface Transmitter {
        /** Tells {@code receipt} about the ACK before the device obeys a downlink that came with it. */
        void send(Frame frame, Receipt receipt);
    }

    interface Receipt {
        Receipt UNWANTED = acknowledged -> {};

        void note(boolean acknowledged);
    }

    private final Datalog log;
    private final Timers pollTimers;
    private final Timers replayTimers;
    private final Transmitter transmitter;
    private boolean replayScheduled;

    LogSender(Datalog log, Timers pollTimers, Timers replayTimers, Transmitter transmitter) {
        this.log = log;
        this.pollTimers = pollTimers;
        this.replayTimers = replayTimers;
        this.transmitter = transmitter;
    }

    /** Takes the place of a poll that is still being answered. */
    void answer(Command.Poll poll) {
        pollTimers.cancelAll();
        List<Reading> records = log.between(poll.firstSecond(), poll.lastSecond());
        pollTimers.after(DownlinkHandler.ANSWER_DELAY, () -> sendPolled(records, poll.gap()));
    }

    void resumeReplay() {
        if (!replayScheduled && log.hasUnacknowledged()) {
            replayScheduled = true;
            replayTimers.after(REPLAY_GAP, this::replay);
        }
    }

    void stopReplay() {
        replayTimers.cancelAll();
        replayScheduled = false;
    }

    void stop() {
        pollTimers.cancelAll();
        stopReplay();
    }

    private void sendPolled(List<Reading> records, Duration gap) {
        int count = Math.min(RECORDS_PER_FRAME, records.size());
        if (count < records.size()) {
            // First, because the uplink may bring a downlink that cancels this timer.
            pollTimers.after(gap, () -> sendPolled(records.subList(count, records.size()), gap));
        }
        transmitter.send(Frames.pollReply(records.subList(0, count)), Receipt.UNWANTED);
    }

    /** Sends one frame. Its ACK resumes the replay, as any ACK does. */
    private void replay() {
        replayScheduled = false;
        List<Reading> records = log.oldestUnacknowledged(RECORDS_PER_FRAME);
        transmitter.send(Frames.replay(records), acknowledged -> {
            if (acknowledged) {
                log.acknowledgeOldest(records.size());
            }
        });
    }
}
