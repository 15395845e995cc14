package dev.setpoint.simulator.server;

import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.time.Timeline;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** A device whose downlinks wait in a plain first-in, first-out queue. Its own lock guards the queue and the dice. */
public abstract class QueueingDevice implements ServerDevice {
    protected final DownlinkQueue queue;
    protected final Timeline timeline;
    protected final RandomGenerator dice;
    protected final Supplier<Reception> receptions;
    private final String devEui;
    private final String name;

    protected QueueingDevice(String devEui, String name, Timeline timeline, RandomGenerator dice) {
        this.devEui = devEui;
        this.name = name;
        this.timeline = timeline;
        this.dice = dice;
        queue = new DownlinkQueue(timeline, dice);
        receptions = Reception.series(dice);
    }

    @Override
    public String devEui() {
        return devEui;
    }

    public String lowerCaseEui() {
        return devEui.toLowerCase(Locale.ROOT);
    }

    public String name() {
        return name;
    }

    /** Returns the server's id for the downlink. */
    public synchronized String enqueue(Downlink downlink) {
        return queue.add(downlink, Optional.empty());
    }

    public synchronized List<DownlinkQueue.Item> items() {
        return queue.items();
    }

    @Override
    public synchronized List<String> acceptedHex() {
        return queue.acceptedHex();
    }

    @Override
    public List<String> queuedHex() {
        return items().stream().map(item -> item.payload().hex()).toList();
    }

    @Override
    public void queueUnconfirmed(Frame frame) {
        enqueue(new Downlink(frame, false));
    }

    @Override
    public synchronized void flush() {
        queue.removeIf(item -> true);
    }

    /** In lower-case hex. */
    protected String newDevAddr() {
        return HexFormat.of().toHexDigits(dice.nextInt(1 << 25));
    }
}
