package dev.setpoint.simulator.lht65n;

import static dev.setpoint.simulator.lht65n.Firmware.V1_3_0;
import static dev.setpoint.simulator.lht65n.Firmware.V1_3_1;
import static dev.setpoint.simulator.lht65n.Firmware.V1_4_1;

import dev.setpoint.simulator.lht65n.Command.Action;
import dev.setpoint.simulator.radio.HexPattern;
import dev.setpoint.simulator.radio.Payload;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Every downlink form of the LHT65N, at its exact length, with the first firmware that has it. */
final class CommandParser {
    private static final Firmware ANY = new Firmware(0, 0, 0);
    private static final String NOT_ZERO = "(?!00)xx";
    private static final String ONE_TO_SIXTY = "(?!00)([0-2]x|3[0-9A-C])";

    private static final List<Form> FORMS = List.of(
            change("01 xxxxxx", ANY, (s, b) -> s.withInterval(interval(b.uint24(1)))),
            action("04 FF", ANY, Action.REBOOT),
            action("04 FE", ANY, Action.FACTORY_RESET),
            action("26 01", V1_4_1, Action.REPORT_STATUS),
            change("A2 0[0159]", ANY, CommandParser::plainExt),
            change("A2 02", V1_3_0, CommandParser::plainExt),
            change("A2 0A", Firmware.V1_3_2, CommandParser::plainExt),
            change("A2 0B", V1_4_1, CommandParser::plainExt),
            change("A2 04 0[123]", V1_3_0, (s, b) -> s.withExt(Ext.CONTACT, b.uint8(2))),
            change("A2 06 xxxx", ANY, (s, b) -> s.withExt(Ext.ADC, b.uint16(2))),
            change("A2 08 01 0[01]", V1_3_0, (s, b) -> s.withExt(Ext.COUNTER, b.uint8(3))),
            form("A2 08 02 xxxxxxxx", V1_3_0, b -> new Command.SetCount(b.uint32(3))),
            change("A5 00", V1_3_0, (s, b) -> s.withAlarm(new Alarm.Off())),
            change("A5 01", V1_3_1, (s, b) -> s.withAlarm(new Alarm.BuiltIn())),
            change("A5 01" + NOT_ZERO + "xxxx xxxx", V1_3_0, CommandParser::probeLimits),
            change("A5 02" + NOT_ZERO + "xx", V1_3_0, CommandParser::probeChange),
            change("A5 03 0[123] (?!0000)xxxx" + ONE_TO_SIXTY + "xxxx xxxx 0[01]", V1_3_1, CommandParser::multiSample),
            action("A5 FF", V1_3_0, Action.REPORT_ALARM),
            change("A6 xxxx", V1_3_1, CommandParser::builtInCheckInterval),
            change("A7 xxxx xxxx", V1_3_1, CommandParser::builtInRange),
            change("AA 0[01] xxxx xxxx xxxx", ANY, CommandParser::builtInAlarm),
            // The clock, the log, probe IDs and the LED.
            option("28 0[01]", ANY, (o, b) -> o.withTimeSync(isOn(b))),
            option("29 xx", ANY, (o, b) -> o.withTimeSyncDays(b.uint8(1))),
            form("30 xxxxxxxx 00", ANY, b -> new Command.SetClock(Instant.ofEpochSecond(b.uint32(1)))),
            form("31 xxxxxxxx xxxxxxxx xx", ANY, CommandParser::poll),
            option("34 0[01]", ANY, (o, b) -> o.withReplay(isOn(b))),
            option("36 0[01]", V1_3_1, (o, b) -> o.withLedAlarm(isOn(b))),
            action("A3 01", ANY, Action.ERASE_LOG),
            option("A8 0[01]", ANY, (o, b) -> o.withProbeId(isOn(b))),
            // Stack 005.
            option("05 0[01]", ANY, (o, b) -> o.withConfirmed(isOn(b))),
            option("21 0[0-4]", ANY, (o, b) -> o.withResponseLevel(b.uint8(1))),
            option("22 01", ANY, (o, b) -> o.withAdr(true)),
            option("22 00 xx xx", ANY, CommandParser::fixedDataRate),
            action("23" + NOT_ZERO, ANY, Action.NONE),
            action("(20|25) 0[01] | 24 xx", ANY, Action.NONE_BUT_RESTART),
            // What stack 007 adds.
            option("05 0[01] xx 0[01]", V1_4_1, (o, b) -> o.withConfirmed(isOn(b))),
            option("21 05", V1_4_1, (o, b) -> o.withResponseLevel(5)),
            option("26 (?!0000)xxxx", V1_4_1, (o, b) -> o.withRejoinMinutes(b.uint16(1))),
            action("21 00 0[01] | 32 0[01] xxxx xxxx | 33 0x 0[01]", V1_4_1, Action.NONE));

