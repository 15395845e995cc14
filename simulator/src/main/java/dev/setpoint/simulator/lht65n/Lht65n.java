package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.chance.Dice;
import dev.setpoint.simulator.climate.Air;
import dev.setpoint.simulator.radio.Modem;
import dev.setpoint.simulator.radio.Network;
import dev.setpoint.simulator.radio.RadioLink;
import dev.setpoint.simulator.time.Timeline;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * A simulated Dragino LHT65N: what it really holds, and what a person on site can do to it. Thread-safe.
 *
 * <p>A control changes the device at once, but the frames that it causes go out only as time is advanced. After any
 * restart the device joins in 5 s and measures in 10 s.
 */
public final class Lht65n {
    private static final int LOW_BATTERY_MILLIVOLTS = 2440;

    private final String devEui;
    private final String deviceId;
    private final String name;
    private final RadioLink radio;
    private final Sensors sensors;
    private final Controller controller;

    private Lht65n(Lht65nSpec spec, Network network, Timeline timeline, SplittableRandom dice) {
        devEui = spec.devEui;
        deviceId = spec.deviceId;
        name = Objects.requireNonNullElse(spec.name, deviceId);
        radio = new RadioLink(network.register(devEui, deviceId), dice.split());
        long probeSerial = HexFormat.fromHexDigitsToLong(devEui);
        sensors = new Sensors(new Air(spec.climate, dice), timeline, dice.nextInt(2950, 3100), probeSerial);
        controller = new Controller(this, timeline, new Modem(radio), sensors, spec.firmware, dice.split());
    }

    public static Lht65nSpec withEui(String devEui) {
        return new Lht65nSpec(devEui);
    }

    /** Registers a device and switches it on. {@code Simulation.add} is the usual way to call this. */
    public static Lht65n install(Lht65nSpec spec, Network network, Timeline timeline, long seed) {
        // Before the registration, which cannot be undone.
        spec.settings.requireFit(spec.firmware);
        Lht65n device = new Lht65n(spec, network, timeline, Dice.of(seed, "device " + spec.devEui));
        device.start(spec);
        return device;
    }

    private synchronized void start(Lht65nSpec spec) {
        controller.store(spec.settings);
        if (spec.switchedOn) {
            controller.boot(spec.firstUplinkAfter);
        }
    }

    /** In upper case. */
    public String devEui() {
        return devEui;
    }

    public String deviceId() {
        return deviceId;
    }

    public String name() {
        return name;
    }

    public synchronized Firmware firmware() {
        return controller.firmware();
    }

    public synchronized Settings settings() {
        return controller.settings();
    }

    /** Every downlink that reached the device, oldest first. */
    public synchronized List<ReceivedDownlink> downlinks() {
        return controller.downlinks().received();
    }

    /** Downlinks that its firmware lacked, the version request aside. A careful sender keeps this empty. */
    public synchronized List<ReceivedDownlink> unsupportedDownlinks() {
        return controller.downlinks().unsupported();
    }

    /** For losing frames: {@code radio().downlinkLoss().next(1)}. */
    public RadioLink radio() {
        return radio;
    }

    public synchronized boolean isJoined() {
        return controller.isJoined();
    }

    /** Switches on a device that has not joined. */
    public synchronized void join() {
        if (!controller.isJoined()) {
            reboot();
        }
    }

    /** Sends an extra measurement a second later. The periodic ones keep their times. */
    public synchronized void pressButton() {
        controller.pressButton();
    }

    /** Joins again, and keeps its settings. */
    public synchronized void reboot() {
        controller.reboot();
    }

    /** Returns to factory settings, and joins again. */
    public synchronized void factoryReset() {
        controller.factoryReset();
    }

    /** Runs another version, older or newer, with factory settings, and joins again. */
    public synchronized void upgradeFirmware(Firmware firmware) {
        controller.bootFresh(firmware);
    }

    /** Changes settings behind the network's back, with no join. The firmware must be able to hold them. */
    public synchronized void changeByCable(UnaryOperator<Settings> change) {
        controller.store(change.apply(controller.settings()));
    }

    /** While on, the device acknowledges writes and answers questions, but changes no setting by downlink. */
    public synchronized void ignoreWrites(boolean ignore) {
        controller.downlinks().ignoresWrites = ignore;
    }

    /** Like {@link #ignoreWrites}, but where a write is echoed, the echo starts with {@code 00}. */
    public synchronized void refuseWrites(boolean refuse) {
        controller.downlinks().refusesWrites = refuse;
    }

    /** Takes one AT line, and returns the answer: lines parted by {@code \n}, the last being OK or an error. */
    public synchronized String type(String line) {
        return new Console(devEui, controller, sensors).type(line);
    }

    public synchronized Instant clock() {
        return controller.clock().now();
    }

    /** The clock starts again from 1970, until a downlink, the console or a time sync sets it. */
    public synchronized void loseClock() {
        controller.clock().lose();
    }

    public synchronized int logSize() {
        return controller.uplinks().log().size();
    }

    /** The value of the Ext 8 counter. */
    public synchronized long count() {
        return sensors.count;
    }

    public synchronized void unplugProbe() {
        sensors.probePlugged = false;
    }

    public synchronized void plugInProbe() {
        sensors.probePlugged = true;
    }

    public synchronized boolean isProbePlugged() {
        return sensors.probePlugged;
    }

    /** Holds both the probe and the built-in sensor at exactly this temperature, until {@link #coolDown()}. */
    public synchronized void setTemperature(BigDecimal celsius) {
        sensors.hold(celsius);
    }

    /** Holds a temperature that is too warm for the place: -5 °C in a freezer, 14 in a fridge, 34 in a room. */
    public synchronized void warmUp() {
        sensors.warmUp();
    }

    /** Follows the climate again. */
    public synchronized void coolDown() {
        sensors.forcedTemperature = OptionalInt.empty();
    }

    public synchronized boolean isTemperatureHeld() {
        return sensors.forcedTemperature.isPresent();
    }

    /** What a plugged probe would read now, in °C. */
    public synchronized BigDecimal temperature() {
        return BigDecimal.valueOf(sensors.airTemperature(), 2);
    }

    /** Goes out of range. The device keeps running, so its frame counter shows the gap when it comes back. */
    public void goSilent() {
        radio.setBlocked(true);
    }

    public void comeBack() {
        radio.setBlocked(false);
    }

    public boolean isSilent() {
        return radio.isBlocked();
    }

    /** Drops to 2.44 V, which is the lowest battery class. */
    public void drainBattery() {
        setBatteryMillivolts(LOW_BATTERY_MILLIVOLTS);
    }

    public synchronized void setBatteryMillivolts(int millivolts) {
        Ranges.require("The battery's millivolts", millivolts, 0, 0x3FFF);
        sensors.batteryMillivolts = millivolts;
    }

    @Override
    public String toString() {
        return "LHT65N " + devEui + " (" + name + ")";
    }
}
