package dev.setpoint.simulator.lht65n;

/**
 * The settings that do not concern measuring. The LED, ADR, the data rate and the rejoin pause are held, but change
 * nothing on the air.
 *
 * @param timeSyncDays between syncs; with 0 the clock is synced only at a join
 * @param replay unacknowledged measurements are sent again, out of the log
 */
public record Options(
        boolean probeId,
        boolean timeSync,
        int timeSyncDays,
        boolean replay,
        boolean confirmed,
        boolean ledAlarm,
        int responseLevel,
        boolean adr,
        int dataRate,
        int rejoinMinutes) {
    static final int FASTEST_DATA_RATE = 7;

    /** No default is documented for the LED or the data rate. DR3 is SF9, at which the simulated network listens. */
    public static final Options FACTORY = new Options(false, true, 10, false, false, false, 0, true, 3, 20);

    public Options {
        Ranges.require("The days between syncs", timeSyncDays, 0, 255);
        Ranges.require("The response level", responseLevel, 0, 5);
        Ranges.require("The data rate", dataRate, 0, FASTEST_DATA_RATE);
        Ranges.require("The rejoin pause", rejoinMinutes, 1, 0xFFFF);
    }

    public Options withProbeId(boolean probeId) {
        return new Options(
                probeId,
                timeSync,
                timeSyncDays,
                replay,
                confirmed,
                ledAlarm,
                responseLevel,
                adr,
                dataRate,
                rejoinMinutes);
    }

    public Options withTimeSync(boolean timeSync) {
        return new Options(
                probeId,
                timeSync,
                timeSyncDays,
                replay,
                confirmed,
                ledAlarm,
                responseLevel,
                adr,
                dataRate,
                rejoinMinutes);
    }

    public Options withTimeSyncDays(int timeSyncDays) {
        return new Options(
                probeId,
                timeSync,
                timeSyncDays,
                replay,
                confirmed,
                ledAlarm,
                responseLevel,
                adr,
                dataRate,
                rejoinMinutes);
    }

    public Options withReplay(boolean replay) {
        return new Options(
                probeId,
                timeSync,
                timeSyncDays,
                replay,
                confirmed,
                ledAlarm,
                responseLevel,
                adr,
                dataRate,
                rejoinMinutes);
    }

    public Options withConfirmed(boolean confirmed) {
        return new Options(
                probeId,
                timeSync,
                timeSyncDays,
                replay,
                confirmed,
                ledAlarm,
                responseLevel,
                adr,
                dataRate,
                rejoinMinutes);
    }

    public Options withLedAlarm(boolean ledAlarm) {
        return new Options(
                probeId,
                timeSync,
                timeSyncDays,
                replay,
                confirmed,
                ledAlarm,
                responseLevel,
                adr,
                dataRate,
                rejoinMinutes);
    }

    public Options withResponseLevel(int responseLevel) {
        return new Options(
                probeId,
                timeSync,
                timeSyncDays,
                replay,
                confirmed,
                ledAlarm,
                responseLevel,
                adr,
                dataRate,
                rejoinMinutes);
    }

    public Options withAdr(boolean adr) {
        return new Options(
                probeId,
                timeSync,
                timeSyncDays,
                replay,
                confirmed,
                ledAlarm,
                responseLevel,
                adr,
                dataRate,
                rejoinMinutes);
    }

    public Options withDataRate(int dataRate) {
        return new Options(
                probeId,
                timeSync,
                timeSyncDays,
                replay,
                confirmed,
                ledAlarm,
                responseLevel,
                adr,
                dataRate,
                rejoinMinutes);
    }

    public Options withRejoinMinutes(int rejoinMinutes) {
        return new Options(
                probeId,
                timeSync,
                timeSyncDays,
                replay,
                confirmed,
                ledAlarm,
                responseLevel,
                adr,
                dataRate,
                rejoinMinutes);
    }

    boolean confirmsUplinks() {
        return confirmed || replay;
    }

    /** The rejoin pause fits everywhere: stack 005 lacks its downlink, but has its AT command. */
    boolean fit(Firmware firmware) {
        return (!ledAlarm || firmware.isAtLeast(Firmware.V1_3_1)) && (responseLevel < 5 || firmware.hasStack007());
    }
}
