package dev.setpoint.simulator.gl601;

import dev.setpoint.simulator.time.Timeline;
import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.util.List;

/**
 * A simulated Queclink GL601: what it really holds, and what a person or a bad network can do to it. Thread-safe.
 *
 * <p>It starts switched on and offline. Commands are answered at once; heartbeats, alarms and redials wait for
 * simulated time. Alarms are checked once a minute, so one with a validity of 1 to 60 s is raised at the second check.
 */
public final class Gl601 {
    private static final int WARM_UP_DEGREES = 5;

    private final String imei;
    private final Controller controller;

    private Gl601(Gl601Spec spec, InetSocketAddress server, Timeline timeline, long seed) {
        imei = spec.imei;
        controller = new Controller(this, spec, server, timeline, seed);
    }

    public static Gl601Spec withImei(String imei) {
        return new Gl601Spec(imei);
    }

    /** {@code Simulation.add} is the usual way to call this. */
    public static Gl601 install(Gl601Spec spec, InetSocketAddress server, Timeline timeline, long seed) {
        if (server.isUnresolved() || !server.getAddress().isLoopbackAddress()) {
            throw new IllegalArgumentException("A simulated tracker dials only loopback addresses, not " + server);
        }
        Gl601 tracker = new Gl601(spec, server, timeline, seed);
        tracker.start(spec);
        return tracker;
    }

    private synchronized void start(Gl601Spec spec) {
        if (spec.logPeriod != null) {
            controller.logEvery(spec.logPeriod);
        }
    }

    public String imei() {
        return imei;
    }

    public synchronized String password() {
        return controller.memory.configuration.password();
    }

    public synchronized String firmware() {
        return controller.memory.firmware;
    }

    /** The newest 1,000 command texts that came over TCP, oldest first. */
    public synchronized List<String> received() {
        return controller.received();
    }

    /** The seven fields of ITMP. */
    public synchronized List<String> internalAlarm() {
        return controller.memory.internalAlarm.fields();
    }

    /** The fourteen fields of ETH, for a slot from 0 to 9. */
    public synchronized List<String> slot(int id) {
        return controller.memory.slots.get(id).fields();
    }

    /**
     * Returns once it has sent 01H after a boot or else 03H, and its stored reports. Does nothing if connected.
     *
     * @throws java.io.UncheckedIOException if the server refuses
     */
    public synchronized void connect() {
        controller.link.connect();
    }

    /** Connects, and until {@link #disconnect()} redials a minute after each refusal or lost line. */
    public synchronized void stayConnected() {
        controller.link.stayConnected();
    }

    /** Sends 04H, closes, and stays offline. */
    public synchronized void disconnect() {
        controller.link.disconnect();
    }

    /** Closes without a word. */
    public synchronized void dropLine() {
        controller.link.drop();
    }

    public synchronized boolean isConnected() {
        return controller.link.isConnected();
    }

    /** Closes its socket for good. The simulation does this as it closes. */
    public void switchOff() {
        controller.link.switchOff();
    }

    /** Runs a whole command text behind the server's back, and returns the reply frames: empty if there are none. */
    public synchronized String sms(String command) {
        return controller.sms(command);
    }

    /** Drops the line, and redials at once if it was connected. Settings, counters and stored reports are kept. */
    public synchronized void reboot() {
        controller.boot(Boot.NORMAL);
    }

    /** Reboots with the factory's settings, password and zone. */
    public synchronized void factoryRestore() {
        controller.memory.restoreFactorySettings();
        controller.boot(Boot.FACTORY_RESTORE);
    }

    /** Reboots into another firmware, and keeps its settings. */
    public synchronized void upgrade(String firmware) {
        controller.memory.firmware = Gl601Spec.checkedFirmware(firmware);
        controller.boot(Boot.UPGRADE);
    }

    /** What the internal sensor would read now, in °C. */
    public synchronized BigDecimal temperature() {
        return BigDecimal.valueOf(controller.sensors.internalTenths(), 1);
    }

    /** Holds the internal sensor at this temperature, until {@link #release()}. */
    public synchronized void holdTemperature(double celsius) {
        controller.sensors.holdInternal(celsius);
    }

    /** Holds a Bluetooth sensor from the spec at these readings, until {@link #release()}. */
    public synchronized void holdSensor(String mac, double celsius, int humidity) {
        controller.sensors.holdExternal(mac, celsius, humidity);
    }

    /** Holds the internal sensor above its high limit, and each Bluetooth sensor too warm for its place. */
    public synchronized void warmUp() {
        holdTemperature(controller.memory.internalAlarm.limits().high() + WARM_UP_DEGREES);
        controller.sensors.warmUpExternal();
    }

    /** Every sensor follows its climate again. */
    public synchronized void release() {
        controller.sensors.release();
    }

    public synchronized boolean isHeld() {
        return controller.sensors.isHeld();
    }

    /** Drops to 4 %, and reports it in record 20H. */
    public synchronized void drainBattery() {
        controller.drainBattery();
    }

    /** While on, writes over TCP are acknowledged but not stored. Those by SMS still are. */
    public synchronized void ignoreWrites(boolean ignore) {
        controller.faults.ignoresWrites = ignore;
    }

    /** Obeys the next set command of this word that comes over TCP, and sends no reply to it. */
    public synchronized void loseNextReply(String word) {
        controller.faults.wordsLosingNextReply.add(word);
    }

    /** The manual leaves open whether a wrong password brings a NACK, as it does by default, or nothing. */
    public synchronized void silentOnWrongPassword(boolean silent) {
        controller.faults.silentOnWrongPassword = silent;
    }

    /** While on, only the ETH query with one empty field is understood. */
    public synchronized void refuseTwoFieldEthQuery(boolean refuse) {
        controller.faults.refusesTwoFieldEthQuery = refuse;
    }

    /** Leaves this frame, from 1 to 10, out of every answer to an ETH query. With 0 none is left out. */
    public synchronized void dropEthFrame(int index) {
        if (index < 0 || index > Slot.COUNT) {
            throw new IllegalArgumentException("An ETH frame is from 1 to 10, or 0 for none, not " + index);
        }
        controller.faults.droppedEthFrame = index;
    }

    /** Sends the last record again, whatever its kind, as a stored report: now, or after the next connect. */
    public synchronized void resendLastReport() {
        controller.link.resendLastReport();
    }

    @Override
    public String toString() {
        return "GL601 " + imei;
    }
}
