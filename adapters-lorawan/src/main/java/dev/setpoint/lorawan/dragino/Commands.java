package dev.setpoint.lorawan.dragino;

import static dev.setpoint.domain.firmware.Versions.ALL;
import static dev.setpoint.lorawan.dragino.WireField.choice;
import static dev.setpoint.lorawan.dragino.WireField.degrees;
import static dev.setpoint.lorawan.dragino.WireField.flag;
import static dev.setpoint.lorawan.dragino.WireField.hundredths;
import static dev.setpoint.lorawan.dragino.WireField.number;
import static dev.setpoint.lorawan.dragino.WireField.time;

import dev.setpoint.domain.firmware.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every downlink that each family is known to take: for explaining one, and for judging an admin's own bytes. */
final class Commands {
    private static final Versions STACK_007 = Versions.since(Releases.V1_4_1);
    private static final Versions NEW_ALARMS = Versions.since(Releases.V1_3_1);
    private static final WireField COUNTED_EDGE = choice("Edge", 0, "falling", "rising");
    private static final WireField SAMPLE_PERIOD = number(1, "Check every", "s").within(1, 0xFF);

    private Commands() {}

    static List<CommandForm> lht65n(Map<ExtMode, Versions> modes) {
        return all(
                everyStack(),
                stack005(),
                stack007(),
                sensorModes(modes),
                alarms(),
                Stream.of(
                        CommandForm.of("28", "Set time sync", ALL, flag("Time sync")),
                        CommandForm.of(
                                "29",
                                "Set the time sync period",
                                ALL,
                                number(1, "Period", "days").within(1, 0xFF)),
                        CommandForm.of(
                                "30",
                                "Set the clock",
                                ALL,
                                time("Time"),
                                WireField.unused(1).within(0, 0)),
                        pollLog(ALL),
                        CommandForm.of("34", "Set the replay of unacknowledged records", ALL, flag("Replay")),
                        CommandForm.of("36", "Set the LED alarm", NEW_ALARMS, flag("LED alarm")),
                        CommandForm.of(
                                "A20802", "Set the counter", Versions.since(Releases.V1_3_0), number(4, "Count", "")),
                        CommandForm.of("A301", "Erase the log", ALL),
                        CommandForm.of("A8", "Set probe ID frames", ALL, flag("Probe ID"))));
    }

    static List<CommandForm> pir() {
        return all(everyStack(), stack005(), Stream.of(CommandForm.of("2601", "Request status", ALL)));
    }

    static List<CommandForm> lht65(Map<ExtMode, Versions> modes) {
        return all(
                everyStack(),
                sensorModes(modes),
                Stream.of(
                        CommandForm.of(
                                "07",
                                "Set the sub-band",
                                ALL,
                                number(1, "Sub-band", "").within(0, 12)),
                        pollLog(Versions.since(Releases.LHT65_1_8)),
                        CommandForm.of(
                                "A1",
                                "Set the clock",
                                Releases.LHT65_UP_TO_1_7,
                                new WireField(
                                        6,
                                        "Date and time",
                                        bcd -> bcd.hex()
                                                .replaceFirst("(..)(..)(..)(..)(..)(..)", "20$1-$2-$3T$4:$5:$6"),
                                        bcd -> bcd.hex()
                                                .matches(
                                                        "\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])([01]\\d|2[0-3])([0-5]\\d){2}"))),
                        CommandForm.of("A20702", "Set the counter", Releases.LHT65_1_7_ONLY, number(2, "Count", "")),
                        CommandForm.of("A301", "Erase the log", ALL),
                        CommandForm.of(
                                "A4", "Set the log interval", Releases.LHT65_UP_TO_1_7, number(2, "Interval", "min"))));
    }

    static List<CommandForm> lht52() {
        String why =
                "Setpoint sends an LHT52 nothing: the one source for this command is weak, and on other models it moves the measurements to another port.";
        return List.of(
                CommandForm.of("2301", "Request status", ALL).withheldBecause(why),
                CommandForm.of("2302", "Request the probe ID", ALL).withheldBecause(why));
    }

    private static Stream<CommandForm> everyStack() {
        PeriodCodec.Wire interval = PeriodCodec.INTERVAL_WIRE;
        return Stream.of(
                CommandForm.of(
                        interval.code(),
                        "Set the uplink interval",
                        ALL,
                        number(interval.bytes(), "Interval", "s").within(interval.least(), interval.most())),
                CommandForm.of("04FF", "Reboot", ALL),
                CommandForm.of("05", "Set confirmed uplinks", ALL, flag("Confirmed uplinks")));
    }

