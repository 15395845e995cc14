package dev.setpoint.simulator.gl601;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.setpoint.simulator.time.Timeline;
import dev.setpoint.simulator.time.Timers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A tracker's dealings with its server: dialling, heartbeats and delivery. Callers hold the tracker's lock. */
final class Link {
    private static final Duration HEARTBEAT_AFTER = Duration.ofMinutes(10);
    private static final Duration REDIAL_AFTER = Duration.ofMinutes(1);

    private final Object lock;
    private final Timeline timeline;
    private final InetSocketAddress server;
    private final Frames frames;
    private final Reports reports;
    private final Consumer<String> onCommand;
    private final Backlog backlog = new Backlog();

    /** The heartbeat while connected, and the redial while not. */
    private final Timers timers;

    private volatile @Nullable Line line;
    private volatile boolean switchedOff;
    private @Nullable Boot unannouncedBoot = Boot.NORMAL;
    private @Nullable Report lastReport;
    private Instant lastSent = Instant.EPOCH;
    private boolean staysConnected;

    Link(
            Object lock,
            Timeline timeline,
            InetSocketAddress server,
            Frames frames,
            Reports reports,
            Consumer<String> onCommand) {
        this.lock = lock;
        this.timeline = timeline;
        this.server = server;
        this.frames = frames;
        this.reports = reports;
        this.onCommand = onCommand;
        timers = new Timers(timeline, lock);
    }

    boolean isConnected() {
        return line != null && !switchedOff;
    }

    void connect() {
        if (switchedOff) {
            throw new IllegalStateException("The tracker is switched off");
        }
        try {
            dial();
        } catch (IOException e) {
            throw new UncheckedIOException("The tracker cannot connect to " + server, e);
        }
    }

    void stayConnected() {
        staysConnected = true;
        dialQuietly();
    }

    void disconnect() {
        staysConnected = false;
        if (isConnected()) {
            sendLive(reports.hangingUp());
        }
        drop();
    }

    /** Closes the line without a word, and plans the next call if there is to be one. */
    void drop() {
        timers.cancelAll();
        if (staysConnected) {
            timers.after(REDIAL_AFTER, this::dialQuietly);
        }
        closeLine();
        line = null;
    }

    void restart(Boot boot) {
        // The server should still learn of a restore or an upgrade that a later boot overtook.
        if (unannouncedBoot != null && unannouncedBoot != Boot.NORMAL) {
            backlog.add(reports.startUp(unannouncedBoot));
        }
        unannouncedBoot = boot;
        if (isConnected()) {
            drop();
            dialQuietly();
        }
    }

    /** Needs no lock, so that it also ends a write to a server that has stopped reading. */
    void switchOff() {
        switchedOff = true;
        closeLine();
    }

    /** Sends the report now, or stores it for the next connection. */
    void report(Report report) {
        if (!sendLive(report)) {
            backlog.add(report);
        }
    }

    void resendLastReport() {
        if (lastReport == null) {
            throw new IllegalStateException("The tracker has not sent a report yet");
        }
        backlog.add(lastReport);
        sendBacklog();
    }

    void reply(String text) {
        send(text.getBytes(US_ASCII));
    }

    private void dialQuietly() {
        try {
            dial();
        } catch (IOException e) {
            drop();
        }
    }

    private void dial() throws IOException {
        if (line != null || switchedOff) {
            return;
        }
        Line opened = Line.open(server);
        line = opened;
        if (switchedOff) {
            // It happened during the call, too early to find this line.
            closeLine();
            return;
        }
        timers.cancelAll();
        timers.after(HEARTBEAT_AFTER, this::beatIfSilent);
        opened.listen(
                "simulator-gl601",
                command -> ifStillOn(opened, () -> onCommand.accept(command)),
                () -> ifStillOn(opened, this::drop));
        if (sendLive(unannouncedBoot == null ? reports.connected() : reports.startUp(unannouncedBoot))) {
            unannouncedBoot = null;
        }
        sendBacklog();
    }

    /** A reader may outlive its line, and must then leave the next one alone. */
    private void ifStillOn(Line expected, Runnable action) {
        synchronized (lock) {
            if (expected.equals(line)) {
                action.run();
            }
        }
    }

    private void beatIfSilent() {
        if (!timeline.now().isBefore(lastSent.plus(HEARTBEAT_AFTER))) {
            send(frames.heartbeat(reports.localTime()));
        }
        if (isConnected()) {
            timers.at(lastSent.plus(HEARTBEAT_AFTER), this::beatIfSilent);
        }
    }

    private boolean sendLive(Report report) {
        boolean sent = isConnected() && send(frames.liveReport(report));
        if (sent) {
            lastReport = report;
        }
        return sent;
    }

    private void sendBacklog() {
        while (isConnected() && !backlog.isEmpty()) {
            List<Report> batch = backlog.nextFrame();
            if (send(frames.storedReports(batch))) {
                backlog.removeOldest(batch.size());
                lastReport = batch.get(batch.size() - 1);
            }
        }
    }

    private boolean send(byte[] frame) {
        Line current = line;
        if (current == null) {
            return false;
        }
        // Before the write, since whoever sees the frame may move time at once.
        lastSent = timeline.now();
        if (!current.write(frame)) {
            drop();
            return false;
        }
        return true;
    }

    private void closeLine() {
        Line current = line;
        if (current != null) {
            current.close();
        }
    }
}
