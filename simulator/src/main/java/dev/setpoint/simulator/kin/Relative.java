package dev.setpoint.simulator.kin;

import dev.setpoint.simulator.climate.Air;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.HexPattern;
import dev.setpoint.simulator.radio.Modem;
import dev.setpoint.simulator.radio.Network;
import dev.setpoint.simulator.radio.Payload;
import dev.setpoint.simulator.radio.RadioLink;
import dev.setpoint.simulator.time.Timeline;
import dev.setpoint.simulator.time.Timers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One of the LHT65N's relatives, played simply: it measures, and obeys the commands for the interval, the socket and the
 * status. It has no log, alarm or echo. Thread-safe.
 */
public final class Relative {
    private static final int MEASUREMENT_PORT = 2;
    private static final int STATUS_PORT = 5;
    private static final int BATTERY = 0xC000 | 3050;
    private static final int NO_VALUE = 0x7FFF;
    private static final int EXT_MOTION = 14;
    private static final HexPattern SET_INTERVAL = new HexPattern("01 xxxxxx");
    private static final HexPattern SET_SOCKET = new HexPattern("A2 0[01]");
    private static final String VERSION_REQUEST = "2601";

    public enum Model {
        PIR("LHT65N-PIR", 20),
        LHT65("LHT65", 10),
        LHT52("LHT52", 20);

        private final String label;
        private final int factoryMinutes;

        Model(String label, int factoryMinutes) {
            this.label = label;
            this.factoryMinutes = factoryMinutes;
        }

        public String label() {
            return label;
        }
    }

    private final Model model;
    private final String version;
    private final Timeline timeline;
    private final Timers timers;
    private final RadioLink radio;
    private final Modem modem;
    private final Air air;
    private final List<String> unsupported = new ArrayList<>();
    private Duration interval;
    private boolean probe = true;
    private boolean warm;
    private boolean ignoresWrites;

    /** It stands in a freezer, and is off until {@link #reboot()}. */
    public Relative(Model model, String version, Network.Endpoint network, Timeline timeline, SplittableRandom dice) {
        this.model = model;
        this.version = version;
        this.timeline = timeline;
        timers = new Timers(timeline, this);
        radio = new RadioLink(network, dice.split());
        modem = new Modem(radio);
        air = new Air(Climate.FREEZER, dice);
        interval = Duration.ofMinutes(model.factoryMinutes);
    }

    public RadioLink radio() {
        return radio;
    }

    public synchronized Duration interval() {
        return interval;
    }

    /** Whether its socket is set to a DS18B20. */
    public synchronized boolean usesProbe() {
        return probe;
    }

    /** The hex of each downlink that its model and version lack, the version request aside. */
    public synchronized List<String> unsupportedDownlinks() {
        return List.copyOf(unsupported);
    }

    public synchronized void reboot() {
        timers.cancelAll();
        timers.after(Duration.ofSeconds(5), this::join);
    }

    public synchronized void factoryReset() {
        interval = Duration.ofMinutes(model.factoryMinutes);
        probe = true;
        reboot();
    }

    /** As by cable, with no join. */
    public synchronized void setInterval(Duration changed) {
        if (!changed.equals(interval) && modem.isJoined()) {
            timers.cancelAll();
            timers.after(changed, this::measure);
        }
        interval = changed;
    }

    public synchronized void ignoreWrites(boolean ignore) {
        ignoresWrites = ignore;
    }

    public synchronized void setWarm(boolean warm) {
        this.warm = warm;
    }

    private void join() {
        timers.after(Duration.ofSeconds(5), modem.join() ? this::measure : this::join);
    }

    private void measure() {
        timers.after(interval, this::measure);
        int temperature = warm ? air.tooWarm() : air.temperatureAt(timeline.now());
        int humidity = air.humidityAt(timeline.now());
        send(
                MEASUREMENT_PORT,
                switch (model) {
                    case PIR -> words(BATTERY, temperature, humidity) + "%02X00000000".formatted(EXT_MOTION);
                    case LHT65 ->
                        words(BATTERY, temperature, humidity)
                                + (probe ? "01" : "00")
                                + words(probe ? temperature : NO_VALUE, NO_VALUE);
                    case LHT52 ->
                        words(temperature, humidity, temperature)
                                + "01%08X".formatted(timeline.now().getEpochSecond());
                });
    }

    private void send(int port, String hex) {
        modem.send(new Frame(port, Payload.ofHex(hex)), false)
                .downlink()
                .ifPresent(downlink -> obey(downlink.frame().payload()));
    }

    private void obey(Payload command) {
        if (command.hex().equals(VERSION_REQUEST)) {
            if (model == Model.PIR) {
                timers.after(
                        Duration.ofSeconds(4),
                        () -> send(STATUS_PORT, "1A0" + version.replace(".", "") + "01FF" + words(3050)));
            }
        } else if (!Repertoire.has(model.label, version, command.hex())) {
            unsupported.add(command.hex());
        } else if (!ignoresWrites && SET_INTERVAL.matches(command)) {
            setInterval(Duration.ofSeconds(command.uint24(1)));
        } else if (!ignoresWrites && SET_SOCKET.matches(command)) {
            probe = command.uint8(1) == 1;
        }
    }

    private static String words(int... values) {
        return IntStream.of(values)
                .mapToObj(value -> "%04X".formatted(value & 0xFFFF))
                .collect(Collectors.joining());
    }
}