    private static Stream<CommandForm> stack005() {
        return Stream.of(
                CommandForm.of("04FE", "Factory reset", ALL),
                CommandForm.of("20", "Set the join mode, and restart", ALL, choice("Join mode", 0, "ABP", "OTAA")),
                CommandForm.of(
                        "21",
                        "Set the response level",
                        ALL,
                        number(1, "Level", "").within(0, 4)),
                CommandForm.of("2201", "Switch ADR on", ALL),
                CommandForm.of(
                        "2200",
                        "Switch ADR off",
                        ALL,
                        number(1, "Data rate", "").within(0, AdrCodec.FASTEST),
                        WireField.of(
                                1,
                                "Transmit power",
                                index -> index.is("FF") ? "unchanged" : String.valueOf(index.uint8(0)))),
                CommandForm.of(
                        "23",
                        "Set the port of measurements",
                        ALL,
                        number(1, "FPort", "").within(1, Downlink.LAST_APPLICATION_PORT)),
                CommandForm.of(
                                "24",
                                "Set the sub-band, and restart",
                                ALL,
                                number(1, "Sub-band", "").within(0, 12))
                        .withheldBecause(
                                "It is not known whether this model takes 24 or 07 for the sub-band. Set it by cable."),
                CommandForm.of("25", "Set the dwell-time limit, and restart", ALL, flag("Dwell-time limit")));
    }

    private static Stream<CommandForm> stack007() {
        WireField raisesCounter = flag("Retries raise the frame counter");
        return Stream.of(
                CommandForm.of(
                        "05",
                        "Set confirmed uplinks and their retries",
                        STACK_007,
                        flag("Confirmed uplinks"),
                        number(1, "Retries", ""),
                        raisesCounter),
                CommandForm.of("2105", "Set the response level to 5, with echoes", STACK_007),
                CommandForm.of(
                        "2100",
                        "Set the filler after MAC commands",
                        STACK_007,
                        choice("Filler", 0, "sent", "not sent")),
                CommandForm.of("2601", "Request status", STACK_007),
                CommandForm.of(
                        "26",
                        "Set the rejoin interval",
                        STACK_007,
                        number(2, "Interval", "min").within(1, 0xFFFF)),
                CommandForm.of(
                        "32",
                        "Set offline detection",
                        STACK_007,
                        flag("Offline detection"),
                        number(2, "Confirm uplinks after", "min"),
                        number(2, "Rejoin after", "min")),
                CommandForm.of(
                        "33",
                        "Cap the transmissions of an uplink",
                        STACK_007,
                        number(1, "At most", "").within(1, 15),
                        raisesCounter));
    }

    private static Stream<CommandForm> sensorModes(Map<ExtMode, Versions> modes) {
        return modes.entrySet().stream().map(entry -> {
            ExtMode mode = entry.getKey();
            WireField[] parameters =
                    switch (mode) {
                        case CONTACT -> new WireField[] {choice("Edge", 1, "both", "falling", "rising")};
                        case ADC -> new WireField[] {number(2, "Power before reading", "ms")};
                        case COUNTER, SHORT_COUNTER -> new WireField[] {COUNTED_EDGE};
                        default -> new WireField[0];
                    };
            return CommandForm.of(
                    mode.command().hex(),
                    "Set the external sensor to Ext " + mode.number + ", " + mode.words,
                    entry.getValue(),
                    parameters);
        });
    }

    private static Stream<CommandForm> alarms() {
        WireField low = degrees("Low limit");
        WireField high = degrees("High limit");
        WireField minutes = number(2, "Check every", "min");
        return Stream.of(
                CommandForm.of("A500", "Switch alarms off", NEW_ALARMS),
                CommandForm.of("A501", "Switch the built-in alarm on", NEW_ALARMS),
                CommandForm.of(
                        "A501",
                        "Set the probe alarm",
                        NEW_ALARMS,
                        SAMPLE_PERIOD,
                        hundredths("Low limit"),
                        hundredths("High limit")),
                CommandForm.of(
                        "A502", "Set the fluctuation alarm", NEW_ALARMS, SAMPLE_PERIOD, number(1, "Change", "°C")),
                CommandForm.of(
                        "A503",
                        "Set multi-sample mode",
                        NEW_ALARMS,
                        choice("Sensor", 1, "DS18B20 probe", "TMP117 probe", "built-in sensor"),
                        number(2, "Sample every", "s").within(1, 0xFFFF),
                        number(1, "Samples per uplink", "").within(1, AlarmForms.MAX_SAMPLES),
                        low,
                        high,
                        flag("Alarm")),
                CommandForm.of("A5FF", "Read the alarm back", Versions.since(Releases.V1_3_0)),
                CommandForm.of("A6", "Set the built-in alarm's check interval", NEW_ALARMS, minutes),
                CommandForm.of("A7", "Set the built-in alarm's limits", NEW_ALARMS, low, high),
                CommandForm.of("AA", "Set the built-in alarm", ALL, flag("Alarm"), minutes, low, high));
    }

    private static CommandForm pollLog(Versions firmware) {
        return CommandForm.of(
                "31",
                "Poll the log",
                firmware,
                time("From"),
                time("To"),
                number(1, "Pause between uplinks", "s").within(5, 0xFF));
    }

    @SafeVarargs
    private static List<CommandForm> all(Stream<CommandForm>... groups) {
        List<CommandForm> all = new ArrayList<>();
        for (Stream<CommandForm> group : groups) {
            group.forEach(all::add);
        }
        return List.copyOf(all);
    }
}