    private CommandParser() {}

    /** Empty if this firmware has no such command. */
    static Optional<Command> parse(Payload bytes, Firmware firmware) {
        return FORMS.stream()
                .filter(form -> firmware.isAtLeast(form.since()) && form.hex().matches(bytes))
                .findFirst()
                .map(form -> form.reader().apply(bytes));
    }

    /** The firmware keeps milliseconds in 32 bits, and raises what is too short. */
    private static Duration interval(int seconds) {
        long millis = (seconds * 1000L) & 0xFFFF_FFFFL;
        return Duration.ofMillis(Math.max(millis, Settings.SHORTEST_INTERVAL.toMillis()));
    }

    private static Settings plainExt(Settings settings, Payload bytes) {
        return settings.withExt(Ext.ofCode(bytes.uint8(1)).orElseThrow());
    }

    private static Settings probeLimits(Settings settings, Payload bytes) {
        return settings.withAlarm(new Alarm.ProbeLimits(bytes.uint8(2), bytes.int16(3), bytes.int16(5)));
    }

    private static Settings probeChange(Settings settings, Payload bytes) {
        return settings.withAlarm(new Alarm.ProbeChange(bytes.uint8(2), bytes.uint8(3)));
    }

    private static Settings multiSample(Settings settings, Payload bytes) {
        return settings.withAlarm(new Alarm.MultiSample(
                bytes.uint8(2), bytes.uint16(3), bytes.uint8(5), bytes.int16(6), bytes.int16(8), bytes.uint8(10) == 1));
    }

    private static Settings builtInCheckInterval(Settings settings, Payload bytes) {
        BuiltInLimits old = settings.builtInLimits();
        return settings.withBuiltInLimits(new BuiltInLimits(bytes.uint16(1), old.lowDegrees(), old.highDegrees()));
    }

    private static Settings builtInRange(Settings settings, Payload bytes) {
        int checkMinutes = settings.builtInLimits().checkMinutes();
        return settings.withBuiltInLimits(new BuiltInLimits(checkMinutes, bytes.int16(1), bytes.int16(3)));
    }

    private static Settings builtInAlarm(Settings settings, Payload bytes) {
        return settings.withAlarm(bytes.uint8(1) == 1 ? new Alarm.BuiltIn() : new Alarm.Off())
                .withBuiltInLimits(new BuiltInLimits(bytes.uint16(2), bytes.int16(4), bytes.int16(6)));
    }

    /** What a gap under the documented 5 s does is unknown; here it is raised. */
    private static Command poll(Payload bytes) {
        return new Command.Poll(bytes.uint32(1), bytes.uint32(5), Duration.ofSeconds(Math.max(5, bytes.uint8(9))));
    }

    private static Options fixedDataRate(Options options, Payload bytes) {
        return options.withAdr(false).withDataRate(Math.min(bytes.uint8(2), Options.FASTEST_DATA_RATE));
    }

    private static boolean isOn(Payload bytes) {
        return bytes.uint8(1) == 1;
    }

    private static Form change(String hex, Firmware since, Edit<Settings> edit) {
        return form(hex, since, bytes -> new Command.Change(settings -> edit.apply(settings, bytes)));
    }

    private static Form option(String hex, Firmware since, Edit<Options> edit) {
        return change(hex, since, (settings, bytes) -> settings.withOptions(options -> edit.apply(options, bytes)));
    }

    private static Form action(String hex, Firmware since, Action action) {
        return form(hex, since, bytes -> action);
    }

    private static Form form(String hex, Firmware since, Function<Payload, Command> reader) {
        return new Form(new HexPattern(hex), since, reader);
    }

    private interface Edit<T> {
        T apply(T old, Payload bytes);
    }

    private record Form(HexPattern hex, Firmware since, Function<Payload, Command> reader) {}
}
